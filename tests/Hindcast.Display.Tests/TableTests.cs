using System.Globalization;
using Microsoft.VisualBasic.FileIO;

namespace Hindcast.Display.Tests;

public class TableTests
{
    [Fact]
    public void Numbers_are_rounded_on_the_page_and_whole_in_the_export_under_any_culture()
    {
        CultureInfo.CurrentCulture = new("de-DE");
        var table = Table.Of("T", [1 / 3.0, -0.00001], ("x", x => x), ("when", _ => new DateOnly(2008, 12, 1)));
        Assert.Equal("T\nx | when\n0.3333 | 2008-12-01\n0.0000 | 2008-12-01", table.ToString());
        Assert.Equal(1 / 3.0, double.Parse(Parse(table)[1][0], CultureInfo.InvariantCulture));
    }

    [Fact]
    public void Numbers_are_exported_in_their_shortest_exact_form() =>
        Assert.Equal(["x", "0.1", "-1E-07", "6.855"], Parse(Table.Of("T", [0.1, -1e-7, 6.855], ("x", x => x))).Select(row => row[0]));

    [Fact]
    public void An_undefined_number_says_so() => Assert.Contains(">undefined<", Table.Of("T", [double.NaN], ("p", p => p)).ToHtml());

    [Fact]
    public void Text_stays_text_on_the_page()
    {
        const string Tag = "<img src=x>";
        string html = new Table(Tag, [Tag], [[Tag]]) { Caption = Tag, Notes = [Tag] }.ToHtml();
        Assert.DoesNotContain("<img", html);
        Assert.Equal(5, html.Split("&lt;img src=x&gt;").Length - 1);
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData(" @SUM(A1)", "' @SUM(A1)")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("-2.18", "-2.18")]
    [InlineData("a, \"b\"\nc", "a, \"b\"\nc")]
    [InlineData("\"quoted\"", "\"quoted\"")]
    [InlineData("x\r=1", "x\n=1")]
    [InlineData("日経", "日経")]
    public void Text_stays_text_in_the_export(string text, string expected) =>
        Assert.Equal([[expected, "n"], [expected, "1"]], Parse(new Table("T", [text, "n"], [[text, 1]])));

    [Fact]
    public void Repeated_and_empty_heads_are_exported_under_names_of_their_own() =>
        Assert.Equal(["column 1", "a", "a_"], Parse(new Table("T", ["", "a", "a"], [[1, 2, 3]]))[0]);

    [Fact]
    public void A_ragged_row_is_refused() => Assert.Contains("2 columns", Assert.Throws<HindcastException>(() => new Table("T", ["a", "b"], [[1]])).Message);

    private static List<string[]> Parse(Table table)
    {
        using var parser = new TextFieldParser(new StringReader(table.ToCsv())) { Delimiters = [","], TrimWhiteSpace = false };
        List<string[]> rows = [];
        while (!parser.EndOfData)
        {
            rows.Add(parser.ReadFields());
        }

        return rows;
    }
}
