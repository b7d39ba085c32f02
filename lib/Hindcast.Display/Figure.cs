using System.Collections.Immutable;
using Hindcast.Series;
using Properties = System.Collections.Generic.Dictionary<string, object>;

namespace Hindcast.Display;

/// <summary>
/// A chart built layer by layer; each call returns a new figure. Coordinates may be numbers, dates or text, and NaN leaves a gap.
/// A layer with an empty name stays out of the legend, and layers with the same name share a colour and a legend entry.
/// </summary>
public sealed record Figure : Drawing
{
    private readonly string xTitle;
    private readonly string yTitle;

    /// <summary>An empty figure. The axis titles should give the units.</summary>
    public Figure(string title, string xTitle, string yTitle) : base(title)
    {
        this.xTitle = xTitle;
        this.yTitle = yTitle;
    }

    /// <summary>Whether the horizontal axis is logarithmic.</summary>
    public bool LogX { get; init; }

    /// <summary>Whether the vertical axis is logarithmic.</summary>
    public bool LogY { get; init; }

    /// <summary>The part of the horizontal axis to show, if not all.</summary>
    public (double From, double To)? XRange { get; init; }

    /// <summary>The part of the vertical axis to show, if not all.</summary>
    public (double From, double To)? YRange { get; init; }

    internal override IEnumerable<Properties> Traces => Layers;

    internal override IEnumerable<object> Annotations => [];

    internal override Properties Layout => new()
    {
        ["xaxis"] = Axis("x", xTitle, LogX, XRange),
        ["yaxis"] = Axis("y", yTitle, LogY, YRange),
        ["shapes"] = Marks,
        ["showlegend"] = Layers.Count(layer => (bool)layer["showlegend"]) > 1 || Marks.Count > 0,
        ["barmode"] = Layers.Any(layer => layer.ContainsKey("opacity")) ? "overlay" : "group",
    };

    private ImmutableList<Properties> Layers { get; init; } = [];

    private ImmutableList<object> Marks { get; init; } = [];

    private ImmutableList<string> Coloured { get; init; } = [];

    /// <summary>Adds a series as a line under its own name.</summary>
    public Figure Line(TimeSeries series) => Line(series, Stroke.Solid);

    /// <inheritdoc cref="Line(TimeSeries)"/>
    public Figure Line(TimeSeries series, Stroke stroke) => Line(series.Name, series.Dates, series.Values, stroke);

    /// <summary>Adds each series as a line under its own name.</summary>
    public Figure Lines(IEnumerable<TimeSeries> series, Stroke stroke = Stroke.Solid) => series.Aggregate(this, (figure, one) => figure.Line(one, stroke));

    /// <summary>Adds a line.</summary>
    public Figure Line<TX>(string name, IEnumerable<TX> x, IEnumerable<double> y) => Line(name, x, y, Stroke.Solid);

    /// <inheritdoc cref="Line{TX}(string, IEnumerable{TX}, IEnumerable{double})"/>
    public Figure Line<TX>(string name, IEnumerable<TX> x, IEnumerable<double> y, Stroke stroke) => Add("scatter", name, x, y, stroke, (colour, index) => new()
    {
        ["mode"] = stroke == Stroke.Marked ? "lines+markers" : "lines",
        ["line"] = new { color = colour, width = stroke == Stroke.Faint || y.Count() > 1500 ? 1 : 1.8, dash = stroke == Stroke.Dashed ? "dash" : "solid" },
        ["marker"] = new { symbol = Theme.Symbol(index), size = 7 },
    });

    /// <summary>Adds points: large ones if they are few, small ones if many.</summary>
    public Figure Points<TX>(string name, IEnumerable<TX> x, IEnumerable<double> y, Stroke stroke = Stroke.Solid) => Add("scatter", name, x, y, stroke, (colour, index) => new()
    {
        ["mode"] = "markers",
        ["marker"] = new { color = colour, symbol = Theme.Symbol(index), size = y.Count() switch { <= 3 => 13, <= 100 => 8, _ => 4 } },
    });

    /// <summary>Adds bars, which stand beside those of other layers.</summary>
    public Figure Bars<TX>(string name, IEnumerable<TX> x, IEnumerable<double> y) =>
        Add("bar", name, x, y, Stroke.Solid, (colour, _) => new() { ["marker"] = new { color = colour } });

    /// <summary>Adds the count of values in each bin. Bins are centred on the multiples of their width.</summary>
    public Figure Histogram(string name, IEnumerable<double> values, double binWidth)
    {
        if (!(binWidth > 0))
        {
            throw new HindcastException(Invariant($"binWidth must be positive, but is {binWidth}."));
        }

        var bins = values.CountBy(value => Math.Floor(value / binWidth + 0.5) * binWidth).OrderBy(bin => bin.Key).ToArray();
        return Add("bar", name, bins.Select(bin => bin.Key), bins.Select(bin => (double)bin.Value), Stroke.Solid, (colour, _) => new()
        {
            ["marker"] = new { color = colour },
            ["width"] = binWidth,
            ["opacity"] = 0.6,
        });
    }

