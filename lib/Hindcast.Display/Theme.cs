namespace Hindcast.Display;

/// <summary>The one look of every drawing. The colours are Okabe and Ito's, which colour-blind readers can tell apart.</summary>
internal static class Theme
{
    public const string Ink = "#1d2127";
    public const string Grey = "#9aa1aa";
    public const string Grid = "#e8eaed";
    public const int Margin = 12;

    private static readonly string[] Colours = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#6b6b6b"];
    private static readonly string[] Symbols = ["circle", "square", "diamond", "triangle-up", "x", "star", "cross", "triangle-down"];
    private static readonly string[] Dashes = ["dash", "dot", "dashdot", "longdash", "solid"];

    public static Dictionary<string, object> Layout => new()
    {
        ["font"] = new { family = "system-ui, 'Segoe UI', 'Liberation Sans', sans-serif", size = 13, color = Ink },
        ["paper_bgcolor"] = "#fff",
        ["plot_bgcolor"] = "#fff",
        ["margin"] = new { l = Margin, r = 16, t = Margin, b = Margin },
        ["legend"] = new { orientation = "h", x = 0, y = 1.02, yanchor = "bottom", traceorder = "normal" },
    };

    public static string Colour(int index) => Colours[index % Colours.Length];

    public static string Tint(int index) => Colour(index) + "38";

    public static string Symbol(int index) => Symbols[index % Symbols.Length];

    public static string Dash(int index) => Dashes[index % Dashes.Length];

    public static IEnumerable<object> Stamp(string? watermark) => watermark is null
        ? []
        : [new { text = Page.Escape(watermark), xref = "paper", yref = "paper", x = 0.5, y = 0.5, showarrow = false, textangle = -15, opacity = 0.4, font = new { size = 28, color = Colours[1] } }];
}
