using Hindcast.Data.Sources;
using MathNet.Numerics.Statistics;
using static Hindcast.Data.Tests.LoopbackServer;
using static Hindcast.Data.Tests.MadeCatalogue;

namespace Hindcast.Data.Tests;

public sealed class ManySeriesTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_keys_that_programs_loop_over_are_the_papers_seven()
    {
        Assert.Equal(["nikkei", "toyota", "toyota-adjusted", "set", "djia", "hsi", "mlr"], MarketData.Keys);
        Assert.Equal((40, 52), (MarketData.Markets.Count, MarketData.AllKeys.Distinct().Count()));
    }

    [Fact]
    public void An_optional_series_says_why_it_is_absent_and_is_not_simulated()
    {
        var data = Open(folder.Root);
        Assert.False(data.TryLoad("set", out _, out string why));
        Assert.Matches(@"^set\.csv was not found.*Fetch https://\S+/SET\.csv and save it as set\.csv", why);
        Assert.Empty(data.Loaded);

        // Nor does an earlier simulation pass for the series.
        Assert.Equal(Origin.Simulated, data.Load("set").Origin);
        Assert.False(data.TryLoad("set", out _, out _));
        Assert.False(MarketData.Simulated().TryLoad("gold", out _, out why));
        Assert.Contains("simulated", why);
    }

    [Fact]
    public void What_is_missing_or_unreadable_is_left_out_and_named_and_the_rest_keep_their_order()
    {
        folder.Write("data/markets/set.csv", Set);
        folder.Write("data/toyota.csv", Bytes("<html>"));
        string mine = folder.Write("mine/acme.csv", Set);
        var batch = Open(folder.Root).LoadMany(mine, "nikkei", "SET", "toyota", folder.PathOf("none.csv"), "set", mine);
        Assert.Equal([("acme.csv", Origin.UsersOwn), ("set", Origin.Pinned)], batch.Series.Select(series => (series.Key, series.Origin)));
        Assert.Equal(["nikkei", "toyota", "none.csv"], batch.LeftOut.Select(absent => absent.Key));
        Assert.Contains("web page", batch.LeftOut[1].Reason);
        Assert.Contains(batch.Summarise().Facts, fact => fact.Item1 == "nikkei: left out");
        Assert.False(batch.IsSimulated);
    }

    [Fact]
    public void With_no_data_at_all_the_missing_are_simulated_and_the_unreadable_are_not()
    {
        folder.Write("data/toyota.csv", Bytes("<html>"));
        var batch = Open(folder.Root).LoadMany("set", "toyota");
        Assert.Equal(("set", "toyota", true), (Assert.Single(batch.Series).Key, Assert.Single(batch.LeftOut).Key, batch.IsSimulated));
        Assert.Equal("1 SIMULATED", batch.Summarise().Facts[0].Item1);
    }

    [Fact]
    public void Simulated_markets_move_together_without_being_copies_and_sit_beside_a_users_file()
    {
        var batch = MarketData.Simulated().LoadMany("jp-7201", "jp-7267", folder.Write("acme.csv", Set));
        Assert.Equal([Origin.Simulated, Origin.Simulated, Origin.UsersOwn], batch.Series.Select(series => series.Origin));
        Assert.InRange(Correlation.Pearson(batch.Series[0].Prices.LogReturns().Values, batch.Series[1].Prices.LogReturns().Values), 0.2, 0.6);
    }

    [Fact]
    public void A_pinned_market_is_cut_at_its_last_trusted_day_and_a_users_newer_file_is_not()
    {
        var real = Catalogue.Embedded.Series.Single(series => series.Key == "bel20");
        var catalogue = Value with { Series = [real with { Parts = Pin(real.Parts, ["2019-09-27,10\n"]) }] };
        folder.Write("data/bel20.csv", Bytes("Date,Close\n2019-09-27,10\n2019-09-30,11\n2019-09-30,11\n"));
        Assert.Equal([10], Open(catalogue, folder.Root).Load("bel20").Prices.Values);
        folder.Write("data/bel20.csv", Bytes("Date,Close\n2019-09-27,9\n2024-09-30,11\n"));
        Assert.Equal([9, 11], Open(catalogue, folder.Root).Load("bel20").Prices.Values);
    }

    [Fact]
    public async Task However_many_threads_ask_only_a_few_files_download_at_once()
    {
        var release = new TaskCompletionSource();
        using var server = new LoopbackServer(async (connection, stop) =>
        {
            await release.Task.WaitAsync(stop);
            await Send(Set)(connection, stop);
        });
        var downloader = DownloaderFor(server.Port);
        Task<byte[]>[] fetches = [.. Catalogue.Embedded.Files.Take(9).Select(file => Task.Factory.StartNew(
            () => downloader.Fetch(file), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default))];
        Assert.True(SpinWait.SpinUntil(() => server.Requests >= Downloader.AtOnce, TimeSpan.FromSeconds(10)));
        await Task.Delay(200);
        Assert.Equal(Downloader.AtOnce, server.Requests);
        release.SetResult();
        Assert.All(await Task.WhenAll(fetches), content => Assert.Equal(Set, content));
    }
}
