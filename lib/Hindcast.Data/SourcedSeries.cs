using Hindcast.Series;

namespace Hindcast.Data;

/// <summary>What kind of values a series holds.</summary>
public enum Origin
{
    /// <summary>The real series that the catalogue names, verified by its fingerprint.</summary>
    Pinned,

    /// <summary>A user's file, which may hold anything.</summary>
    UsersOwn,

    /// <summary>Seeded random numbers that stand in for a series that was not found.</summary>
    Simulated,

    /// <summary>Another vendor's real prices, used because the pinned file could not be had. They earn no verdicts.</summary>
    StandBy,
}

/// <summary>A series with an account of where it came from. Its texts name files but no folders, so they can be published.</summary>
public sealed class SourcedSeries : ISummarised
{
    internal SourcedSeries(string key, TimeSeries prices, Origin origin, string source)
    {
        Key = key;
        Prices = prices;
        Origin = origin;
        Source = source;
    }

    /// <summary>The catalogue's key, or the name of a user's file.</summary>
    public string Key { get; }

    /// <summary>The values, under their name for display.</summary>
    public TimeSeries Prices { get; }

    /// <summary>Whether the values are pinned, a stand-by, a user's own or simulated.</summary>
    public Origin Origin { get; }

    /// <summary>The files that were read, in words. For a pinned series it is the same on every machine.</summary>
    public string Source { get; }

    /// <summary>Where this machine found a series of the catalogue, such as "the cache"; null if it was simulated or loaded by its path.</summary>
    public string? FoundIn { get; internal init; }

    /// <summary>The SHA-256, in hexadecimal, of one line <c>yyyy-MM-dd,value</c> for each observation. It does not depend on a file's format.</summary>
    public string Fingerprint => field ??= Fingerprints.Of(Prices);

    /// <summary>What a user should know before trusting the values.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>What is known to be odd about the pinned values themselves; null if nothing is.</summary>
    public string? Caveat { get; internal init; }

    /// <summary>Whether the series ends early, because a file that would extend it was not found.</summary>
    public bool IsPartial { get; internal init; }

    /// <summary>The days whose values are a reconstruction and not a published record; null if there are none.</summary>
    public Period? Reconstructed { get; internal init; }

    /// <summary>How a user's price file was read; null for any other source.</summary>
    public PriceFile? File { get; internal init; }

    /// <inheritdoc/>
    public Summary Summarise() => new(Prices.Name,
    [
        ("Origin", OriginInWords), ("Source", Source), ("Period", Prices.Period), ("Observations", Prices.Count), ("Fingerprint", Fingerprint[..12]),
        .. File?.Choices ?? [], .. Caveat is null ? [] : new (string, object?)[] { ("Caveat", Caveat) },
        .. Warnings.Select(warning => ("Warning", (object?)warning)),
    ]);

    /// <inheritdoc/>
    public override string ToString() => $"{Prices} ({OriginInWords})";

    internal string OriginInWords => Origin switch
    {
        Origin.Pinned => "pinned and verified",
        Origin.UsersOwn => "your own file",
        Origin.StandBy => "a STAND-BY for the pinned series",
        _ => "SIMULATED",
    };
}
