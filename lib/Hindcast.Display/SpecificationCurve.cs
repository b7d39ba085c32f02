using System.Collections.Immutable;
using Hindcast.Sweeps;
using Properties = System.Collections.Generic.Dictionary<string, object>;

namespace Hindcast.Display;

/// <summary>A sweep's results from lowest to highest, over the choices behind them. Each call returns a new curve.</summary>
public sealed record SpecificationCurve : Drawing
{
    private const int ResultsHeight = 300;

    private readonly SweepResult result;
    private readonly string score;
    private readonly IReadOnlyList<SweepRow> ranked;
    private readonly ChoicePanel panel;

    internal SpecificationCurve(SweepResult result, string score) : base(result.Title)
    {
        this.result = result;
        this.score = score;
        ranked = result.Ranked(score);
        if (ranked.Count == 0)
        {
            string[] reasons = [$"\"{result.Title}\" has no value of {score} to draw.", .. SweepExhibits.Failed(result)];
            throw new HindcastException(string.Join(' ', reasons));
        }

        panel = new(result, score);
        Height = ResultsHeight + panel.Height;
        Caption = panel.Explanation;
        int undefined = result.Rows.Count - result.Failures.Count - ranked.Count;
        string[] notDrawn = undefined > 0 ? [Invariant($"Not drawn: {undefined:N0} with no finite value of {score}.")] : [];
        Cautions = [.. SweepExhibits.Failed(result), .. notDrawn];
    }

    internal override IEnumerable<Properties> Traces => [Results(), .. panel.Traces, .. Marks.SelectMany(MarkTraces)];

    internal override IEnumerable<object> Annotations => panel.Headings;

    internal override Properties Layout
    {
        get
        {
            double panelShare = panel.Height / (panel.Height + 0.7 * ResultsHeight);
            return new()
            {
                ["xaxis"] = new
                {
                    // No standoff: with one and no tick labels, Plotly puts the title at the top.
                    title = new { text = $"{Excerpt.Counted(ranked.Count, "result")}, in order", font = new { size = 13 } },
                    range = new[] { 0.5, ranked.Count + 0.5 },
                    anchor = panel.Height > 0 ? "y2" : "y",
                    ticks = "",
                    showticklabels = false,
                    showgrid = false,
                    zeroline = false,
                    automargin = true,
                },
                ["yaxis"] = new
                {
                    title = new { text = Label(score), standoff = 8, font = new { size = 13 } },
                    domain = new[] { panelShare + 0.01, 1 },
                    gridcolor = Theme.Grid,
                    zerolinecolor = Theme.Grey,
                    exponentformat = "none",
                    automargin = true,
                },
                ["yaxis2"] = panel.Axis(panelShare),
                ["shapes"] = References.Select(ReferenceLine).ToArray(),
                ["showlegend"] = Marks.Count + References.Count > 0,
                ["hovermode"] = "closest",
                ["margin"] = new { l = Theme.Margin, r = 16, t = Theme.Margin, b = 36 },
            };
        }
    }

    private ImmutableList<(string Name, int[] Ranks)> Marks { get; init; } = [];

    private ImmutableList<(string Name, double Value)> References { get; init; } = [];

    /// <summary>Marks the rows that pass a test, above and below. If none of them has a score, a caution says so.</summary>
    public SpecificationCurve Mark(string name, Func<SweepRow, bool> isMarked)
    {
        int[] ranks = [.. Enumerable.Range(0, ranked.Count).Where(rank => isMarked(ranked[rank]))];
        if (ranks.Length > 0)
        {
            return this with { Marks = Marks.Add((name, ranks)) };
        }

        string reason = result.Failures.FirstOrDefault(isMarked)?.Failure ?? "no such combination has a score.";
        return this.WithCautions($"\"{name}\" is not marked: {reason}");
    }

    /// <summary>Adds a horizontal line, such as a printed result, named in the legend.</summary>
    public SpecificationCurve Reference(string name, double value) => double.IsFinite(value)
        ? this with { References = References.Add((name, value)) }
        : this.WithCautions($"\"{name}\" is not drawn: it is not a finite number.");

    private static object ReferenceLine((string Name, double Value) reference, int index) => new
    {
        type = "line",
        name = Label(reference.Name),
        showlegend = reference.Name.Length > 0,
        xref = "paper",
        x0 = 0,
        x1 = 1,
        y0 = reference.Value,
        y1 = reference.Value,
        line = new { color = Theme.Ink, width = 1.5, dash = Theme.Dash(index) },
    };

    private Properties Results() => new(Points([.. Enumerable.Range(0, ranked.Count)]))
    {
        ["marker"] = new { color = Theme.Colour(0), size = ranked.Count <= 100 ? 7 : 4 },
        ["showlegend"] = false,
    };

    private IEnumerable<Properties> MarkTraces((string Name, int[] Ranks) mark, int index)
    {
        object Marker(int size) =>
            new { color = Theme.Colour(index + 1), symbol = Theme.Symbol(index + 2), size, line = new { color = Theme.Ink, width = 1 } };

        bool few = mark.Ranks.Length <= 3;
        yield return new(Points(mark.Ranks)) { ["name"] = Label(mark.Name), ["marker"] = Marker(few ? 13 : 7), ["legendgroup"] = index };
        if (few)
        {
            yield return new(panel.Points(mark.Ranks)) { ["marker"] = Marker(9), ["legendgroup"] = index };
        }
    }

    private Properties Points(int[] ranks) => new()
    {
        ["type"] = "scatter",
        ["mode"] = "markers",
        ["x"] = ranks.Select(rank => rank + 1).ToArray(),
        ["y"] = ranks.Select(rank => (float)ranked[rank][score]).ToArray(),
        ["text"] = ranks.Select(rank => Label(panel.Describe(ranked[rank]))).ToArray(),
        ["hovertemplate"] = "<b>%{y:.5~g}</b><br>%{text}<extra></extra>",
        ["cliponaxis"] = false,
    };
}
