using Plotly.NET;
using Properties = System.Collections.Generic.Dictionary<string, object>;

namespace Hindcast.Display;

/// <summary>A Plotly chart with a title: a figure, a diagram or a curve. The title is HTML, so that it wraps on a phone.</summary>
public abstract record Drawing : IExhibit
{
    private protected Drawing(string title) => Title = title;

    /// <inheritdoc/>
    public string Title { get; init; }

    /// <summary>A sentence or two under the drawing.</summary>
    public string? Caption { get; init; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Departures { get; init; } = [];

    /// <inheritdoc/>
    public IReadOnlyList<string> Cautions { get; init; } = [];

    /// <summary>The HTML id that a link can point to. Unless set, it is <see cref="Page.Anchor"/> of the title.</summary>
    public string Anchor { get => field ?? Page.Anchor(Title); init; }

    /// <summary>The height of the drawing, in pixels.</summary>
    public int Height { get; init; } = 380;

    /// <summary>The width in pixels below which the drawing scrolls instead of shrinking.</summary>
    public int MinWidth { get; init; }

    internal abstract IEnumerable<Properties> Traces { get; }

    internal abstract Properties Layout { get; }

    internal abstract IEnumerable<object> Annotations { get; }

    /// <summary>The chart, for further styling with Plotly.NET. A notebook still shows it under this title and these remarks.</summary>
    public GenericChart ToChart() => ChartWith(new(Layout) { ["meta"] = PlainChart.Meta(this) });

    /// <summary>Plotly's <c>data</c> and <c>layout</c>, safe to put inside a script element.</summary>
    public string ToJson() => PlotHtml.SafeInScript(GenericChart.toFigureJson(ChartWith(Layout)));

    /// <summary>The drawing, for a page that has loaded <see cref="Page.PlotlyScript"/>.</summary>
    public string ToHtml() => PlotHtml.Write(this, ToJson(), Anchor, Caption, Height, MinWidth);

    /// <summary>The title and its remarks alone: plain-text output must not repeat the data.</summary>
    public sealed override string ToString() => string.Join('\n', [Title, .. Remarks.Sentences(this)]);

    // Plotly reads a subset of HTML in every label.
    internal static string Label(string text) =>
        text.Replace("&", "&amp;", StringComparison.Ordinal).Replace("<", "&lt;", StringComparison.Ordinal).Replace(">", "&gt;", StringComparison.Ordinal)
            .Replace("\n", "<br>", StringComparison.Ordinal);

    private GenericChart ChartWith(Properties ownLayout)
    {
        object[] annotations = [.. Annotations, .. Theme.Stamp(Page.Watermark)];
        Properties layout = new(Theme.Layout) { ["height"] = Height, ["annotations"] = annotations };
        var traces = Traces.Select(trace => Fill(new Trace((string)trace["type"]), trace));
        var chart = GenericChart.ofTraceObjects(false, Microsoft.FSharp.Collections.ListModule.OfSeq(traces));
        return GenericChart.setLayout(Fill(Fill(new Layout(), layout), ownLayout), chart);
    }

    private static T Fill<T>(T target, Properties properties)
        where T : DynamicObj.DynamicObj
    {
        foreach (var (name, value) in properties.Where(property => property.Key != "type"))
        {
            target.SetProperty(name, value);
        }

        return target;
    }
}
