using System.Collections.Immutable;
using Properties = System.Collections.Generic.Dictionary<string, object>;

namespace Hindcast.Display;

/// <summary>Labelled boxes joined by arrows, placed on a grid whose y axis points down. Each call returns a new diagram.</summary>
public sealed record Diagram : Drawing
{
    /// <summary>An empty diagram.</summary>
    public Diagram(string title) : base(title) => (Height, MinWidth) = (240, 560);

    internal override IEnumerable<Properties> Traces => [];

    internal override Properties Layout => new()
    {
        ["xaxis"] = new { visible = false, fixedrange = true, range = Extent(box => box.X) },
        ["yaxis"] = new { visible = false, fixedrange = true, range = Extent(box => box.Y).Reverse() },
    };

    // Boxes come last, so that they cover the tails of the arrows.
    internal override IEnumerable<object> Annotations => [.. Arrows.Select(Draw), .. Boxes.Select(Draw)];

    private ImmutableList<Place> Boxes { get; init; } = [];

    private ImmutableList<(Place From, Place To)> Arrows { get; init; } = [];

    /// <summary>A child below its parents, with an arrow from each.</summary>
    public static Diagram Family(string title, string child, IEnumerable<string> parents)
    {
        string[] row = [.. parents];
        var diagram = new Diagram(title) { Height = 170, MinWidth = 72 * row.Length }.Box(child, (row.Length - 1) / 2.0, 1, Tone.Bad);
        return row.Index().Aggregate(diagram, (drawn, parent) => drawn.Box(parent.Item, parent.Index, 0).Arrow(parent.Item, child));
    }

    /// <summary>Adds a box. A line feed breaks its label, and <see cref="Tone.Muted"/> leaves the text without a frame.</summary>
    public Diagram Box(string label, double x, double y, Tone tone = Tone.Fair) => this with { Boxes = Boxes.Add(new(label, x, y, tone)) };

    /// <summary>Adds an arrow between the latest boxes with these labels.</summary>
    public Diagram Arrow(string from, string to) => this with { Arrows = Arrows.Add((Find(from), Find(to))) };

    private static object Draw(Place box)
    {
        int colour = box.Tone switch { Tone.Bad => 1, Tone.Good => 2, Tone.Fair => 0, _ => 6 };
        string frame = box.Tone == Tone.Muted ? "#fff" : Theme.Colour(colour);
        return new { x = box.X, y = box.Y, text = Label(box.Label), showarrow = false, bgcolor = "#fff", bordercolor = frame, borderwidth = 2, borderpad = 5 };
    }

    // The tail starts under the middle of its box, and the head stops at the side of the other box that faces it.
    private object Draw((Place From, Place To) arrow)
    {
        var (from, to) = arrow;
        bool level = from.Y == to.Y;
        bool slanted = !level && from.X != to.X;
        double standoff = level ? to.HalfWidth : !slanted ? to.HalfHeight : Math.Max(to.HalfWidth, to.HalfHeight) + 8;

        // Where a slanted arrow meets a box depends on the page's width, so it is aimed at the box's top or bottom, a little off centre.
        // Many would hide each other's heads there; they stop on a circle around the box instead.
        bool aimed = slanted && Arrows.Count(other => other.To == to && other.From.Y != to.Y) == 1;
        double[] rows = Extent(box => box.Y);
        double rowsPerPixel = (rows[1] - rows[0]) / (Height - 2 * Theme.Margin);
        return new
        {
            x = to.X,
            y = aimed ? to.Y + Math.Sign(from.Y - to.Y) * to.HalfHeight * rowsPerPixel : to.Y,
            ax = from.X,
            ay = from.Y,
            axref = "x",
            ayref = "y",
            standoff = aimed ? 0 : standoff,
            xshift = aimed ? Math.Sign(from.X - to.X) * Math.Min(from.HalfWidth, to.HalfWidth) / 2 : 0,
            text = "",
            arrowhead = 2,
            arrowwidth = 1.4,
            arrowcolor = Theme.Ink,
        };
    }

    private double[] Extent(Func<Place, double> position) =>
        Boxes.IsEmpty ? [0, 1] : [Boxes.Min(position) - 0.55, Boxes.Max(position) + 0.55];

    private Place Find(string label) =>
        Boxes.FindLast(box => box.Label == label) ?? throw new HindcastException($"The diagram \"{Title}\" has no box labelled \"{label}\".");

    private sealed record Place(string Label, double X, double Y, Tone Tone)
    {
        // In pixels, estimated from the text.
        public double HalfWidth => 12 + 3.5 * Label.Split('\n').Max(line => line.Length);

        public double HalfHeight => 10 + 8.5 * Label.Split('\n').Length;
    }
}
