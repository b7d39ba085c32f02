using System.Globalization;
using Hindcast.Data;
using Hindcast.Papers.ErrorNodes;
using Hindcast.Papers.NikkeiBn;
using Hindcast.Series;

namespace Hindcast.Papers.Tests.NetworkStudies;

public sealed class NetworkSettingsTests : IDisposable
{
    private readonly string file = Path.Combine(Path.GetTempPath(), $"{Guid.NewGuid():N}.csv");

    public void Dispose() => File.Delete(file);

    [RealDataFact]
    public void A_changed_setting_shows_the_printed_values_beside_the_new_ones_without_verdicts()
    {
        var ledger = new NikkeiBnStudy(RealData.Market, new() { NikkeiClusters = 8, MaxOrder = 2 }).Ledger;
        Assert.False(ledger.HasVerdicts);
        string table = ledger.Exhibit("Table 1", "x").ToString();
        Assert.Contains("C1 | printed | -16.14 | -1.12 | 980 | -2.18", table);
        Assert.Contains("C8 | described", table);
    }

    [Fact]
    public void A_users_file_takes_the_dates_and_the_catalogue_series_keeps_the_papers()
    {
        var prices = Made.RandomWalk(700, seed: 1).Prices;
        File.WriteAllLines(file, ["Date,Close", .. prices.Dates.Zip(prices.Values, (date, price) => string.Create(CultureInfo.InvariantCulture, $"{date.AddYears(24):O},{price:F4}"))]);
        var study = new ErrorNodesStudy(MarketData.Simulated(), new()
        {
            Nikkei = file,
            Training = Period.Years(2024, 2024),
            Test = new(new(2025, 1, 1), new(2025, 1, 31)),
            LaterTest = new(new(2025, 3, 1), new(2025, 3, 10)),
            MaxOrder = 2,
        });
        Assert.Equal((31, 10), (study.Nikkei.Contest.NoChange.Days.Count, study.Nikkei.LaterContest.NoChange.Days.Count));
        Assert.Equal(2008, study.Toyota.Stock.Test.From.Year);
        Assert.NotNull(study.English["Table V", "Prediction Algorithm 2", "RMSE"].Described);
    }

    [Fact]
    public void A_users_file_sets_the_windows_and_stands_alone()
    {
        var prices = Made.RandomWalk(700, seed: 1).Prices;
        DateOnly[] days = [.. prices.Dates.Select(date => date.AddDays(9000))];
        File.WriteAllLines(file, ["Date,Close", .. days.Zip(prices.Values, (date, price) => string.Create(CultureInfo.InvariantCulture, $"{date:O},{price:F4}"))]);
        var data = MarketData.Simulated();
        NikkeiBnSettings paper = new() { Nikkei = file, MaxOrder = 1, Draws = 10 };
        var study = new NikkeiBnStudy(data, paper.WithDates(data, paper.Training.From, paper.Training.To, paper.Test.From, paper.Test.To));

        var stock = Assert.Single(study.Examples).Stock;
        Assert.Equal((new Period(days[0], days[^22]), new Period(days[^21], days[^1])), (stock.Training.Prices.Period, stock.Test));
        Assert.DoesNotMatch("printed|given", study.Exhibits("Table 4").Single().ToString());
        Assert.Empty(study.Exhibits("Table 8", "Path to Nikkei BN2"));
        Assert.Equal(days[100], paper.WithDates(data, days[100], paper.Training.To, paper.Test.From, paper.Test.To).Training.From);
    }

    [Fact]
    public void Bad_settings_are_named()
    {
        static string Message(NikkeiBnSettings settings) => Assert.Throws<HindcastException>(() => new NikkeiBnStudy(MarketData.Simulated(), settings).Nikkei.Ward).Message;
        Assert.Contains("test dates", Message(new() { Test = Period.Years(1950, 1950) }));
        Assert.Contains("training dates", Message(new() { Training = Period.Years(1950, 1950) }));
        Assert.Contains("maxLag is 9000", Message(new() { MaxLag = 9000 }));
        Assert.Contains("number of clusters, 9000", Message(new() { NikkeiClusters = 9000 }));
    }
}
