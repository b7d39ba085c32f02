using System.Globalization;
using Hindcast.Cli.Snapshots;
using static System.FormattableString;

namespace Hindcast.Cli.Tests.Report;

public sealed class SeriesFinderTests
{
    private static readonly double[] Prices = [.. Made.RandomWalk(6000, seed: 1).Prices.Values.Select(price => Math.Round(150 * price, 2))];
    private static readonly SeriesFinder Finder = new([Prices]);

    [Theory]
    [InlineData("R", 1)]
    [InlineData("F0", 1)]
    [InlineData("N2", 1)]
    [InlineData("E4", 1)]
    [InlineData("F2", -1)]
    [InlineData("F2", 21)]
    public void Five_prices_are_found_at_any_rounding_backwards_or_a_month_apart(string format, int step) =>
        Assert.True(Finder.FindsIn(Join(Enumerable.Range(0, 5).Select(row => Prices[500 + step * row]), format)));

    [Theory]
    [InlineData(100, true, "F4")]
    [InlineData(100, false, "F2")]
    [InlineData(1, true, "F6")]
    [InlineData(1, false, "R")]
    public void Returns_are_found_in_either_unit_logarithmic_or_simple(double unit, bool isLog, string format)
    {
        var ratios = Enumerable.Range(700, 12).Select(day => Prices[day] / Prices[day - 1]);
        Assert.True(Finder.FindsIn(Join(ratios.Select(ratio => unit * (isLog ? Math.Log(ratio) : ratio - 1)), format)));
    }

    [Fact]
    public void Prices_are_found_down_one_column_of_several() =>
        Assert.True(Finder.FindsIn(string.Concat(Enumerable.Range(0, 5).Select(row => Invariant($"{row},0.25,{Prices[row + 9]},7\n")))));

    [Theory]
    [InlineData(5, 1, true)]
    [InlineData(5, -30, true)]
    [InlineData(4, 1, false)]
    [InlineData(9, 365, false)]
    [InlineData(9, 0, false)]
    public void Rows_of_dates_count_as_a_series_whatever_their_values(int rows, int daysApart, bool isSeries) =>
        Assert.Equal(isSeries, Finder.FindsIn(string.Concat(Enumerable.Range(0, rows).Select(row => $"{Made.Day(row * daysApart):O},1\n"))));

    [Theory]
    [InlineData("F0")]
    [InlineData("F2")]
    [InlineData("F4")]
    public void Thousands_of_other_numbers_of_the_same_size_are_no_series(string format) =>
        Assert.False(Finder.FindsIn(Join(Made.Noise(3000, seed: 2), format)));

    [Fact]
    public void A_few_prices_or_one_price_repeated_are_no_series()
    {
        Assert.False(Finder.FindsIn(Join(Prices[..4], "F2")));
        Assert.False(new SeriesFinder([[.. Enumerable.Repeat(1234.56, 30)]]).FindsIn(Join(Enumerable.Repeat(1234.56, 30), "F2")));
    }

    private static string Join(IEnumerable<double> values, string format) =>
        string.Join(" | ", values.Select(value => value.ToString(format, CultureInfo.InvariantCulture)));
}
