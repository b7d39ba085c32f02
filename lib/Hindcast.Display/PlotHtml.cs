namespace Hindcast.Display;

/// <summary>Writes a Plotly figure for a page that loads <see cref="Page.PlotlyScript"/>.</summary>
internal static class PlotHtml
{
    // JupyterLab runs the script of a cell that is off screen while the cell has no width, and perhaps before the first cell's script.
    private const string Draw = """
        (function draw(id, figure) {
          if (!window.Plotly) return void setTimeout(draw, 200, id, figure);
          Plotly.newPlot(id, figure.data, figure.layout, {responsive: true, displaylogo: false});
          const plot = document.getElementById(id);
          new ResizeObserver(() => {
            if (plot._fullLayout && plot.clientWidth && Math.abs(plot.clientWidth - plot._fullLayout.width) > 1) Plotly.Plots.resize(plot);
          }).observe(plot);
        })
        """;

    /// <summary>The JSON holds Plotly's <c>data</c> and <c>layout</c>.</summary>
    public static string Write(IExhibit exhibit, string json, string anchor, string? caption, int height, int minWidth)
    {
        string id = $"plot-{Guid.NewGuid():N}";
        string style = Invariant($"height:{height}px;min-width:{minWidth}px");
        return $"""
            <div class="hindcast-figure" id="{Page.Escape(anchor)}">{TableHtml.Heading(exhibit)}<div class="hindcast-scroll">
            <div class="hindcast-plot" id="{id}" role="img" aria-label="{Page.Escape(exhibit.Title)}" style="{style}"></div>
            </div>{TableHtml.Caption(caption)}<script>
            {Draw}("{id}", {SafeInScript(json)});
            </script></div>
            """;
    }

    public static string SafeInScript(string json) => json.Replace("<", "\\u003c", StringComparison.Ordinal);
}
