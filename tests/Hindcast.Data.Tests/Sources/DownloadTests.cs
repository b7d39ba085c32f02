using System.Diagnostics;
using Hindcast.Data.Sources;
using static Hindcast.Data.Tests.LoopbackServer;
using static Hindcast.Data.Tests.MadeCatalogue;

namespace Hindcast.Data.Tests;

public sealed class DownloadTests : IDisposable
{
    private static readonly Answer Cut = Send(Set[..20], headers: $"Content-Length: {Set.Length}");

    private static readonly Dictionary<string, Answer> Faults = new()
    {
        ["cut"] = Cut,
        ["cut, with no length stated"] = Send(Set[..^3], headers: "Content-Type: text/csv"),
        ["404"] = Send([], 404),
        ["429"] = Send([], 429),
        ["429 for an hour"] = Send([], 429, "Retry-After: 3600"),
        ["503"] = Send([], 503),
        ["web page"] = Send(Bytes("<!DOCTYPE html><title>Sign in</title>")),
        ["changed"] = Send(Bytes("date,close\n2008-12-29,10\n2008-12-30,11.6\n")),
        ["huge"] = Send([], headers: "Content-Length: 9000000000"),
    };

    private readonly ScratchFolder folder = new();

    private string[] Cached => Directory.Exists(folder.PathOf("cache")) ? [.. Directory.GetFiles(folder.PathOf("cache")).Select(Path.GetFileName)] : [];

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_download_shows_progress_is_kept_byte_for_byte_and_is_not_repeated()
    {
        using var server = new LoopbackServer(Send(Set));
        var progress = new Reports();
        Assert.Equal("a download", Open(folder.Root, DownloaderFor(server.Port) with { Progress = progress }).Load("set").FoundIn);
        Assert.Contains(new("set.csv", Set.Length, Set.Length), progress);
        Assert.True(progress[^1].Ended);
        Assert.Equal(Set, File.ReadAllBytes(folder.PathOf("cache/set.csv")));
        Assert.Equal(("the cache", 1), (Load(server).FoundIn, server.Requests));
    }

    [Theory]
    [InlineData("cut", 3, "was cut")]
    [InlineData("cut, with no length stated", 1, "not what the catalogue pins")]
    [InlineData("404", 1, "status 404")]
    [InlineData("429", 3, "status 429")]
    [InlineData("429 for an hour", 1, "wait 3600 seconds")]
    [InlineData("503", 3, "status 503")]
    [InlineData("web page", 1, "a web page")]
    [InlineData("changed", 1, "not what the catalogue pins")]
    [InlineData("huge", 1, "more than 32 MB")]
    public void A_failed_download_says_why_retries_only_what_may_pass_and_leaves_nothing(string fault, int requests, string cause)
    {
        using var server = new LoopbackServer(Faults[fault]);
        var series = Load(server);
        Assert.Equal((Origin.Simulated, requests), (series.Origin, server.Requests));
        Assert.Contains(cause, series.Warnings[0]);
        Assert.Empty(Cached);
    }

    [Fact]
    public void A_retry_waits_as_long_as_the_server_asks_and_starts_afresh()
    {
        using var server = new LoopbackServer(Send([], 429, "Retry-After: 1"), Cut, Send(Set));
        var watch = Stopwatch.StartNew();
        Assert.Equal((Origin.Pinned, 3), (Load(server).Origin, server.Requests));
        Assert.True(watch.Elapsed.TotalSeconds > 0.9);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_server_that_falls_silent_is_given_up(bool afterHeaders)
    {
        using var server = new LoopbackServer(async (connection, stop) =>
        {
            await (afterHeaders ? Cut(connection, stop) : Task.CompletedTask);
            await Task.Delay(Timeout.Infinite, stop);
        });
        var series = Open(folder.Root, DownloaderFor(server.Port) with { Silence = TimeSpan.FromMilliseconds(150) }).Load("set");
        Assert.Contains("took too long", series.Warnings[0]);
    }

    [Fact]
    public void A_host_that_never_answers_is_tried_for_one_file_only()
    {
        using var server = new LoopbackServer((_, _) => Task.CompletedTask);
        var data = Open(folder.Root, DownloaderFor(server.Port));
        Assert.Contains("could not be reached", data.Load("set").Warnings[0]);
        int tried = server.Requests;
        Assert.Contains("could not be reached", data.Load("toyota").Warnings[0]);
        Assert.Equal(tried, server.Requests);
    }

    [Fact]
    public void A_download_replaces_a_damaged_copy()
    {
        using var server = new LoopbackServer(Send(Set));
        folder.Write("cache/set.csv", Set[..25]);
        Assert.Equal(Origin.Pinned, Load(server).Origin);
        Assert.Equal(Set, File.ReadAllBytes(folder.PathOf("cache/set.csv")));
    }

    [Fact]
    public void An_archive_is_verified_by_its_series()
    {
        using var server = new LoopbackServer(Send(Archive("100.5")), Send([], 404), Send(Archive()), Send(Later));
        Assert.Equal(Origin.Simulated, Open(folder.Root, DownloaderFor(server.Port)).Load("nikkei").Origin);
        Assert.Empty(Cached);
        Assert.Equal([100, 101], Open(folder.Root, DownloaderFor(server.Port)).Load("nikkei").Prices.Values);
    }

    [Fact]
    public void With_a_cache_that_cannot_be_written_one_download_still_serves_both_of_its_series()
    {
        using var server = new LoopbackServer(Send(Toyota));
        folder.Write("cache", []);
        var data = Open(folder.Root, DownloaderFor(server.Port));
        Assert.Equal((20, 19, 1), (data.Load("toyota").Prices[0], data.Load("toyota-adjusted").Prices[0], server.Requests));
        Assert.Contains("HINDCAST_CACHE", Assert.Single(data.Load("toyota").Warnings));
    }

    [Fact]
    public async Task Two_processes_that_download_at_once_leave_one_whole_file()
    {
        var bothAsked = new TaskCompletionSource();
        using var server = new LoopbackServer(
            async (connection, stop) =>
            {
                await bothAsked.Task.WaitAsync(stop);
                await Send(Set)(connection, stop);
            },
            (connection, stop) =>
            {
                bothAsked.TrySetResult();
                return Send(Set)(connection, stop);
            });
        async Task<string> Run()
        {
            string[] arguments = [typeof(DownloadTests).Assembly.Location, "load", folder.Root, $"{server.Port}"];
            string dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
            using var process = Process.Start(new ProcessStartInfo(dotnet, arguments) { RedirectStandardOutput = true });
            return await process.StandardOutput.ReadToEndAsync();
        }

        Assert.Equal(["Pinned from a download", "Pinned from a download"], await Task.WhenAll(Run(), Run()));
        Assert.Equal(["set.csv"], Cached);
        Assert.Equal(Set, File.ReadAllBytes(folder.PathOf("cache/set.csv")));
    }

    [Fact]
    public void Every_address_names_a_commit_and_escapes_its_path()
    {
        var addresses = Catalogue.Embedded.Files.Select(file => file.Address().AbsoluteUri).ToList();
        Assert.All(addresses, address => Assert.Matches("^https://.*/[0-9a-f]{40}[/.]", address));
        Assert.Contains(addresses, address => address.EndsWith("/data/%5Enkx_d.csv", StringComparison.Ordinal));
    }

    private SourcedSeries Load(LoopbackServer server) => Open(folder.Root, DownloaderFor(server.Port)).Load("set");

    private sealed class Reports : List<DownloadProgress>, IProgress<DownloadProgress>
    {
        public void Report(DownloadProgress value) => Add(value);
    }
}
