using Hindcast.Sweeps;

namespace Hindcast.Papers.Robustness;

/// <summary>One headline gain under every reading of its paper.</summary>
/// <param name="Name">The result.</param>
/// <param name="All">The sweep.</param>
/// <param name="Score">Its column that holds the gain, in per cent.</param>
/// <param name="SeesTest">Whether a reading uses the test days before it forecasts them.</param>
internal sealed record ReadingSet(string Name, SweepResult All, string Score, Func<SweepRow, bool> SeesTest)
{
    /// <summary>The readings that the papers describe.</summary>
    public IReadOnlyList<(string Name, Func<SweepRow, bool> Is)> Described { get; init; } = [];

    /// <summary>The gains that they print.</summary>
    public IReadOnlyList<(string Name, double Gain)> Printed { get; init; } = [];

    public SweepResult Blind => All.Where(row => !SeesTest(row));

    public SweepResult Sighted => All.Where(SeesTest);

    /// <summary>The gains of the readings that do not see the test days, lowest first.</summary>
    public IReadOnlyList<double> BlindGains => BlindScores(Score, _ => true);

    /// <summary>The same for any score, on some of those readings.</summary>
    public double[] BlindScores(string score, Func<SweepRow, bool> isRelevant) => [.. Blind.Where(isRelevant).Ranked(score).Select(row => row[score])];
}
