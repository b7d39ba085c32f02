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
        var gradient = new double[point.Length];
        int next = 0;
        if (form.HasIntercept)
        {
            gradient[next++] = -Vectors.Sum(shockSlopes);
        }

        foreach (var (lags, series) in new[] { (form.Mean.Ar.Count, returns), (form.Mean.Ma.Count, path.Shocks) })
        {
            for (int lag = 1; lag <= lags; lag++)
            {
                gradient[next++] = -Vectors.Dot(shockSlopes.AsSpan(lag), series);
            }
        }

        if (form.InMean != InMean.None)
        {
            gradient[next++] = premiumSlope;
        }

        equations.Variance.Gradient(path, levelSlopes, gradient.AsSpan(next..^(form.Freedom is null ? 0 : 1)));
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
            double precision = 1 / variance;
            double pull = path.Shocks[t] * precision;

            // Fat tails expect large shocks, and so give them less weight.
            double weight = freedom is { } nu ? (nu + 1) / (nu - 2 + (path.Shocks[t] * pull)) : 1;
            double shockSlope = (weight * pull) - Lags.SumAhead(ma, shockSlopes, t);
            var (fromLaterDays, variancePerLevel) = equations.Variance.Retreat(path, t, laterLevelSlopes, ref shockSlope);
            shockSlopes[t] = t < zeroShocks ? 0 : shockSlope;

            double varianceSlope = (precision - (weight * pull * pull)) / 2;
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
}
