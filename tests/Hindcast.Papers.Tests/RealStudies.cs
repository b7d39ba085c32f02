using Hindcast.Papers.OutOfSample;
using Hindcast.Papers.Robustness;

namespace Hindcast.Papers.Tests;

/// <summary>The studies at their own settings on the real series, computed once for all tests.</summary>
internal static class RealStudies
{
    /// <summary>The tests that read the two large studies take turns, so that no result is computed twice.</summary>
    public const string Turns = "Real studies";

    private static readonly Lazy<IReadOnlyList<Ledger>> SharedLedgers = new(() => Studies.Ledgers(RealData.Market, Studies.Papers));
    private static readonly Lazy<OutOfSampleStudy> SharedLaterYears = new(() => new(RealData.Market, new()));
    private static readonly Lazy<RobustnessStudy> SharedRobustness = new(() => new(RealData.Market, new()));

    public static IReadOnlyList<Ledger> Ledgers => SharedLedgers.Value;

    public static OutOfSampleStudy LaterYears => SharedLaterYears.Value;

    public static RobustnessStudy Robustness => SharedRobustness.Value;
}
