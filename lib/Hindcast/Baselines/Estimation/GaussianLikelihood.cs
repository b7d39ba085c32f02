using System.Runtime.CompilerServices;

namespace Hindcast.Baselines.Estimation;

/// <summary>
/// Minus the log-likelihood per day of a volatility model, with its exact gradient from one pass backwards through the days.
/// A point is the variance's parameters, then φ, θ, any intercept and any risk premium.
/// </summary>
internal sealed class GaussianLikelihood : ISlopedLoss
{
    /// <summary>Residuals smaller than this are rounding error: the mean explains everything and the likelihood has no maximum.</summary>
    private const double LeastVariance = 1e-12;

    private readonly VolatilityModel model;
    private readonly double[] returns;
    private readonly VarianceEquation form;
    private readonly int varianceCount;
    private readonly VolatilityPath path = new(startVariance: 1);
    private readonly double[] shockSlopes, levelSlopes, laterLevelSlopes;

    /// <summary>Takes returns in units in which the start variance is 1.</summary>
    public GaussianLikelihood(VolatilityModel model, double[] returns)
    {
        this.model = model;
        this.returns = returns;
        form = model.Volatility.FirstGuess();
        varianceCount = form.Parameters.Length;
        (shockSlopes, levelSlopes, laterLevelSlopes) = (new double[returns.Length], new double[returns.Length], new double[returns.Length]);
    }

    /// <summary>Starts from the least-squares mean, whose residuals also fix the start variance during the search.</summary>
    public static (Equations Equations, bool Converged) Fit(VolatilityModel model, ReadOnlySpan<double> returns)
    {
        // A mean that stopped at the edge of invertibility would leave the search no room to move, so it starts from zero instead.
        var leastSquares = ConditionalLeastSquares.Fit(model.Mean, returns) is (var fitted, true)
            ? fitted
            : new(0, new double[model.Mean.P], new double[model.Mean.Q]);
        double startVariance = StartVariance(leastSquares, returns), size = Math.Sqrt(startVariance);
        var scaled = new double[returns.Length];
        Vectors.AddScaled(scaled, 1 / size, returns, scaled);

        var loss = new GaussianLikelihood(model, scaled);
        double[] meanStart =
        [
            .. leastSquares.Ar, .. leastSquares.Ma,
            .. Enumerable.Repeat(leastSquares.Intercept / size, model.Mean.HasIntercept ? 1 : 0),
            .. Enumerable.Repeat(0.0, model.InMean == InMean.None ? 0 : 1),
        ];
        double[] start = [.. loss.form.Parameters.Select(parameter => parameter.Value), .. meanStart];
        double[] least = [.. loss.form.Parameters.Select(parameter => parameter.Least), .. meanStart.Select(_ => double.NegativeInfinity)];
        var (point, converged) = startVariance > LeastVariance ? BoundedBfgs.Minimise(loss, start, least) : (start, false);

        var (mean, variance, inMean, riskPremium) = loss.EquationsAt(point)!;
        double unscaledPremium = inMean == InMean.Variance ? riskPremium / size : riskPremium;
        return (new(new(mean.Intercept * size, mean.Ar, mean.Ma), variance.Scaled(size), inMean, unscaledPremium), converged);
    }

    public static double StartVariance(MeanEquation mean, ReadOnlySpan<double> returns) =>
        Math.Max(ConditionalLeastSquares.SumOfSquares(mean, returns) / returns.Length, LeastVariance);

    public double Value(double[] point)
    {
        if (EquationsAt(point) is not { } equations)
        {
            return double.PositiveInfinity;
        }

        path.Restart();
        path.Extend(equations, returns);
        double loss = -path.LogLikelihood() / returns.Length;
        return double.IsFinite(loss) && !path.WasHeld ? loss : double.PositiveInfinity;
    }

    public double[] Gradient(double[] point)
    {
        var equations = EquationsAt(point)!;
        double premiumSlope = Retreat(equations);
        var gradient = new double[point.Length];
        equations.Variance.Gradient(path, levelSlopes, gradient.AsSpan(0, varianceCount));

        int next = varianceCount;
        foreach (var (lags, series) in new[] { (model.Mean.P, returns), (model.Mean.Q, path.Shocks) })
        {
            for (int lag = 1; lag <= lags; lag++)
            {
                gradient[next++] = -Vectors.Dot(shockSlopes.AsSpan(lag), series);
            }
        }

        if (model.Mean.HasIntercept)
        {
            gradient[next] = -Vectors.Sum(shockSlopes);
        }

        if (model.InMean != InMean.None)
        {
            gradient[^1] = premiumSlope;
        }

        return [.. gradient.Select(slope => slope / returns.Length)];
    }

    /// <summary>Fills in the slope of the summed loss in each day's shock and level, last day first. Returns its slope in the risk premium.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Retreat(Equations equations)
    {
        double[] ma = [.. equations.Mean.Ma];
        int zeroShocks = equations.Mean.Order, startDays = equations.Variance.StartDays;
        double premiumSlope = 0;
        for (int t = returns.Length - 1; t >= 0; t--)
        {
            double variance = path.Variances[t], precision = 1 / variance, pull = path.Shocks[t] * precision;
            double shockSlope = pull - Lags.SumAhead(ma, shockSlopes, t);
            var (fromLaterDays, variancePerLevel) = equations.Variance.Retreat(path, t, laterLevelSlopes, ref shockSlope);
            shockSlopes[t] = t < zeroShocks ? 0 : shockSlope;

            double varianceSlope = (precision - (pull * pull)) / 2;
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

    private Equations? EquationsAt(double[] point)
    {
        int p = model.Mean.P, q = model.Mean.Q;
        double[] mean = point[varianceCount..];
        double intercept = model.Mean.HasIntercept ? mean[p + q] : 0, riskPremium = model.InMean == InMean.None ? 0 : mean[^1];
        return point.All(double.IsFinite) && MeanEquation.IsInvertible(mean.AsSpan(p, q)) && form.With(point.AsSpan(0, varianceCount)) is { } variance
            ? new(new(intercept, mean[..p], mean[p..(p + q)]), variance, model.InMean, riskPremium)
            : null;
    }
}
