using System.Runtime.CompilerServices;

namespace Hindcast.Baselines.Estimation;

/// <summary>All the coefficients of a volatility model.</summary>
internal sealed record Equations(MeanEquation Mean, VarianceEquation Variance, InMean InMean, double RiskPremium)
{
    /// <summary>What <see cref="RiskPremium"/> multiplies.</summary>
    public double Risk(double variance) => InMean switch { InMean.None => 0, InMean.Variance => variance, _ => Math.Sqrt(variance) };

    /// <summary>The slope of <see cref="Risk"/>.</summary>
    public double RiskSlope(double variance) => InMean switch { InMean.None => 0, InMean.Variance => 1, _ => 0.5 / Math.Sqrt(variance) };
}

/// <summary>The shocks and variances of a volatility model, day by day. Fitting and forecasting run this one recursion.</summary>
internal sealed class VolatilityPath(double startVariance)
{
    private double[] shocks = [], variances = [], sizes = [], standardised = [], logVariances = [];

    /// <summary>Stands in for the days before the first.</summary>
    public double StartVariance => startVariance;

    public double LogStartVariance { get; } = Math.Log(startVariance);

    /// <summary>The number of returns seen. The variance of the day after them is known too.</summary>
    public int Days { get; private set; }

    /// <summary>Whether some variance had to be held back from overflow.</summary>
    public bool WasHeld { get; set; }

    public double[] Shocks => shocks;

    public double[] Variances => variances;

    /// <summary>What α weighs: u² for GARCH, |z| less its mean for EGARCH.</summary>
    public double[] Sizes => sizes;

    /// <summary>z = u/σ; EGARCH only.</summary>
    public double[] Standardised => standardised;

    /// <summary>ln σ²; EGARCH only.</summary>
    public double[] LogVariances => logVariances;

    public void Restart() => (Days, WasHeld) = (0, false);

    /// <summary>Takes in the returns not yet seen and gives the expected return of the day after them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Extend(Equations equations, ReadOnlySpan<double> returns)
    {
        Reserve(returns.Length + 1);
        var (mean, variance, _, riskPremium) = equations;
        for (int t = Math.Min(Days, returns.Length); ; t++)
        {
            variance.Advance(this, t);
            double expected = mean.Expected(returns, shocks, t);
            if (riskPremium != 0)
            {
                expected += riskPremium * equations.Risk(variances[t]);
            }

            if (t == returns.Length)
            {
                Days = t;
                return expected;
            }

            shocks[t] = t < mean.Order ? 0 : returns[t] - expected;
        }
    }

    /// <summary>−½ Σ (ln 2π + ln σₜ² + uₜ²/σₜ²).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double LogLikelihood()
    {
        // Logarithms are the dearest part, so variances are multiplied up until the product nears the range of a double.
        double sum = Days * Math.Log(2 * Math.PI), product = 1;
        for (int t = 0; t < Days; t++)
        {
            sum += shocks[t] * shocks[t] / variances[t];
            product *= variances[t];
            if (product is < 1e-100 or > 1e100)
            {
                (sum, product) = (sum + Math.Log(product), 1);
            }
        }

        return -(sum + Math.Log(product)) / 2;
    }

    private void Reserve(int days)
    {
        if (days > shocks.Length)
        {
            int length = Math.Max(days, 2 * shocks.Length);
            Array.Resize(ref shocks, length);
            Array.Resize(ref variances, length);
            Array.Resize(ref sizes, length);
            Array.Resize(ref standardised, length);
            Array.Resize(ref logVariances, length);
        }
    }
}
