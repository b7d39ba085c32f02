using System.IO.Compression;
using static Hindcast.Data.Tests.MadeCatalogue;

namespace Hindcast.Data.Tests;

public sealed class LookUpTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_data_folder_comes_before_the_cache_and_the_cache_before_the_shared_folder()
    {
        Assert.Equal(Origin.Simulated, Load("set").Origin);
        foreach (var (name, place) in new[] { ("shared", "../shared/data"), ("cache", "the cache"), ("data", "the data folder") })
        {
            folder.Write($"{name}/set.csv", Set);
            var series = Load("set");
            Assert.Equal((Origin.Pinned, place, "SET"), (series.Origin, series.FoundIn, series.Prices.Name));
            Assert.Matches(@"^set\.csv \(\S+@[0-9a-f]{7}\)$", series.Source);
        }
    }

    [Theory]
    [InlineData("set.csv")]
    [InlineData("set.tsv")]
    public void The_pinned_values_are_known_in_any_format(string name)
    {
        folder.Write($"data/{name}", Bytes("Datum\tSchluss\r\n30.12.2008\t11,50\r\n29.12.2008\t10,00\r\n"));
        Assert.Equal(Origin.Pinned, Load("set").Origin);
    }

    [Fact]
    public void A_file_named_after_a_key_may_be_packed()
    {
        folder.Write("data/set.zip", Fixture.Zip(("prices.csv", "Date,Close\n2008-12-29,10\n2008-12-30,11.5\n")));
        Assert.Equal(Origin.Pinned, Load("set").Origin);
    }

    [Fact]
    public void Other_values_are_used_and_labelled_as_the_users_own_with_how_they_were_read()
    {
        folder.Write("data/set.csv", Bytes("Date,Close,Mid\n01/02/2008,1,10\n01/03/2008,1,100\n"));
        var data = Open(folder.Root, reader: new() { Column = "Mid", DateOrder = DateOrder.MonthFirst });
        Assert.Equal((Origin.UsersOwn, 100), (data.Load("set").Origin, data.Load("set").Prices[^1]));
        string summary = string.Join('\n', data.Summarise().Facts);
        string[] expected =
            ["your own file", "not the pinned series", "Column: Mid", "month-first", "utf-8", "slipped decimal point", data.Load("set").Fingerprint[..12]];
        Assert.All(expected, fact => Assert.Contains(fact, summary));
        Assert.DoesNotContain(folder.Root, summary);
    }

    [Fact]
    public void The_readers_options_leave_pinned_files_alone()
    {
        folder.Write("data/toyota.csv", Toyota);
        Assert.Equal(20, Open(folder.Root, reader: new() { Column = "Adj Close" }).Load("toyota").Prices[0]);
    }

    [Fact]
    public void A_users_file_that_cannot_be_read_is_an_error_and_is_read_again_once_mended()
    {
        folder.Write("data/set.csv", Bytes("<html>Log in</html>"));
        folder.Write("cache/set.csv", Set);
        var data = Open(folder.Root);
        Assert.Contains("web page", Assert.Throws<HindcastException>(() => data.Load("set")).Message);
        folder.Write("data/set.csv", Set);
        Assert.Equal(Origin.Pinned, data.Load("set").Origin);
    }

    [Fact]
    public void A_damaged_cache_is_passed_over_and_never_taken_for_the_users_own()
    {
        folder.Write("cache/set.csv", Set[..^3]);
        Assert.Equal(Origin.Simulated, Load("set").Origin);
        Assert.Contains("damaged", Load("set").Warnings[0]);
        folder.Write("shared/set.csv", Set);
        Assert.Equal(Origin.Pinned, Load("set").Origin);
    }

    [Theory]
    [InlineData(CompressionLevel.NoCompression)]
    [InlineData(CompressionLevel.SmallestSize)]
    public void The_Nikkei_is_its_archive_whatever_the_bytes_and_then_the_later_file(CompressionLevel level)
    {
        folder.Write("cache/nikkei-archive.tar.gz", Archive(level: level));
        folder.Write("shared/nikkei-stooq.csv", Later);
        var series = Load("nikkei");
        Assert.Equal([100, 101], series.Prices.Values);
        Assert.Equal((Origin.Pinned, false, "the cache and ../shared/data"), (series.Origin, series.IsPartial, series.FoundIn));
    }

    [Fact]
    public void Real_and_simulated_values_are_never_joined()
    {
        folder.Write("data/nikkei-stooq.csv", Later);
        Assert.Equal(Origin.Simulated, Load("nikkei").Origin);
        File.Delete(folder.PathOf("data/nikkei-stooq.csv"));
        folder.Write("data/nikkei-archive.tar.gz", Archive());
        var series = Load("nikkei");
        Assert.Equal((Origin.Pinned, true, 1), (series.Origin, series.IsPartial, series.Prices.Count));
        Assert.Contains("ends on 2015-01-30", series.Warnings[^1]);
    }

    [Theory]
    [InlineData("null")]
    [InlineData("\"x\"")]
    [InlineData("0")]
    [InlineData("}")]
    public void A_bad_archive_is_refused_by_name(string close)
    {
        folder.Write("data/nikkei-archive.tar.gz", Archive(close));
        Assert.Contains("nikkei-archive.tar.gz", Assert.Throws<HindcastException>(() => Load("nikkei")).Message);
    }

    [Fact]
    public void A_file_named_after_the_key_stands_for_the_whole_series()
    {
        folder.Write("data/nikkei.csv", Set);
        folder.Write("data/nikkei-archive.tar.gz", Archive());
        var series = Load("NIKKEI");
        Assert.Equal((Origin.UsersOwn, "Nikkei 225", 2, "nikkei.csv"), (series.Origin, series.Prices.Name, series.Prices.Count, series.Source));
    }

    [Fact]
    public void The_loan_rate_is_the_first_such_row_after_its_reconstruction_and_lasts_its_last_month()
    {
        folder.Write("data/bot-rates.csv", Rates);
        var rate = Load("mlr").Prices;
        Assert.Equal([.. Enumerable.Repeat(6.5, 6), 5.75, .. Enumerable.Repeat(5.5, 18), 7, 7.25, 7.25], rate.Values);
        Assert.Equal("2002-12-01 to 2005-02-28", rate.Period.ToString());
    }

    [Fact]
    public void A_users_own_loan_rate_gets_no_reconstruction()
    {
        folder.Write("data/mlr.csv", Bytes("Month,Rate\n2010-01,6\n2010-02,6.25\n"));
        Assert.Equal(("2010-01-01 to 2010-02-28", null), (Load("mlr").Prices.Period.ToString(), Load("mlr").Reconstructed));
    }

    [Fact]
    public void Only_what_is_missing_is_simulated_and_the_process_remembers_both()
    {
        folder.Write("data/set.csv", Set);
        var data = Open(folder.Root);
        Assert.Equal((Origin.Pinned, Origin.Simulated), (data.Load("set").Origin, data.Load("toyota").Origin));
        Assert.Equal(MarketData.Simulated().Load("toyota").Fingerprint, data.Load("toyota").Fingerprint);
        Assert.All(data.Loaded, series => Assert.Single(DataLog.Loaded, logged => (logged.Key, logged.Fingerprint) == (series.Key, series.Fingerprint)));
        Assert.True(DataLog.AnySimulated);
    }

    [Fact]
    public void A_path_is_loaded_once_however_many_threads_ask_and_however_it_is_spelled()
    {
        string path = folder.Write("mine/acme.csv", Set);
        var data = Open(folder.Root);
        var loads = Enumerable.Range(0, 16).AsParallel().Select(i => data.Load(i % 2 == 0 ? path : folder.PathOf("mine/../mine/acme.csv")));
        var series = Assert.Single(loads.Distinct());
        Assert.Equal(("acme.csv", "acme", Origin.UsersOwn), (series.Source, series.Prices.Name, series.Origin));
    }

    [Fact]
    public void A_wrong_key_or_folder_is_an_error_that_says_what_is_accepted()
    {
        Assert.Contains("one of: nikkei, toyota", Assert.Throws<HindcastException>(() => MarketData.Simulated().Load("nikei")).Message);
        var options = new MarketDataOptions { DataFolder = folder.PathOf("none"), Offline = true };
        Assert.Contains("--data", Assert.Throws<HindcastException>(() => MarketData.Open(options)).Message);
    }

    private SourcedSeries Load(string key) => Open(folder.Root).Load(key);
}
