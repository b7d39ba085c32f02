using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using Hindcast.Cli.Report;

namespace Hindcast.Cli.Tests.Report;

public sealed class ProseTests
{
    [Theory]
    [InlineData("the $k$th of $a_i * b_j * c$", new[] { "k", "a_i * b_j * c" })]
    [InlineData("so $$x =\ny$$ holds", new[] { "x =\ny" })]
    [InlineData("$$\n\\{ a \\}\n$$", new[] { "\\{ a \\}" })]
    [InlineData("| a | b |\n|---|---|\n| $|x|$ | 2 |", new[] { "|x|" })]
    [InlineData("from $5 to $6, or \\$x\\$", new string[0])]
    [InlineData("`$x$` and\n```\n$$y$$\n```", new string[0])]
    public void Equations_are_found_where_Jupyter_and_GitHub_find_them(string markdown, string[] equations) =>
        Assert.Equal(equations, Parse(Prose.OfCell(markdown)).QuerySelectorAll("svg.math").Select(svg => svg.GetAttribute("aria-label")));

    [Fact]
    public void An_equation_is_drawn_in_fonts_that_the_report_carries()
    {
        var glyphs = Parse(Prose.OfCell(@"$$\frac{\sum \mathbf{x}}{\sigma \mathbb{E}}$$")).QuerySelectorAll("text");
        string fonts = EquationFonts.Stylesheet();
        Assert.Equal(["∑", "x", "σ", "E"], glyphs.Select(glyph => glyph.TextContent));
        Assert.All(glyphs, glyph => Assert.Contains($"\"{glyph.GetAttribute("font-family").Split(',')[0]}\"; src: url(data:font/ttf;base64,AAEAAA", fonts));
    }

    [Fact]
    public void An_equation_that_cannot_be_typeset_shows_its_source() =>
        Assert.Equal(@"\frac{<b>", Parse(Prose.OfCell(@"$\frac{<b>$")).QuerySelector(".bad-math").TextContent);

    [Theory]
    [InlineData("#load \"a.csx\"\nvar s = $\"{1 < 2} <b>\"; // note\n")]
    [InlineData("var raw = \"\"\"\n  <i>&amp;\n  \"\"\";\n/* unclosed")]
    [InlineData("#!set --value @value:x --name x\n'<' § \"unclosed")]
    public void Highlighting_loses_and_adds_no_character(string code) =>
        Assert.Equal(code, Parse($"<pre><code>{Highlighter.ToHtml(code)}</code></pre>").TextContent);

    [Fact]
    public void Highlighting_tells_the_parts_of_a_line_apart() => Assert.Equal(
        ["keyword int", "call Max", "number 1", "string \"a\"", "comment // why"],
        Parse(Highlighter.ToHtml("int n = Max(1, \"a\"); // why")).Children.Select(span => $"{span.ClassName} {span.TextContent}"));

    private static IHtmlElement Parse(string html) => new HtmlParser().ParseDocument("<body>" + html).Body;
}
