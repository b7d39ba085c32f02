using Hindcast.Series;
using MathNet.Numerics.Statistics;

namespace Hindcast.Papers.YourData;

/// <summary>Marks of how prices are quoted that make returns predictable with nothing to be gained.</summary>
internal static class PriceCautions
{
    // A short test period is judged with the rows before it.
    private const int FewestRows = 250;
    private const int FewestMoves = 20;

    private const double StaleShare = 0.2;
    private const double CoarseShare = 0.6;

    // Over some years the major indices' rank autocorrelations lie between about −0.1 and 0.2.
    private const double Reversing = -0.12;
    private const double Lagging = 0.22;

    public static IReadOnlyList<string> Of(History history, int testDays, bool anyGain)
    {
        var recent = history[^Math.Min(Math.Max(testDays, FewestRows) + 1, history.Count)..];
        if (recent.Count <= FewestMoves)
        {
            return [];
        }

        return [.. new[] { CoarseTicks(recent.Prices), Dependence(recent.Returns, anyGain), Stale(recent.Returns) }.OfType<string>()];
    }

    private static string? CoarseTicks(TimeSeries prices)
    {
        var moves = prices.Values.Zip(prices.Values.Skip(1), (from, to) => Math.Abs(to - from)).Where(move => move > 0).ToList();
        var sizes = moves.CountBy(move => Invariant($"{move:G6}")).Select(size => size.Value);
        double share = sizes.OrderDescending().Take(2).Sum() / (double)moves.Count;
        return moves.Count >= FewestMoves && share >= CoarseShare
            ? Invariant($"The price moves in coarse ticks: {100 * share:F0}% of its moves have one of two sizes. ")
                + "A model can gain by predicting the rounding."
            : null;
    }

    // Ranks keep the few wild days of a crash from deciding. Once a model has gained, less evidence is asked for.
    private static string? Dependence(TimeSeries returns, bool anyGain)
    {
        var (mean, deviation) = returns.Values.MeanStandardDeviation();
        if (deviation <= 1e-4 * Math.Abs(mean))
        {
            return null;
        }

        double[] ranks = returns.Values.Select(value => Math.Round(value / deviation, 7)).Ranks();
        double correlation = Correlation.Pearson(ranks[1..], ranks[..^1]);
        bool clear = Math.Abs(correlation) * Math.Sqrt(ranks.Length) >= (anyGain ? 3 : 4);
        string measured = Invariant($"the one before (rank autocorrelation {correlation:F2})");
        return correlation switch
        {
            <= Reversing when clear => $"Each move tends to reverse {measured}, as in a bounce between bid and ask. "
                + "A gain from a bounce is lost to the spread.",
            >= Lagging when clear => $"Each move tends to follow {measured}, as in stale or averaged prices. "
                + "No one can trade at such a price.",
            _ => null,
        };
    }

    private static string? Stale(TimeSeries returns) => returns.Values.Average(value => value == 0 ? 1.0 : 0) is >= StaleShare and var share
        ? Invariant($"The price is unchanged in {100 * share:F0}% of the last {returns.Count} rows, so it may be stale. ")
            + "A stale price catches up late, and that looks like skill."
        : null;
}
