using System.Text;
using RaTeX;
using static Hindcast.Cli.Report.Layout;

namespace Hindcast.Cli.Report;

/// <summary>Typesets TeX as inline SVG when the report is written, so that a page needs neither a script nor a network for it.</summary>
internal static class Equations
{
    // SVG units in an em. Browsers round tiny font sizes, so the layout is scaled up.
    private const double Unit = 100;

    /// <summary>The typeset equation, or its source if it cannot be typeset.</summary>
    public static string ToHtml(string tex, bool display)
    {
        string html = Typeset(tex, display, out string? problem) is { } layout
            ? Svg(layout, tex)
            : $"<code class=\"bad-math\" title=\"{Escape(problem!)}\">{Escape(tex)}</code>";
        return display ? $"<span class=\"equation\">{html}</span>" : html;
    }

    private static DisplayList? Typeset(string tex, bool display, out string? problem)
    {
        try
        {
            problem = null;

            // An equation's number would otherwise touch its last symbol.
            string spaced = tex.Replace(@"\tag{", @"\qquad\tag{", StringComparison.Ordinal);
            return Ratex.ParseAndLayout(spaced, new RatexOptions { Mode = display ? RatexMode.Display : RatexMode.Inline });
        }
        catch (Exception error) when (error is RatexException or ArgumentException or DllNotFoundException)
        {
            problem = error.Message;
            return null;
        }
    }

    private static string Svg(DisplayList layout, string tex) => Invariant(
        $"<svg class=\"math\" role=\"img\" aria-label=\"{Escape(tex.Trim())}\" viewBox=\"0 0 {Point(layout.Width, layout.TotalHeight)}\" ")
        + Invariant($"style=\"width:{layout.Width:0.###}em;height:{layout.TotalHeight:0.###}em;vertical-align:{-layout.Depth:0.###}em\">")
        + string.Concat(layout.Items.Select(Draw)) + "</svg>";

    private static string Draw(DisplayItem item) => item switch
    {
        GlyphPathItem glyph => Invariant($"<text x=\"{glyph.X * Unit:0.#}\" y=\"{glyph.Y * Unit:0.#}\" font-size=\"{glyph.Scale * Unit:0.#}\" ")
            + $"font-family=\"KaTeX_{glyph.Font},serif\">{Escape(Letter(glyph))}</text>",
        LineItem line => Box(line.X, line.Y - line.Thickness / 2, line.Width, line.Thickness),
        RectItem box => Box(box.X, box.Y, box.Width, box.Height),
        PathItem path => $"<path transform=\"translate({Point(path.X, path.Y)})\" d=\"{string.Concat(path.Commands.Select(Step))}\""
            + (path.Fill ? "/>" : " fill=\"none\" stroke=\"currentColor\" stroke-width=\"4\"/>"),
        _ => "",
    };

    // Unicode's bold and other mathematical letters are the plain letters of a font of their own.
    private static string Letter(GlyphPathItem glyph) =>
        char.ConvertFromUtf32((int)glyph.CodePoint) is var letter && glyph.CodePoint is >= 0x1D400 and <= 0x1D7FF
            ? letter.Normalize(NormalizationForm.FormKC)
            : letter;

    private static string Box(double x, double y, double width, double height) =>
        Invariant($"<rect x=\"{x * Unit:0.#}\" y=\"{y * Unit:0.#}\" width=\"{width * Unit:0.#}\" height=\"{height * Unit:0.#}\"/>");

    private static string Step(PathCommand command) => command switch
    {
        MoveTo to => $"M{Point(to.X, to.Y)}",
        LineTo to => $"L{Point(to.X, to.Y)}",
        QuadTo to => $"Q{Point(to.X1, to.Y1)} {Point(to.X, to.Y)}",
        CubicTo to => $"C{Point(to.X1, to.Y1)} {Point(to.X2, to.Y2)} {Point(to.X, to.Y)}",
        _ => "Z",
    };

    private static string Point(double x, double y) => Invariant($"{x * Unit:0.#} {y * Unit:0.#}");
}
