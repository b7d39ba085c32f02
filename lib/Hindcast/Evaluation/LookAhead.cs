using Hindcast.Series;

namespace Hindcast.Evaluation;

/// <summary>A forecast that depended on something not yet known.</summary>
/// <param name="AlteredFrom">The first day whose data were altered.</param>
/// <param name="Moved">The first forecast that moved, which is for that day or an earlier one.</param>
public sealed record Leak(DateOnly AlteredFrom, DateOnly Moved);

/// <summary>What a look-ahead check found.</summary>
/// <param name="Name">The name of the forecasts.</param>
/// <param name="Trials">How many altered futures were tried. The check stops at the first leak.</param>
/// <param name="Leak">The leak, or null if no forecast moved.</param>
public sealed record LookAheadResult(string Name, int Trials, Leak? Leak) : ISummarised
{
    /// <summary>Whether every forecast stayed put. A leak is proof of looking ahead; a pass is only evidence against it.</summary>
    public bool Passed => Leak is null;

    /// <inheritdoc/>
    public Summary Summarise() => new($"Look-ahead check of {Name}", Leak is null
        ? [("Passed", true), ("Futures tried", Trials)]
        : [("Passed", false), ("Data altered from", Leak.AlteredFrom), ("First forecast that moved", Leak.Moved)]);
}

/// <summary>Checks a whole procedure, from a full series to dated forecasts: alter the future, and see whether a past forecast moves.</summary>
public static class LookAhead
{
    /// <summary>
    /// Takes each of some forecast days, spread evenly from the first to the last, and replaces every series from that day on:
    /// once with a jump and a trend upwards, once downwards. No forecast for that day or an earlier one may change.
    /// </summary>
    /// <param name="history">All the data, the future included.</param>
    /// <param name="procedure">Every step from data to forecasts. It must take its data from its argument alone, and be repeatable.</param>
    /// <param name="cuts">From how many days to alter the data. Each costs two runs of the procedure.</param>
    /// <param name="seed">Fixes the altered futures.</param>
    public static LookAheadResult Check(History history, Func<History, Backtest> procedure, int cuts, int seed)
    {
        Require.AtLeast(cuts, 1);
        var original = procedure(history);
        int trials = 0;
        foreach (var cut in Spread(original, Math.Min(cuts, original.Days.Count)))
        {
            foreach (int direction in (int[])[1, -1])
            {
                var altered = AlteredFuture.From(cut, history, direction, Seeds.Generator(seed, trials++));
                if (FirstMoved(original, procedure(altered), cut) is { } moved)
                {
                    Require.That(
                        FirstMoved(original, procedure(history), cut) is null,
                        $"{original.Name} gives different forecasts from the same data, so it cannot be checked. Give its random numbers a seed.");
                    return new(original.Name, trials, new(cut, moved));
                }
            }
        }

        return new(original.Name, trials, null);
    }

    private static IEnumerable<DateOnly> Spread(Backtest backtest, int cuts) =>
        Enumerable.Range(0, cuts).Select(i => backtest.Days[(int)((long)i * (backtest.Days.Count - 1) / Math.Max(cuts - 1, 1))].Date);

    // A forecast that appears or vanishes has moved too: the future then chose which days are scored.
    private static DateOnly? FirstMoved(Backtest original, Backtest altered, DateOnly cut)
    {
        var before = original.Days.ToLookup(day => day.Date, day => day.Forecast);
        var after = altered.Days.ToLookup(day => day.Date, day => day.Forecast);
        return original.Days.Concat(altered.Days).Select(day => day.Date).Distinct()
            .Where(date => date <= cut && !Same([.. before[date].SelectMany(Numbers)], [.. after[date].SelectMany(Numbers)]))
            .Min(date => (DateOnly?)date);
    }

    private static bool Same(double[] first, double[] second) => first.Length == second.Length
        && first.Zip(second).All(pair => pair.First.Equals(pair.Second) || Math.Abs(pair.First - pair.Second) <= 1e-10 * Math.Max(Math.Abs(pair.First), 1));

    private static IEnumerable<double> Numbers(Forecast forecast) =>
    [
        forecast.Return, forecast.Variance ?? 0, forecast.Band?.Lower ?? 0, forecast.Band?.Upper ?? 0, forecast.Distribution?.Crps(0) ?? 0,
        .. forecast.Probabilities is { } states ? states.Conditional.Concat(states.Unconditional).Concat(states.Clusters.Edges) : [],
    ];
}
