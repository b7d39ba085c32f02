using System.Globalization;
using System.Text.RegularExpressions;
using AngleSharp.Html.Parser;
using Hindcast.Cli.Notebooks;

namespace Hindcast.Cli.Tests.Support;

/// <summary>Compares the tables that two executions of a notebook show. Measured times are left out.</summary>
internal static partial class ShownTables
{
    /// <summary>The title, each row, the caption and each note of every table, as lines of text.</summary>
    public static string[] Of(string path) =>
    [
        .. from cell in Notebook.Read(path).Cells
           from output in cell.Outputs
           where output[Output.Html]?.Contains("class=\"hindcast-table\"", StringComparison.Ordinal) == true
           from line in new HtmlParser().ParseDocument(output[Output.Html]).QuerySelectorAll(".hindcast-table:not([data-timing]) :is(p, tr, li)")
           select string.Join(" | ", line.ChildNodes.Select(part => part.TextContent)),
    ];

    /// <summary>The first line that differs, in words; null if none does.</summary>
    public static string Difference(string[] expected, string[] actual) => Enumerable.Range(0, Math.Max(expected.Length, actual.Length))
        .Select(line => (Expected: expected.ElementAtOrDefault(line) ?? "(nothing)", Actual: actual.ElementAtOrDefault(line) ?? "(nothing)"))
        .Where(pair => !Agree(pair.Expected, pair.Actual))
        .Select(pair => $"\n  expected: {pair.Expected}\n  actual:   {pair.Actual}")
        .FirstOrDefault();

    // Another processor may sum in another order, which can tip a rounding; so a fraction's last digit may be off by one.
    private static bool Agree(string expected, string actual) =>
        Fraction().Replace(expected, "#") == Fraction().Replace(actual, "#")
        && Fraction().Matches(expected).Zip(Fraction().Matches(actual)).All(pair =>
            pair.First.Groups[1].Length == pair.Second.Groups[1].Length && Math.Abs(Digits(pair.First) - Digits(pair.Second)) <= 1);

    private static double Digits(Match fraction) => double.Parse(fraction.Value.Replace(".", "", StringComparison.Ordinal), CultureInfo.InvariantCulture);

    [GeneratedRegex(@"-?[0-9]+\.([0-9]{2,})")]
    private static partial Regex Fraction();
}
