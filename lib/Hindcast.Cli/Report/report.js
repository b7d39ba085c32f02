// The pages read without this script. It adds the ledger's filter, the reader's place in the contents, and the way to print.
const wide = matchMedia("(min-width: 64em)");
const contents = document.getElementById("contents");
contents.open = wide.matches;
wide.addEventListener("change", () => contents.open = wide.matches || matchMedia("print").matches);

const elementAt = hash => document.getElementById(decodeURIComponent(hash.slice(1)));
const entries = [...contents.querySelectorAll("li:not(.exhibit) > a[href^='#']")];
function markPlace() {
  const current = entries.findLast(entry => elementAt(entry.hash)?.getBoundingClientRect().top < innerHeight / 3);
  entries.forEach(entry => entry.classList.toggle("current", entry === current));
}
addEventListener("scroll", markPlace, { passive: true });

// The filter is kept in the address, so that any selection of rows can be linked to.
const filter = document.getElementById("filter");
const keys = ["paper", "exhibit", "verdict", "cause"];
const plain = text => text.toLowerCase().replace(/\s+/g, " ");
const rows = [...document.querySelectorAll(".ledger tbody")].map(row => ({ row, text: plain(row.textContent) }));

function applyFilter() {
  const fields = filter.elements;
  const has = (row, key) => ["", row.dataset[key]].includes(fields[key].value);

  // "Table 4" is one term, or it would find every row that holds a 4.
  const words = plain(fields.text.value).match(/(table|figure) \d+ ?|\S+/g) ?? [];
  const terms = words.map(term => term.replace(/^(\w+ \d+)$/, "$1 "));
  for (const { row, text } of rows) {
    row.hidden = !(keys.every(key => has(row, key)) && terms.every(term => text.includes(term)));
  }

  const exhibits = new Set(rows.filter(({ row }) => has(row, "paper")).map(({ row }) => row.dataset.exhibit));
  for (const option of fields.exhibit.options) option.hidden = option.value !== "" && !exhibits.has(option.value);

  const chosen = [...new FormData(filter)].filter(([, value]) => value !== "");
  const count = `${rows.filter(({ row }) => !row.hidden).length} of ${rows.length} results`;
  document.getElementById("shown").value = count + chosen.map(([name, value]) => `, ${name} ${value}`).join("") + ".";
  document.body.classList.toggle("whole-ledger", chosen.length === 0);
  return chosen;
}

if (filter) {
  for (const [name, value] of new URLSearchParams(location.search)) {
    const field = filter.elements.namedItem(name);

    // A value that this run lacks selects no row, rather than all of them.
    if (field?.options && ![...field.options].some(option => option.value === value)) field.add(new Option(value));
    if (field) field.value = value;
  }

  filter.addEventListener("input", () => history.replaceState(null, "", `?${new URLSearchParams(applyFilter())}#ledger`));
  filter.addEventListener("submit", event => event.preventDefault());
  applyFilter();
}

// A link may lead into a fold, or to a row that the filter hides.
function reveal() {
  const target = elementAt(location.hash);
  if (!target) return;
  if (target.hidden && filter) {
    filter.reset();
    applyFilter();
  }

  for (const fold of [target.closest("details"), target.querySelector(".hindcast-fold")]) if (fold) fold.open = true;
  target.scrollIntoView();
}
addEventListener("hashchange", reveal);
reveal();

// Paper has no folds, and a figure must be drawn again at its width.
const paperWidth = 680;
const plots = () => [...document.querySelectorAll(".js-plotly-plot")];
let unfolded = [];
addEventListener("beforeprint", () => {
  unfolded = [...document.querySelectorAll("details:not([open], .findings, .downloads)")];
  unfolded.forEach(fold => fold.open = true);
  plots().forEach(plot => Plotly.relayout(plot, { width: paperWidth, height: plot.offsetHeight }));
});
addEventListener("afterprint", () => {
  unfolded.forEach(fold => fold.open = false);
  plots().forEach(plot => Plotly.relayout(plot, { width: null, autosize: true }));
});
