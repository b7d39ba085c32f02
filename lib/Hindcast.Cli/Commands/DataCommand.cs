using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Nodes;
using Hindcast.Data;
using Hindcast.Data.Sources;

namespace Hindcast.Cli.Commands;

/// <summary><c>hindcast data</c>: fetches what is missing, and lists the papers' series, or others of the catalogue.</summary>
internal static class DataCommand
{
    public static Command Create()
    {
        var named = new Argument<string[]>("keys") { Description = "The series to fetch, such as gold or sp500 (default: the papers')." };
        var all = new Option<bool>("--all") { Description = "Every series of the catalogue, with the forty other markets (22 MB)." };
        var command = new Command("data", "Fetch the market data that is missing, and list each series with its source, span and state.")
        {
            named, all, SharedOptions.Json, SharedOptions.Data, SharedOptions.Offline,
        };
        ReaderOptions.AddTo(command);
        command.SetAction(parsed =>
        {
            var keys = Chosen(parsed.GetValue(named) ?? [], parsed.GetValue(all));
            var bar = DownloadBar.OnStandardError;
            var options = OptionsOf(parsed, bar);
            var data = MarketData.Open(options);
            bar.Expected = keys.Count(key => !data.IsOnDisk(key));
            return Run(data, keys, Places.From(options).Cache, parsed.GetValue(SharedOptions.Json));
        });
        return command;
    }

    /// <summary>The market that the options describe, with its downloads shown.</summary>
    public static MarketData Open(ParseResult parsed) => MarketData.Open(OptionsOf(parsed, DownloadBar.OnStandardError));

    private static MarketDataOptions OptionsOf(ParseResult parsed, DownloadBar bar) => new()
    {
        DataFolder = parsed.GetValue(SharedOptions.Data),
        Offline = parsed.GetValue(SharedOptions.Offline),
        Reader = ReaderOptions.From(parsed),
        Progress = bar,
    };

    private static IReadOnlyList<string> Chosen(string[] named, bool all)
    {
        var known = MarketData.AllKeys;
        if (named.Except(known, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } unknown)
        {
            throw new HindcastException($"There is no series \"{unknown}\". The keys are: {string.Join(", ", known)}.");
        }

        return all ? known : named.Length > 0 ? [.. known.Intersect(named, StringComparer.OrdinalIgnoreCase)] : MarketData.Keys;
    }

    // One file that cannot be read does not stop the others from being fetched and listed.
    private static int Run(MarketData data, IReadOnlyList<string> keys, string cache, bool json)
    {
        List<Listing> listings = [.. data.AttemptAll(keys).Select(Listing.Of)];
        Console.WriteLine(json ? Json(listings) : Text(listings));
        foreach (var listing in listings)
        {
            listing.Notes.ForEach(note => Console.Error.WriteLine($"{listing.Key}: {note}"));
        }

        foreach (var caveat in listings.Where(listing => listing.Series?.Caveat is not null).GroupBy(listing => listing.Series!.Caveat))
        {
            Console.Error.WriteLine($"{string.Join(", ", caveat.Select(listing => listing.Key))}: {caveat.Key}");
        }

        bool missing = listings.Exists(listing => listing.State is "missing" or "partial" or "stand-by");
        if (missing)
        {
            Console.Error.WriteLine("Notebooks simulate or leave out a missing series, and give no verdicts on it or on a stand-by.");
            Console.Error.WriteLine($"{MarketData.HowToGetRealSeries} A file that you fetch yourself may also go in the cache: {cache}");
        }

        return listings.Exists(listing => listing.State == "unreadable") ? ExitCode.BadInput : missing ? ExitCode.Failure : ExitCode.Success;
    }

    private static string Text(List<Listing> listings)
    {
        string[][] rows =
        [
            ["series", "name", "state", "span", "rows", "found in", "source"],
            .. listings.Select(listing => listing.Series is { } series
                ? [listing.Key, series.Prices.Name, listing.State, $"{series.Prices.Period}", $"{series.Prices.Count}", series.FoundIn ?? "", series.Source]
                : new[] { listing.Key, "", listing.State }),
        ];
        int Width(int column) => rows.Max(row => row.ElementAtOrDefault(column)?.Length ?? 0);
        return string.Join(Environment.NewLine, rows.Select(row => string.Join("  ", row.Select((cell, column) => cell.PadRight(Width(column)))).TrimEnd()));
    }

    private static string Json(List<Listing> listings) => new JsonArray([.. listings.Select(listing => new JsonObject
    {
        ["key"] = listing.Key,
        ["name"] = listing.Series?.Prices.Name,
        ["state"] = listing.State,
        ["from"] = JsonValue.Create(listing.Series?.Prices.Dates[0]),
        ["to"] = JsonValue.Create(listing.Series?.Prices.Dates[^1]),
        ["rows"] = listing.Series?.Prices.Count,
        ["foundIn"] = listing.Series?.FoundIn,
        ["source"] = listing.Series?.Source,
        ["fingerprint"] = listing.Series?.Fingerprint,
        ["caveat"] = listing.Series?.Caveat,
        ["warnings"] = new JsonArray([.. listing.Notes.Select(note => JsonValue.Create(note))]),
    })]).ToJsonString(new JsonSerializerOptions { WriteIndented = true });

    private sealed record Listing(string Key, string State, SourcedSeries? Series, List<string> Notes)
    {
        public static Listing Of(LoadAttempt attempt) => new(attempt.KeyOrPath, StateOf(attempt), attempt.Series, [.. attempt.Notes]);

        private static string StateOf(LoadAttempt attempt) => attempt.Series switch
        {
            null => attempt.IsMissing ? "missing" : "unreadable",
            { Origin: Origin.UsersOwn } => "yours",
            { Origin: Origin.StandBy } => "stand-by",
            { IsPartial: true } => "partial",
            _ => "verified",
        };
    }
}
