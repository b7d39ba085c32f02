using Hindcast.Data.Sources;
using Hindcast.Series;

namespace Hindcast.Data.Tests;

public class PinnedSeriesTests
{
    [RealDataTheory]
    [InlineData("nikkei", "Nikkei 225", 13958)]
    [InlineData("toyota", "Toyota", 9029)]
    [InlineData("toyota-adjusted", "Toyota", 9029)]
    [InlineData("set", "SET", 10540)]
    [InlineData("djia", "Dow Jones", 10141)]
    [InlineData("hsi", "Hang Seng", 9781)]
    [InlineData("mlr", "MLR", 273)]
    public void Each_series_has_the_span_that_the_catalogue_states(string key, string name, int count)
    {
        var entry = Catalogue.Embedded.Series.Single(series => series.Key == key);
        var series = RealData.Market.Load(key);
        Assert.Equal((name, count, entry.Span), (series.Prices.Name, series.Prices.Count, series.Prices.Period));
        Assert.DoesNotContain(Path.GetDirectoryName(Checkout.Root), series.Source);
        Assert.Equal(key == "mlr" ? 1 : 0, series.Warnings.Count);
    }

    // The catalogue's fingerprints of these were made in Python and R, so they also check the readers.
    [RealDataTheory("nikkei-2011", "nikkei-2026", "toyota-2026", "gold", "baht")]
    [InlineData("nikkei-2011", "no Saturday")]
    [InlineData("nikkei-2026", "no Saturday")]
    [InlineData("toyota-2026", "split")]
    [InlineData("gold", "half-days")]
    [InlineData("baht", "offshore")]
    public void Each_further_series_is_pinned_and_carries_its_caveat(string key, string caveat)
    {
        Assert.True(RealData.Market.TryLoad(key, out var series, out string why), why);
        Assert.Equal(Origin.Pinned, series.Origin);
        Assert.Equal(Catalogue.Embedded.Series.Single(entry => entry.Key == key).Span, series.Prices.Period);
        Assert.Contains(caveat, series.Caveat);
    }

    [MarketsFact]
    public void The_forty_markets_are_pinned_and_have_their_spans()
    {
        var batch = RealData.Market.LoadMany(MarketData.Markets);
        Assert.Empty(batch.LeftOut);
        var entries = Catalogue.Embedded.Series.Where(entry => entry.Group == SeriesGroup.Markets);
        Assert.Equal(
            entries.Select(entry => (entry.Key, Origin.Pinned, entry.Span)),
            batch.Series.Select(series => (series.Key, series.Origin, series.Prices.Period)));
        Assert.Equal(40, batch.Series.DistinctBy(series => series.Prices.Name).Count());
    }

    [RealDataTheory]
    [InlineData("nikkei")]
    [InlineData("toyota")]
    public void The_network_papers_window_has_6000_returns(string key) =>
        Assert.Equal(6000, RealData.Market.Load(key).Prices.During(new(new(1985, 2, 22), new(2008, 12, 30))).LogReturns().Count);

    [RealDataFact]
    public void The_reconstructed_loan_rate_is_labelled_and_gives_the_World_Banks_annual_means()
    {
        var rate = RealData.Market.Load("mlr");
        Assert.Equal(new Period(new(2002, 12, 1), new(2004, 12, 31)), rate.Reconstructed);
        Assert.Contains("reconstruction", Assert.Single(rate.Warnings));
        Assert.Equal(5.9375, rate.Prices.During(Period.Years(2003, 2003)).Values.Average());
        Assert.Equal(5.5, rate.Prices.During(Period.Years(2004, 2004)).Values.Average());
    }

    [RealDataFact]
    public void Each_months_loan_rate_holds_for_that_whole_month()
    {
        var history = new History(RealData.Market.Load("hsi").Prices).With(RealData.Market.Load("mlr").Prices);
        var carried = history.PricesOf("MLR");
        Assert.Equal(new DateOnly(2025, 7, 31), carried.Dates[^1]);
        var months = carried.Dates.Zip(carried.Values).GroupBy(day => (day.First.Year, day.First.Month), day => day.Second);
        Assert.All(months, month => Assert.Single(month.Distinct()));
        Assert.Equal(5.75, carried.During(new(new(2003, 6, 1), new(2003, 6, 30)))[0]);
    }
}
