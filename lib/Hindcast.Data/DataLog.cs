using System.Collections.Immutable;

namespace Hindcast.Data;

/// <summary>The series that any <see cref="MarketData"/> in this process has loaded, so that a report can say what its results rest on.</summary>
internal static class DataLog
{
    private static ImmutableList<SourcedSeries> loaded = [];

    /// <summary>Each distinct series once, in the order of their keys.</summary>
    public static IReadOnlyList<SourcedSeries> Loaded => [.. loaded.OrderBy(series => series.Key, StringComparer.Ordinal)];

    /// <summary>Whether any of them is simulated.</summary>
    public static bool AnySimulated => loaded.Exists(series => series.Origin == Origin.Simulated);

    /// <summary>Whether any of them is a stand-by.</summary>
    public static bool AnyStandBy => loaded.Exists(series => series.Origin == Origin.StandBy);

    internal static void Add(SourcedSeries series) => ImmutableInterlocked.Update(
        ref loaded, log => log.Exists(known => known.Key == series.Key && known.Fingerprint == series.Fingerprint) ? log : log.Add(series));
}
