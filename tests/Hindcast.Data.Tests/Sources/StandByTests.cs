using Hindcast.Data.Sources;
using static Hindcast.Data.Tests.LoopbackServer;
using static Hindcast.Data.Tests.MadeCatalogue;

namespace Hindcast.Data.Tests;

public sealed class StandByTests : IDisposable
{
    private static readonly byte[] Bloomberg = Bytes("Date,PX_LAST\n2015-01-30,98\n2015-02-02,99\n");
    private static readonly byte[] Yahoo = Bytes("date,close\n1984-12-28,1\n2015-01-30,97\n");

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Stand_bys_are_taken_in_order_and_the_Nikkeis_later_years_stay()
    {
        (string File, byte[] Content, double Close)[] worstFirst =
            [("nikkei-stooq.csv", Later, 999), ("nikkei-yahoo.csv", Yahoo, 97), ("nikkei-bloomberg.csv", Bloomberg, 98)];
        foreach (var (file, content, close) in worstFirst)
        {
            folder.Write($"cache/{file}", content);
            var series = Nikkei();
            Assert.Equal(Origin.StandBy, series.Origin);
            Assert.Equal([close, 101], series.Prices.Values);
            Assert.StartsWith(file, series.Source);
            Assert.Contains(series.Warnings, warning => warning.StartsWith($"{file} stands by", StringComparison.Ordinal));
            Assert.Contains("STAND-BY", series.ToString());
        }

        Assert.True(DataLog.AnyStandBy);
        folder.Write("cache/nikkei-archive.tar.gz", Archive());
        Assert.Equal(Origin.Pinned, Nikkei().Origin);
    }

    [Fact]
    public void With_neither_pinned_file_a_stand_by_gives_all_the_years_that_it_has()
    {
        folder.Write("shared/nikkei-bloomberg.csv", Bloomberg);
        var series = Nikkei();
        Assert.Equal([98, 99], series.Prices.Values);
        Assert.True(series.IsPartial);
    }

    [Fact]
    public void A_missing_later_file_does_not_cost_the_papers_years_their_verdicts()
    {
        folder.Write("data/nikkei-archive.tar.gz", Archive());
        folder.Write("data/nikkei-bloomberg.csv", Bloomberg);
        Assert.Equal((Origin.Pinned, true), (Nikkei().Origin, Nikkei().IsPartial));
    }

    [Fact]
    public void A_stand_by_with_other_values_or_none_is_passed_over()
    {
        folder.Write("data/nikkei-bloomberg.csv", Bytes("Date,PX_LAST\n2015-01-30,5\n"));
        folder.Write("data/nikkei-yahoo.csv", Bytes("<html>"));
        Assert.Equal(Origin.Simulated, Nikkei().Origin);
    }

    [Fact]
    public void When_a_download_has_gone_the_next_stand_by_is_fetched_and_each_failure_says_how_to_fetch_by_hand()
    {
        using var server = new LoopbackServer(Send([], 404), Send(Later), Send([], 404), Send(Yahoo));
        var series = Nikkei(DownloaderFor(server.Port));
        Assert.Equal([97, 101], series.Prices.Values);
        foreach (var (name, warning) in series.Warnings.Take(2).Select(warning => (warning.Split(' ')[0], warning)))
        {
            var address = Catalogue.Embedded.Files.Single(file => file.Name == name).Address();
            Assert.Contains($"status 404. Fetch {address.AbsoluteUri} and save it as {name} in the folder that --data", warning);
        }

        Assert.Contains("/imos/nikkei/archive/a7ec848d82eb2bc71ca5fab27318d16c4ff4cc0a.tar.gz", series.Warnings[0]);
    }

    [Fact]
    public void Once_the_pinned_file_is_back_it_displaces_a_cached_stand_by()
    {
        folder.Write("cache/nikkei-bloomberg.csv", Bloomberg);
        using var server = new LoopbackServer(Send(Archive()), Send(Later));
        Assert.Equal(Origin.Pinned, Nikkei(DownloaderFor(server.Port)).Origin);
    }

    [RealStandBysFact]
    public void Every_real_stand_by_is_verified_and_close_to_its_pinned_series()
    {
        foreach (var entry in Catalogue.Embedded.Series)
        {
            foreach (var standBy in entry.StandBys)
            {
                var finder = new PartFinder(Catalogue.Embedded, Places.From(new()), null, new());
                var values = finder.FindStandBy(standBy, []).Values;
                var pinned = RealData.Market.Load(entry.Key).Prices;
                var closes = pinned.Dates.Zip(pinned.Values).ToDictionary();
                int agreeing = values.Dates.Zip(values.Values).Count(day => Math.Abs((closes.GetValueOrDefault(day.First) / day.Second) - 1) < 1e-3);
                Assert.True(agreeing > 0.95 * values.During(pinned.Period).Count, $"{standBy.File} agrees on {agreeing} days.");
            }
        }
    }

    private SourcedSeries Nikkei(Downloader downloader = null)
    {
        var real = Catalogue.Embedded.Series.Single(series => series.Key == "nikkei");
        var standBys = Pin(real.StandBys, ["2015-01-30,98\n2015-02-02,99\n", "2015-01-30,97\n", "2015-01-30,999\n2015-02-02,101\n"]);
        var entry = Value.Series.Single(series => series.Key == "nikkei") with { StandBys = standBys };
        return Open(Value with { Series = [entry] }, folder.Root, downloader).Load("nikkei");
    }

    private sealed class RealStandBysFactAttribute : FactAttribute
    {
        public RealStandBysFactAttribute()
        {
            var finder = new PartFinder(Catalogue.Embedded, Places.From(new()), null, new());
            bool here = Catalogue.Embedded.Series.SelectMany(series => series.StandBys).All(finder.IsOnDisk);
            Skip = RealData.WhyAbsent ?? (here ? null : "Needs the stand-by files, which are fetched only when a pinned file has gone.");
        }
    }
}
