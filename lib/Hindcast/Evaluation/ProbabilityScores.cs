namespace Hindcast.Evaluation;

/// <summary>
/// How well a backtest's probabilities foretold the cluster of each return. The only rival is the unconditional
/// frequencies of the same clusters, because scores on different clusters measure different things.
/// </summary>
public sealed class ProbabilityScores : ISummarised
{
    private const string RivalName = "Unconditional frequencies";

    private readonly Backtest backtest;

    /// <summary>Scores a backtest in which every forecast has probabilities, bar the days that no fit served.</summary>
    public ProbabilityScores(Backtest backtest)
    {
        this.backtest = backtest.FittedDays;
        foreach (var day in this.backtest.Days)
        {
            if (day.Forecast.Probabilities is not { } given || !IsDistribution(given.Conditional, given) || !IsDistribution(given.Unconditional, given))
            {
                throw new HindcastException($"{backtest.Name} does not give, for {day.Date:O}, one probability for each cluster with a sum of 1.");
            }
        }
    }

    /// <summary>Minus the natural logarithm of the probability given to the cluster that came, which must not be zero.</summary>
    public Comparison LogScore => field ??= Compare((probabilities, state) => probabilities[state] > 0
        ? -Math.Log(Math.Min(probabilities[state], 1))
        : throw new HindcastException($"{backtest.Name} gave probability 0 to a cluster that came, so its log score is infinite. Use add-one smoothing."));

    /// <summary>The summed squared gaps between the forecast and actual cumulative distributions, so a near miss costs less than a far one.</summary>
    public Comparison RankedProbabilityScore => field ??= Compare((probabilities, state) =>
    {
        double cumulative = 0, score = 0;
        for (int k = 0; k < probabilities.Count; k++)
        {
            cumulative += probabilities[k];
            score += Math.Pow(cumulative - (k >= state ? 1 : 0), 2);
        }

        return score;
    });

    /// <inheritdoc/>
    public Summary Summarise() => new($"Probabilities of {backtest.Name}",
    [
        ("Days", backtest.Days.Count), ("Log score", LogScore.ModelLosses.Values.Average()), ("Skill in log score (%)", LogScore.Skill),
        ("Ranked probability score", RankedProbabilityScore.ModelLosses.Values.Average()), ("Skill in ranked score (%)", RankedProbabilityScore.Skill),
    ]);

    private static bool IsDistribution(IReadOnlyList<double> values, StateProbabilities given) =>
        values.Count == given.Clusters.Count && values.All(value => value >= 0) && Math.Abs(values.Sum() - 1) < 1e-6;

    private Comparison Compare(Func<IReadOnlyList<double>, int, double> score)
    {
        static int StateOf(BacktestDay day) => day.Forecast.Probabilities!.Clusters.StateOf(day.ActualReturn);
        return new(
            backtest.Select(day => score(day.Forecast.Probabilities!.Conditional, StateOf(day))),
            backtest.Select(day => score(day.Forecast.Probabilities!.Unconditional, StateOf(day))).Named(RivalName));
    }
}
