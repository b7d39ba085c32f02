using Hindcast.Series;

namespace Hindcast.Tests.Series;

public class SeriesTests
{
    [Fact]
    public void A_period_that_runs_backwards_names_its_setting()
    {
        DateOnly testFrom = new(2009, 1, 1), testTo = new(2008, 12, 30);
        Assert.Contains("Change testFrom", Assert.Throws<HindcastException>(() => new Period(testFrom, testTo)).Message);
    }

    [Fact]
    public void Log_returns_are_100_times_the_change_in_log_price_and_bear_the_later_date()
    {
        var returns = Made.Series([1, Math.E, Math.E, 1]).LogReturns();
        Assert.Equal([100, 0, -100], returns.Values.Select(value => Math.Round(value, 10)));
        Assert.Equal(Made.Day(1), returns.Dates[0]);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-3)]
    public void A_price_that_is_not_positive_is_named_with_its_date(double price) =>
        Assert.Contains("2000-01-02", Assert.Throws<HindcastException>(() => new History(Made.Series([5, price, 5]))).Message);

    [Fact]
    public void Dates_must_rise_and_values_must_be_finite()
    {
        Assert.Contains("must rise", Assert.Throws<HindcastException>(() => new TimeSeries("x", [Made.Day(1), Made.Day(1)], [1, 2])).Message);
        Assert.Contains("item 2", Assert.Throws<HindcastException>(() => Made.Series([1, double.NaN])).Message);
    }

    [Fact]
    public void A_period_includes_both_ends_and_an_empty_one_is_refused()
    {
        var series = Made.Series([1, 2, 3, 4]);
        Assert.Equal([2, 3], series.During(new(Made.Day(1), Made.Day(2))).Values);
        Assert.Contains("2000-01-01 to 2000-01-04", Assert.Throws<HindcastException>(() => series.During(Period.Years(1990, 1991))).Message);
        Assert.Throws<HindcastException>(() => new Period(Made.Day(2), Made.Day(1)));
    }

    [Fact]
    public void A_slice_gives_no_way_to_later_days()
    {
        var past = new History(Made.Series([1, 2, 3, 4]))[..2];
        Assert.Throws<IndexOutOfRangeException>(() => past.Prices[2]);
        Assert.Throws<IndexOutOfRangeException>(() => past.Returns[1]);
        Assert.Throws<ArgumentOutOfRangeException>(() => past.Prices.Slice(0, 3));
        Assert.Throws<HindcastException>(() => past.Slice(0, 3));
    }

    [Fact]
    public void Another_series_is_carried_over_holidays_but_not_past_its_ends()
    {
        var other = new TimeSeries("Other", [Made.Day(1), Made.Day(4)], [10, 20]);
        var history = new History(Made.Series([1, 2, 3, 4, 5, 6])).With(other);
        Assert.Equal([2, 3, 4, 5], history.Prices.Values);
        Assert.Equal([10, 10, 10, 20], history.PricesOf("Other").Values);
        Assert.Equal(history.Returns.Dates, history.ReturnsOf("Other").Dates);
        Assert.Contains("holds Made, Other", Assert.Throws<HindcastException>(() => history.PricesOf("Dow")).Message);
    }

    [Fact]
    public void Month_ends_are_the_last_observation_of_each_month() =>
        Assert.Equal([31, 60, 70], Made.Series(Enumerable.Range(1, 70).Select(day => (double)day)).MonthEnds().Values);
}
