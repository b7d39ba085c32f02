using System.Globalization;
using System.Text.RegularExpressions;

namespace Hindcast.Cli.Tests.Support;

/// <summary>Searches files for series by another method than the tool's: it ignores order and layout, and asks only which numbers occur.</summary>
internal static partial class SeriesSearch
{
    private const int Days = 6;

    /// <summary>The files under a folder that hold the prices, or the returns to four decimals or more, of six days in a row.</summary>
    public static string[] FilesHolding(string folder, IEnumerable<IReadOnlyList<double>> series)
    {
        string[][] wanted = [.. series.SelectMany(prices => new[] { Keys(prices, "F2"), Keys(Returns(prices), "F4") })];
        var files = Directory.GetFiles(folder, "*", SearchOption.AllDirectories);
        return [.. files.Where(file => Holds(File.ReadAllText(file), wanted)).Select(file => Path.GetRelativePath(folder, file))];
    }

    private static IEnumerable<double> Returns(IReadOnlyList<double> prices) =>
        prices.Zip(prices.Skip(1), (before, after) => 100 * Math.Log(after / before));

    // Round values, such as a return of 0 or a price of 500, occur anywhere.
    private static string[] Keys(IEnumerable<double> values, string format) =>
        [.. values.Where(value => format == "F4" || value >= 100).Select(value => Key(value, format)).Where(key => !key.EndsWith("00", StringComparison.Ordinal))];

    private static string Key(double value, string format) => value.ToString(format, CultureInfo.InvariantCulture);

    private static bool Holds(string text, string[][] wanted)
    {
        var numbers = Fraction().Matches(text).Select(number => (Value: double.Parse(number.Value, CultureInfo.InvariantCulture), Decimals: number.Groups[1].Length));
        var found = numbers.Select(number => Key(number.Value, "F2"))
            .Concat(numbers.Where(number => number.Decimals >= 4).Select(number => Key(number.Value, "F4"))).ToHashSet();
        return found.Count >= Days && wanted.Any(keys => Enumerable.Range(0, Math.Max(0, keys.Length - Days + 1))
            .Any(start => found.Contains(keys[start]) && keys[start..(start + Days)] is var days && days.All(found.Contains) && days.Distinct().Count() == Days));
    }

    [GeneratedRegex(@"-?[0-9]+\.([0-9]+)")]
    private static partial Regex Fraction();
}
