using Hindcast.Data;

namespace Hindcast.Testing;

/// <summary>The pinned series, for tests that need them. Nothing is downloaded.</summary>
internal static class RealData
{
    public static MarketData Market { get; } = MarketData.Open(new() { Offline = true });

    /// <summary>Why such tests must be skipped; null if every series is here, whole and verified.</summary>
    public static string WhyAbsent { get; } = FindWhyAbsent();

    private static string FindWhyAbsent()
    {
        string[] absent = [.. MarketData.Keys.Where(key => Market.Load(key) is not { Origin: Origin.Pinned, IsPartial: false })];
        return absent.Length == 0 ? null : $"Needs the real series {string.Join(", ", absent)}. {MarketData.HowToGetRealSeries}";
    }
}

/// <summary>A fact that is skipped, with the reason, where the real series are absent.</summary>
internal sealed class RealDataFactAttribute : FactAttribute
{
    public RealDataFactAttribute() => Skip = RealData.WhyAbsent;
}

/// <summary>A theory that is skipped, with the reason, where the real series are absent.</summary>
internal sealed class RealDataTheoryAttribute : TheoryAttribute
{
    public RealDataTheoryAttribute() => Skip = RealData.WhyAbsent;
}
