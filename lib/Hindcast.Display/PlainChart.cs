using System.Text.Json;
using System.Text.Json.Nodes;
using Plotly.NET;

namespace Hindcast.Display;

/// <summary>A Plotly.NET chart, shown like a <see cref="Drawing"/>: offline, as wide as the page, and with the watermark.</summary>
internal sealed class PlainChart : IExhibit
{
    private const int DefaultHeight = 450;

    private readonly JsonNode figure;
    private readonly int height;
    private readonly int minWidth;
    private readonly Labels? labels;

    public PlainChart(GenericChart chart)
    {
        figure = JsonNode.Parse(GenericChart.toFigureJson(chart))!;
        var layout = (figure["layout"] ??= new JsonObject()).AsObject();
        labels = layout["meta"] is JsonObject meta ? meta["hindcast"].Deserialize<Labels>() : null;

        // The title and the size move to the HTML, where they can follow the page's width.
        string? ownTitle = layout["title"] is JsonObject title ? title["text"]?.ToString() : null;
        Title = ownTitle ?? labels?.Title ?? "Chart";
        height = Chosen(layout["height"], Defaults.DefaultHeight) ?? DefaultHeight;
        minWidth = Chosen(layout["width"], Defaults.DefaultWidth) ?? 0;
        layout.Remove("title");
        layout.Remove("width");
        layout["height"] = height;
        layout["margin"] ??= JsonSerializer.SerializeToNode(new { t = 30, r = 16, l = 56, b = 48 });

        var annotations = (layout["annotations"] ??= new JsonArray()).AsArray();
        foreach (var stamp in Theme.Stamp(Page.Watermark).Select(stamp => JsonSerializer.SerializeToNode(stamp)))
        {
            if (!annotations.Any(annotation => JsonNode.DeepEquals(annotation?["text"], stamp!["text"])))
            {
                annotations.Add(stamp);
            }
        }
    }

    public string Title { get; }

    public IReadOnlyList<string> Departures => labels?.Departures ?? [];

    public IReadOnlyList<string> Cautions => labels?.Cautions ?? [];

    /// <summary>Plotly's <c>layout.meta</c>, by which a drawing's words outlast any further styling.</summary>
    public static object Meta(Drawing drawing) => new { hindcast = new Labels(drawing.Title, drawing.Caption, drawing.Departures, drawing.Cautions) };

    public string ToHtml() => PlotHtml.Write(this, figure.ToJsonString(), Page.Anchor(Title), labels?.Caption, height, minWidth);

    public override string ToString() => string.Join('\n', [Title, .. Remarks.Sentences(this)]);

    private static int? Chosen(JsonNode? pixels, int plotlysDefault) =>
        pixels is not null && (int)(double)pixels is var size && size != plotlysDefault ? size : null;

    private sealed record Labels(string Title, string? Caption, IReadOnlyList<string> Departures, IReadOnlyList<string> Cautions);
}
