using System.Runtime.CompilerServices;

namespace Hindcast.Baselines.Estimation;

/// <summary>The shocks and variances of a volatility model, day by day. Fitting and forecasting run this one recursion.</summary>
internal sealed class VolatilityPath(double startVariance)
{
    // These only keep the arithmetic finite. A forecast is held in the much narrower range that the data support.
    public const double LeastShare = 1e-9;
    public const double MostShare = 1e6;

    private readonly bool followsRange;
    private double[] shocks = [], variances = [], sizes = [], standardised = [], logVariances = [];
    private double least = LeastShare * startVariance;
    private double most = MostShare * startVariance;
    private VarianceRange range;

    /// <summary>A path for forecasts, whose variance is held in a range.</summary>
    public VolatilityPath(double startVariance, VarianceRange range) : this(startVariance)
    {
        this.range = range;
        followsRange = true;
        most = range.Most;
    }

    /// <summary>Stands in for the days before the first.</summary>
    public double StartVariance { get; } = startVariance;

    public double LogStartVariance { get; } = Math.Log(startVariance);

    /// <summary>The number of returns seen. The variance of the day after them is known too.</summary>
    public int Days { get; private set; }

    /// <summary>The last day whose variance had to be held; null if none.</summary>
    public int? LastHeld { get; private set; }

    /// <summary>If set, EGARCH takes |z| as these signs times z, so that second differences do not straddle its kinks.</summary>
    public int[]? Signs { get; init; }

    public double[] Shocks => shocks;

    public double[] Variances => variances;

    /// <summary>What α weighs: u² for GARCH, |z| less its mean for EGARCH.</summary>
    public double[] Sizes => sizes;

    /// <summary>z = u/σ; EGARCH only.</summary>
    public double[] Standardised => standardised;

    /// <summary>ln σ²; EGARCH only.</summary>
    public double[] LogVariances => logVariances;

    /// <summary>A path with a start variance of 1 whose columns, of exactly this many days, the caller fills.</summary>
    public static VolatilityPath Blank(int days)
    {
        var path = new VolatilityPath(startVariance: 1);
        path.Reserve(days);
        return path;
    }

    public void Restart()
    {
        Days = 0;
        LastHeld = null;
    }

    /// <summary>Takes in the returns not yet seen and gives the expected return of the day after them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Extend(Equations equations, ReadOnlySpan<double> returns)
    {
        Reserve(returns.Length + 1);
        var (mean, variance, _, riskPremium, _) = equations;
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
            if (followsRange)
            {
                range.Observe(returns, shocks, t);
                least = Math.Max(range.Least, LeastShare * StartVariance);
                most = range.Most;
            }
        }
    }

    /// <summary>Sets the variance of day t, or the nearest that is allowed. Returns whether it was allowed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TrySetVariance(int t, double variance)
    {
        if (variance >= least && variance <= most)
        {
            variances[t] = variance;
            return true;
        }

        variances[t] = variance < least ? least : most;
        LastHeld = t;
        return false;
    }

    public double LogLikelihood(double? freedom) => ShockDensity.LogLikelihood(shocks.AsSpan(0, Days), variances, freedom);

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
