using MathNet.Numerics.Distributions;

namespace Hindcast.Evaluation;

/// <summary>
/// Diebold and Mariano's (1995) two-sided test that two forecasts have the same expected loss, with the small-sample
/// correction of Harvey, Leybourne and Newbold (1997). It equals R's <c>forecast::dm.test</c> with Bartlett weights.
/// </summary>
public static class DieboldMariano
{
    private const string Name = "Diebold–Mariano";

    /// <summary>The test for one-step forecasts, which takes the differences in loss to be uncorrelated.</summary>
    public static TestResult Test(Comparison comparison) => Test(comparison, horizon: 1);

    /// <summary>The test that allows the differences in loss to be correlated up to lag <paramref name="horizon"/> − 1.</summary>
    public static TestResult Test(Comparison comparison, int horizon)
    {
        var gains = comparison.Gains.Values;
        double n = gains.Count, h = Require.AtLeast(horizon, 1);
        if (n <= h)
        {
            return new(Name, "there are too few days");
        }

        if (SampleMean.Studentised(gains, horizon - 1) is not { } statistic)
        {
            return new(Name, "the difference in loss is the same on every day");
        }

        statistic *= Math.Sqrt((n + 1 - (2 * h) + (h * (h - 1) / n)) / n);
        return new(Name, statistic, 2 * StudentT.CDF(0, 1, n - 1, -Math.Abs(statistic)));
    }
}
