using Hindcast.Sweeps;
using Properties = System.Collections.Generic.Dictionary<string, object>;

namespace Hindcast.Display;

/// <summary>
/// The lower half of a specification curve: a heading for each choice that varies, and under it a line for each value.
/// Where combinations are too many to tell apart, a column stands for several neighbours, and is shaded by the share that has the value.
/// </summary>
internal sealed class ChoicePanel
{
    private const int MostColumns = 100;
    private const int MostLines = 12;
    private const int LongestLabel = 22;
    private const int LineHeight = 15;

    private readonly IReadOnlyList<SweepRow> ranked;
    private readonly List<Block> blocks = [];
    private readonly int lines;

    public ChoicePanel(SweepResult result, string score)
    {
        ranked = result.Ranked(score);
        var strongestFirst = result.Influences(score).Select(influence => influence.Choice).Union(result.Choices);
        foreach (var choice in strongestFirst)
        {
            string[] used = [.. choice.Labels.Intersect(ranked.Select(row => row.Label(choice)))];
            if (used.Length > 1)
            {
                // A choice with many values, such as the seed, gives a line to each run of them.
                string[][] values = [.. used.Chunk((int)Math.Ceiling(used.Length / (double)MostLines))];
                blocks.Add(new(choice, lines + 1, values));
                lines += 1 + values.Length;
            }
        }
    }

    public int Height => lines * LineHeight;

    public string Explanation =>
        "Above, each combination's result. Below, its choices, the one that moves the result most at the top."
        + (ranked.Count > MostColumns ? " A darker cell means that more of the results above it have that value." : "");

    public IEnumerable<Properties> Traces => blocks.Select(Shading);

    public IEnumerable<object> Headings => blocks.Select(block => new
    {
        text = $"<b>{Drawing.Label(block.Choice.Name)}</b>",
        xref = "paper",
        x = 0,
        xanchor = "left",
        yref = "y2",
        y = block.FirstLine - 1,
        showarrow = false,
        borderpad = 0,
        font = new { size = 11 },
    });

    public object Axis(double top) => new
    {
        domain = new[] { 0, top },
        range = new[] { lines - 0.5, -0.5 },
        tickvals = blocks.SelectMany(block => block.Lines).ToArray(),
        ticktext = blocks.SelectMany(block => block.Values.Select(Tick)).ToArray(),
        tickfont = new { size = 11 },
        ticks = "",
        showgrid = false,
        zeroline = false,
        fixedrange = true,
        automargin = true,
    };

    /// <summary>The choices of a row that vary, one a line.</summary>
    public string Describe(SweepRow row) => string.Join('\n', blocks.Select(block => $"{block.Choice.Name}: {row.Label(block.Choice)}"));

    /// <summary>A point on each value of the rows at these ranks.</summary>
    public Properties Points(int[] ranks) => new()
    {
        ["type"] = "scatter",
        ["mode"] = "markers",
        ["yaxis"] = "y2",
        ["x"] = ranks.SelectMany(rank => blocks.Select(_ => rank + 1)).ToArray(),
        ["y"] = ranks.SelectMany(rank => blocks.Select(block => block.LineOf(ranked[rank]))).ToArray(),
        ["showlegend"] = false,
        ["hoverinfo"] = "skip",
        ["cliponaxis"] = false,
    };

    private static string Tick(string[] values)
    {
        string text = (values is [var only] ? only : $"{values[0]} to {values[^1]}").ReplaceLineEndings(" ");
        return Drawing.Label(text.Length <= LongestLabel ? text : text[..(LongestLabel - 1)] + "…");
    }

    private Properties Shading(Block block)
    {
        int columns = Math.Min(ranked.Count, MostColumns);
        int[] edges = [.. Enumerable.Range(0, columns + 1).Select(edge => edge * ranked.Count / columns)];
        int[] lineOfRank = [.. ranked.Select(block.LineOf)];
        double Share(int line, int column)
        {
            var neighbours = lineOfRank.AsSpan(edges[column]..edges[column + 1]);
            return Math.Round(neighbours.Count(line) / (double)neighbours.Length, 2);
        }

        return new()
        {
            ["type"] = "heatmap",
            ["yaxis"] = "y2",
            ["x"] = edges.Select(edge => edge + 0.5).ToArray(),
            ["y"] = block.Lines.ToArray(),
            ["z"] = block.Lines.Select(line => Enumerable.Range(0, columns).Select(column => Share(line, column)).ToArray()).ToArray(),
            ["zmin"] = 0,
            ["zmax"] = 1,
            ["colorscale"] = new object[][] { [0, "#f3f5f7"], [1, Theme.Colour(0)] },
            ["showscale"] = false,
            ["ygap"] = 2,
            ["hoverinfo"] = "skip",
        };
    }

    /// <summary>A choice, with the labels that each of its lines stands for.</summary>
    private sealed record Block(Choice Choice, int FirstLine, string[][] Values)
    {
        public IEnumerable<int> Lines => Enumerable.Range(FirstLine, Values.Length);

        public int LineOf(SweepRow row) => FirstLine + Array.FindIndex(Values, labels => labels.Contains(row.Label(Choice)));
    }
}
