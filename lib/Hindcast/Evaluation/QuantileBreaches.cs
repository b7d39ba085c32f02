using MathNet.Numerics.Distributions;

namespace Hindcast.Evaluation;

/// <summary>
/// The days on which the return fell below a forecast quantile, as in a backtest of value at risk. Each test is a likelihood ratio
/// with a chi-squared p-value, which is rough when few breaches are expected. A small p-value speaks against the model.
/// </summary>
public sealed class QuantileBreaches : ISummarised
{
    private readonly bool[] breached;

    /// <summary>Takes, for each day in order, whether the return fell below the quantile of the given probability, such as 0.01.</summary>
    public QuantileBreaches(IEnumerable<bool> breached, double probability)
    {
        this.breached = [.. breached];
        Require.That(Days > 0, "A quantile can be tested only on one or more days.");
        Probability = Require.Level(probability);
        Count = this.breached.Count(each => each);
    }

    /// <summary>The share of days on which a right quantile is breached.</summary>
    public double Probability { get; }

    /// <summary>The number of days.</summary>
    public int Days => breached.Length;

    /// <summary>The number of breaches.</summary>
    public int Count { get; }

    /// <summary>The share of days, from 0 to 1, with a breach.</summary>
    public double Rate => (double)Count / Days;

    /// <summary>Kupiec's (1995) test that breaches are as frequent as they should be.</summary>
    public TestResult Kupiec => Result("Kupiec", FrequencyRatio(), freedom: 1);

    /// <summary>Christoffersen's (1998) test that a breach makes the next day's neither more nor less likely.</summary>
    public TestResult Independence => Result("Christoffersen's independence", IndependenceRatio(), freedom: 1);

    /// <summary>Christoffersen's test of conditional coverage: the right frequency and independence together.</summary>
    public TestResult Christoffersen => Result("Christoffersen", FrequencyRatio() + IndependenceRatio(), freedom: 2);

    /// <inheritdoc/>
    public Summary Summarise() => new(Invariant($"Breaches of the {100 * Probability:G4}% quantile"),
    [
        ("Days", Days), ("Expected", Probability * Days), ("Breaches", Count),
        ("Kupiec p-value", Kupiec.PValue), ("Christoffersen p-value", Christoffersen.PValue),
    ]);

    private static TestResult Result(string name, double? ratio, int freedom)
    {
        if (ratio is null)
        {
            return new(name, "it needs a day after a breach and a day after none");
        }

        double statistic = Math.Max(ratio.Value, 0);
        return new(name, statistic, 1 - ChiSquared.CDF(freedom, statistic));
    }

    private static double LogLikelihood(int breaches, int days, double chance) =>
        (breaches > 0 ? breaches * Math.Log(chance) : 0) + (breaches < days ? (days - breaches) * Math.Log(1 - chance) : 0);

    private static double BestLogLikelihood(bool[] days)
    {
        int breaches = days.Count(each => each);
        return LogLikelihood(breaches, days.Length, (double)breaches / days.Length);
    }

    private double FrequencyRatio() => 2 * (BestLogLikelihood(breached) - LogLikelihood(Count, Days, Probability));

    private double? IndependenceRatio()
    {
        bool[] later = breached[1..];
        bool[] afterBreach = [.. later.Where((_, dayBefore) => breached[dayBefore])];
        bool[] afterNone = [.. later.Where((_, dayBefore) => !breached[dayBefore])];
        return afterBreach.Length > 0 && afterNone.Length > 0
            ? 2 * (BestLogLikelihood(afterBreach) + BestLogLikelihood(afterNone) - BestLogLikelihood(later))
            : null;
    }
}
