using Hindcast.Data.Sources;
using Hindcast.Series;
using MathNet.Numerics.Statistics;

namespace Hindcast.Data.Tests;

public class SimulatedMarketTests
{
    private static readonly MarketData Market = MarketData.Simulated();

    public static TheoryData<string> Keys => [.. MarketData.Keys];

    [Theory]
    [MemberData(nameof(Keys))]
    public void A_stand_in_has_the_real_name_and_span_and_says_that_it_is_simulated(string key)
    {
        var entry = Catalogue.Embedded.Series.Single(series => series.Key == key);
        var series = Market.Load(key);
        Assert.Equal((entry.Name, entry.Span, Origin.Simulated), (series.Prices.Name, series.Prices.Period, series.Origin));
        Assert.Contains("simulated", Assert.Single(series.Warnings));
        Assert.Equal(series.Fingerprint, MarketData.Simulated().Load(key).Fingerprint);
        Assert.NotEqual(series.Fingerprint, MarketData.Simulated(2).Load(key).Fingerprint);
    }

    [Theory]
    [InlineData("nikkei", 1000, 100_000)]
    [InlineData("toyota", 300, 30_000)]
    [InlineData("toyota-adjusted", 300, 30_000)]
    [InlineData("set", 30, 6000)]
    [InlineData("djia", 500, 100_000)]
    [InlineData("hsi", 700, 100_000)]
    public void Prices_have_plausible_levels_fat_tails_and_clustered_volatility(string key, double least, double most)
    {
        var prices = Market.Load(key).Prices;
        double[] returns = [.. prices.LogReturns().Values], sizes = [.. returns.Select(Math.Abs)];
        Assert.All(prices.Values, price => Assert.InRange(price, least, most));
        Assert.InRange(returns.StandardDeviation(), 0.9, 2.3);
        Assert.InRange(returns.Kurtosis(), 2, 60);
        Assert.InRange(Correlation.Pearson(sizes[1..], sizes[..^1]), 0.1, 0.5);
        Assert.InRange(Correlation.Pearson(returns[1..], returns[..^1]), -0.07, 0.07);
    }

    [Fact]
    public void Toyota_trades_on_the_Nikkeis_days_moves_with_it_and_often_stands_still()
    {
        var toyota = Market.Load("toyota").Prices.During(Period.Years(1985, 2008)).LogReturns();
        var nikkei = Market.Load("nikkei").Prices.During(Period.Years(1985, 2008)).LogReturns();
        Assert.Equal(nikkei.Dates, toyota.Dates);
        Assert.Contains(toyota.Dates, date => date.DayOfWeek == DayOfWeek.Saturday);
        Assert.InRange(Correlation.Pearson(toyota.Values, nikkei.Values), 0.4, 0.8);
        Assert.InRange(toyota.Values.Count(value => value == 0) / (double)toyota.Count, 0.05, 0.2);
    }

    [Fact]
    public void The_loan_rate_moves_within_every_two_years_that_the_SET_study_trains_on()
    {
        var rate = Market.Load("mlr").Prices;
        Assert.All(rate.Values, value => Assert.InRange(value, 4, 9));
        Assert.All(Enumerable.Range(2003, 6), year => Assert.True(rate.During(Period.Years(year, year + 1)).Values.Distinct().Count() > 1));
    }
}
