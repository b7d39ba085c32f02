using Hindcast.Evaluation;
using Hindcast.Series;

namespace Hindcast.Papers.YourData;

/// <summary>Which days a <see cref="Tournament"/> scores, and how its models are fitted. Lengths are in rows, to suit any frequency.</summary>
public sealed record TournamentRules
{
    /// <summary>The first day that is forecast. If null, the last quarter of the rows are.</summary>
    public DateOnly? From { get; init; }

    /// <summary>The rows between refits. If null, the test period is cut into four.</summary>
    public int? RefitEvery { get; init => field = value is { } rows ? Require.AtLeast(rows, 1, "The number of rows between refits") : null; }

    /// <summary>How many of the latest rows each fit learns from. If null, all of them.</summary>
    public int? Window { get; init => field = value is { } rows ? Require.AtLeast(rows, 2, "The number of rows in the training window") : null; }

    /// <summary>The fewest rows that must come before the test period. With fewer than the default, most models cannot be fitted at all.</summary>
    public int FewestTrainingRows { get; init; } = 10;

    /// <summary>The accepted chance of calling any model better or worse by luck.</summary>
    public double Significance { get; init => field = Require.Between(value, 0, 1, nameof(Significance)); } = 0.05;

    /// <summary>The position of the first forecast. The first row has no return, so it is never forecast.</summary>
    internal int FirstPosition(TimeSeries prices)
    {
        Require.That(prices.Count >= 2, $"{prices.Name} has too few rows: one price gives no return to forecast.");
        int first = Math.Max(From is { } from ? prices.CountBefore(from) : prices.Count - Math.Max(prices.Count / 4, 1), 1);
        Require.That(first < prices.Count, $"There is nothing to forecast from {From:O}: {prices.Name} runs from {prices.Period}. Start the test earlier.");
        Require.That(first >= FewestTrainingRows, Invariant(
            $"There are too few rows to learn from: {prices.Name} has {first} before {prices.Dates[first]:O}, and {FewestTrainingRows} are needed. ")
            + "Use a longer file, or start the test later.");
        return first;
    }

    internal WalkForward Walk(int testRows)
    {
        var refitEvery = Interval.Observations(RefitEvery ?? ((testRows + 3) / 4));
        return Window is { } rows ? WalkForward.Rolling(Interval.Observations(rows), refitEvery) : WalkForward.Expanding(refitEvery);
    }
}
