using Hindcast.Data;

namespace Hindcast.Testing;

/// <summary>The pinned series, for tests that need them. Nothing is downloaded.</summary>
internal static class RealData
{
    private static readonly Lazy<string> WhyPapersAbsent = new(() =>
        Why(MarketData.Keys.Where(key => !Market.TryLoad(key, out var series, out _) || series is not { Origin: Origin.Pinned, IsPartial: false })));

    public static MarketData Market { get; } = MarketData.Open(new() { Offline = true });

    /// <summary>Why such tests must be skipped; null if each of the papers' series is here, whole and verified.</summary>
    public static string WhyAbsent => WhyPapersAbsent.Value;

    /// <summary>The same, with further keys. Their files are only looked for, so that a test which is not run reads none.</summary>
    public static string WhyAbsentWith(IEnumerable<string> keys) => WhyAbsent ?? Why(keys.Where(key => !Market.IsOnDisk(key)));

    private static string Why(IEnumerable<string> absent) => string.Join(", ", absent) is { Length: > 0 } keys
        ? $"Needs the real series {keys}. Run `hindcast data --all`, or name a folder that holds them in HINDCAST_DATA."
        : null;
}

/// <summary>A fact that is skipped, with the reason, where the papers' series or any of the further keys are absent.</summary>
internal sealed class RealDataFactAttribute : FactAttribute
{
    public RealDataFactAttribute(params string[] further) => Skip = RealData.WhyAbsentWith(further);
}

/// <summary>A theory that is skipped likewise.</summary>
internal sealed class RealDataTheoryAttribute : TheoryAttribute
{
    public RealDataTheoryAttribute(params string[] further) => Skip = RealData.WhyAbsentWith(further);
}

/// <summary>A fact that needs the whole catalogue, with its forty markets.</summary>
internal sealed class MarketsFactAttribute : FactAttribute
{
    public MarketsFactAttribute() => Skip = RealData.WhyAbsentWith(MarketData.AllKeys);
}

/// <summary>A theory that needs it too.</summary>
internal sealed class MarketsTheoryAttribute : TheoryAttribute
{
    public MarketsTheoryAttribute() => Skip = RealData.WhyAbsentWith(MarketData.AllKeys);
}