    /// <summary>Adds a shaded range.</summary>
    public Figure Band<TX>(string name, IEnumerable<TX> x, IEnumerable<double> lower, IEnumerable<double> upper) =>
        Add("scatter", name, x.Concat(x.Reverse()), lower.Concat(upper.Reverse()), Stroke.Solid, (colour, index) => new()
        {
            ["mode"] = "lines",
            ["fill"] = "toself",
            ["fillcolor"] = Theme.Tint(index),
            ["line"] = new { color = colour, width = 0.5 },
        });

    /// <summary>Adds estimates with their intervals, one a row, from the top down.</summary>
    public Figure Intervals(string name, IEnumerable<(string Label, double Estimate, double Lower, double Upper)> rows) =>
        Add("scatter", name, rows.Select(row => row.Estimate), rows.Select(row => row.Label), Stroke.Solid, (colour, index) => new()
        {
            ["mode"] = "markers",
            ["marker"] = new { color = colour, symbol = Theme.Symbol(index), size = 8 },
            ["error_x"] = new
            {
                symmetric = false,
                color = colour,
                array = Coordinates(rows.Select(row => row.Upper - row.Estimate)),
                arrayminus = Coordinates(rows.Select(row => row.Estimate - row.Lower)),
            },
        });

    /// <summary>Adds a vertical line at a number or date, named in the legend.</summary>
    public Figure MarkX<TX>(string name, TX x) => Mark(name, "x", "y", Coordinates([x])[0]!);

    /// <summary>Adds a horizontal line, named in the legend.</summary>
    public Figure MarkY(string name, double y) => Mark(name, "y", "x", y);

    private static object?[] Coordinates<T>(IEnumerable<T> values) => [.. values.Select(object? (value) => value switch
    {
        double number => double.IsFinite(number) ? (float)number : null,
        int or long => value,
        DateOnly date => Invariant($"{date:O}"),
        _ => new Category(Label(Invariant($"{value}"))),
    })];

    private Figure Add<TX, TY>(string type, string name, IEnumerable<TX> x, IEnumerable<TY> y, Stroke stroke, Func<string, int, Properties> style)
    {
        var (xs, ys) = (Coordinates(x), Coordinates(y));
        if (xs.Length != ys.Length)
        {
            throw new HindcastException(Invariant($"The layer \"{name}\" has {xs.Length} x values but {ys.Length} y values."));
        }

        bool neutral = stroke is Stroke.Reference or Stroke.Faint;
        var coloured = neutral || Coloured.Contains(name) ? Coloured : Coloured.Add(name);
        int index = neutral ? 0 : coloured.IndexOf(name);
        var layer = style(neutral ? (stroke == Stroke.Faint ? Theme.Grey : Theme.Ink) : Theme.Colour(index), index);
        (layer["type"], layer["x"], layer["y"], layer["name"], layer["legendgroup"]) = (type, xs, ys, Label(name), Label(name));
        layer["showlegend"] = name.Length > 0 && !Layers.Any(other => other["name"].Equals(layer["name"]));
        return this with { Layers = Layers.Add(layer), Coloured = coloured };
    }

    private Figure Mark(string name, string along, string across, object position) => this with
    {
        Marks = Marks.Add(new Properties
        {
            ["type"] = "line",
            ["name"] = Label(name),
            ["showlegend"] = name.Length > 0,
            ["line"] = new { color = name.Length > 0 && Marks.Count > 0 ? Theme.Colour(Coloured.Count + Marks.Count - 1) : Theme.Ink, width = 1.8, dash = Theme.Dash(Marks.Count) },
            [along + "0"] = position,
            [along + "1"] = position,
            [across + "ref"] = "paper",
            [across + "0"] = 0,
            [across + "1"] = 1,
        }),
    };

    private Properties Axis(string side, string title, bool logarithmic, (double From, double To)? range)
    {
        bool categories = Layers.Any(layer => layer[side] is object?[] and [Category, ..]);
        Properties axis = new()
        {
            ["title"] = new { text = Label(title), standoff = 8 },
            ["type"] = logarithmic ? "log" : categories ? "category" : "-",
            ["automargin"] = true,
            ["gridcolor"] = Theme.Grid,
            ["zerolinecolor"] = Theme.Grey,
            ["exponentformat"] = logarithmic ? "power" : "none",
        };
        if (range is var (from, to))
        {
            axis["range"] = logarithmic ? new[] { Math.Log10(from), Math.Log10(to) } : [from, to];
        }
        else if (categories && side == "y")
        {
            axis["autorange"] = "reversed";
        }

        return axis;
    }

    // Marks text as a category, which Plotly would otherwise read as a number or date where it can.
    [System.ComponentModel.TypeConverter(typeof(System.ComponentModel.StringConverter))]
    private sealed record Category(string Text)
    {
        public override string ToString() => Text;
    }
}
