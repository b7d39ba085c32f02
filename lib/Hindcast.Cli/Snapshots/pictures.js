// Stands in for Plotly.newPlot while a snapshot is made: each figure is drawn once, as a picture, into the element that asked for it.
let drawn = Promise.resolve();
const toImage = Plotly.toImage;
window.Plotly = {
  newPlot(id, data, layout) {
    const element = document.getElementById(id);
    const width = Math.max(820, parseInt(element.style.minWidth) || 0);
    drawn = drawn
      .then(() => toImage({ data, layout }, { format: "png", width, height: layout.height, scale: 1.5, imageDataOnly: true }))
      .then(png => Object.assign(element.dataset, { png, width }), error => element.dataset.error = error);
  },
};
