using System.Runtime.CompilerServices;

namespace Hindcast.Baselines.Estimation;

/// <summary>Minus the log-likelihood per day of a volatility model, with its exact gradient from one pass backwards through the days.</summary>
/// <param name="form">Any equations of the model's form. They say what the coordinates of a point mean.</param>
/// <param name="returns">In units in which the start variance is 1.</param>
internal sealed class VolatilityLikelihood(Equations form, double[] returns) : ISlopedLoss
{
    private readonly VolatilityPath path = new(startVariance: 1);
    private readonly double[] shockSlopes = new double[returns.Length];
    private readonly double[] levelSlopes = new double[returns.Length];
    private readonly double[] laterLevelSlopes = new double[returns.Length];

    public double Value(double[] point)
    {
        if (form.At(point) is not { } equations)
        {
            return double.PositiveInfinity;
        }

        path.Restart();
        path.Extend(equations, returns);
        double loss = -path.LogLikelihood(equations.Freedom) / returns.Length;
        return double.IsFinite(loss) && path.LastHeld is null ? loss : double.PositiveInfinity;
    }

    public double[] Gradient(double[] point)
    {
        var equations = form.At(point)!;
        double premiumSlope = Retreat(equations);
        return Collect(equations, returns, path, new(shockSlopes, levelSlopes, premiumSlope), point.Length);
    }

    /// <summary>The gradient in the parameters, from the slopes in each day's shock and level.</summary>
    public static double[] Collect(Equations equations, double[] returns, VolatilityPath path, Slopes slopes, int parameters)
    {
        var gradient = new double[parameters];
        int next = 0;
        if (equations.HasIntercept)
        {
            gradient[next++] = -Vectors.Sum(slopes.Shocks);
        }

        foreach (var (lags, series) in new[] { (equations.Mean.Ar.Count, returns), (equations.Mean.Ma.Count, path.Shocks) })
        {
            for (int lag = 1; lag <= lags; lag++)
            {
                gradient[next++] = -Vectors.Dot(slopes.Shocks.AsSpan(lag), series);
            }
        }

        if (equations.InMean != InMean.None)
        {
            gradient[next++] = slopes.RiskPremium;
        }

        equations.Variance.Gradient(path, slopes.Levels, gradient.AsSpan(next..^(equations.Freedom is null ? 0 : 1)));
        if (equations.Freedom is { } nu)
        {
            gradient[^1] = nu * nu * ShockDensity.FreedomSlope(path.Shocks.AsSpan(0, returns.Length), path.Variances, nu);
        }

        return Array.ConvertAll(gradient, slope => slope / returns.Length);
    }

    /// <summary>Fills in the slope of the summed loss in each day's shock and level, last day first. Returns its slope in the risk premium.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Retreat(Equations equations)
    {
        double[] ma = [.. equations.Mean.Ma];
        int zeroShocks = equations.Mean.Order;
        int startDays = equations.Variance.StartDays;
        double? freedom = equations.Freedom;
        double premiumSlope = 0;
        for (int t = returns.Length - 1; t >= 0; t--)
        {
            double variance = path.Variances[t];
            var (shockSlope, varianceSlope) = ShockDensity.LossSlopes(path.Shocks[t], variance, freedom);
            shockSlope -= Lags.SumAhead(ma, shockSlopes, t);
            var (fromLaterDays, variancePerLevel) = equations.Variance.Retreat(path, t, laterLevelSlopes, ref shockSlope);
            shockSlopes[t] = t < zeroShocks ? 0 : shockSlope;
            if (equations.InMean != InMean.None)
            {
                varianceSlope -= shockSlopes[t] * equations.RiskPremium * equations.RiskSlope(variance);
                premiumSlope -= shockSlopes[t] * equations.Risk(variance);
            }

            // A start day's variance owes nothing to the days before it.
            levelSlopes[t] = (varianceSlope * variancePerLevel) + fromLaterDays;
            laterLevelSlopes[t] = t < startDays ? 0 : levelSlopes[t];
        }

        return premiumSlope;
    }

    /// <summary>The slopes of the summed loss in each day's shock, in each day's level (σ² or ln σ²), and in the risk premium.</summary>
    public readonly record struct Slopes(double[] Shocks, double[] Levels, double RiskPremium);
}
