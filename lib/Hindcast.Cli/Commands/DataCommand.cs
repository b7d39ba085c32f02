using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Nodes;
using Hindcast.Data;

namespace Hindcast.Cli.Commands;

/// <summary><c>hindcast data</c>: fetches what is missing, and lists every series of the catalogue.</summary>
internal static class DataCommand
{
    public static Command Create()
    {
        var command = new Command("data", "Fetch the market data that is missing, and list each series with its source, span and state.")
        {
            SharedOptions.Json, SharedOptions.Data, SharedOptions.Offline,
        };
        ReaderOptions.AddTo(command);
        command.SetAction(parsed => Run(Open(parsed), parsed.GetValue(SharedOptions.Json), Console.Out, Console.Error));
        return command;
    }

    /// <summary>The market that the options describe, with its downloads shown.</summary>
    public static MarketData Open(ParseResult parsed) => MarketData.Open(new()
    {
        DataFolder = parsed.GetValue(SharedOptions.Data),
        Offline = parsed.GetValue(SharedOptions.Offline),
        Reader = ReaderOptions.From(parsed),
        Progress = DownloadBar.OnStandardError,
    });

    /// <summary>One file that cannot be read does not stop the others from being fetched and listed.</summary>
    internal static int Run(MarketData data, bool json, TextWriter results, TextWriter messages)
    {
        List<Listing> listings = [];
        foreach (string key in MarketData.Keys)
        {
            try
            {
                listings.Add(Listing.Of(data.Load(key)));
            }
            catch (HindcastException failure)
            {
                listings.Add(new(key, "unreadable", null, [failure.Message]));
            }
        }

        results.WriteLine(json ? Json(listings) : Text(listings));
        foreach (var listing in listings)
        {
            listing.Notes.ForEach(note => messages.WriteLine($"{listing.Key}: {note}"));
        }

        bool missing = listings.Exists(listing => listing.State is "missing" or "partial");
        if (missing)
        {
            messages.WriteLine($"Notebooks simulate a missing series and give no verdicts on it. {MarketData.HowToGetRealSeries}");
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
        ["warnings"] = new JsonArray([.. listing.Notes.Select(note => JsonValue.Create(note))]),
    })]).ToJsonString(new JsonSerializerOptions { WriteIndented = true });

    private sealed record Listing(string Key, string State, SourcedSeries? Series, List<string> Notes)
    {
        // A stand-in's span and fingerprint are not shown, lest they be taken for the real ones.
        public static Listing Of(SourcedSeries series) => series.Origin == Origin.Simulated
            ? new(series.Key, "missing", null, [.. series.Warnings.SkipLast(1)])
            : new(series.Key, series.Origin == Origin.UsersOwn ? "yours" : series.IsPartial ? "partial" : "verified", series, [.. series.Warnings]);
    }
}
