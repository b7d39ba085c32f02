namespace Hindcast.Baselines.Estimation;

/// <summary>
/// <see cref="VolatilityLikelihood"/> for ARCH and GARCH with no in-mean term. Their shocks do not depend on the variances,
/// so each lag is one pass over a whole column, which is several times as quick as going day by day.
/// </summary>
/// <param name="form">Any equations of the model's form. They say what the coordinates of a point mean.</param>
/// <param name="returns">In units in which the start variance is 1.</param>
internal sealed class GarchLikelihood(Equations form, double[] returns) : ISlopedLoss
{
    private readonly int startDays = form.Variance.StartDays;
    private readonly VolatilityPath path = VolatilityPath.Blank(returns.Length);
    private readonly double[] shockSlopes = new double[returns.Length];
    private readonly double[] varianceSlopes = new double[returns.Length];
    private readonly double[] squareSlopes = new double[returns.Length];

    public double Value(double[] point)
    {
        if (form.At(point) is not { } equations)
        {
            return double.PositiveInfinity;
        }

        var mean = equations.Mean;
        ConditionalLeastSquares.Residuals(returns, mean.Intercept, [.. mean.Ar], [.. mean.Ma], path.Shocks.AsSpan(mean.Order));
        FillVariances(equations.Variance);
        double loss = -ShockDensity.LogLikelihood(path.Shocks, path.Variances, equations.Freedom) / returns.Length;
        return double.IsFinite(loss) && !Vectors.AnyAbove(path.Variances, VolatilityPath.MostShare) ? loss : double.PositiveInfinity;
    }

    public double[] Gradient(double[] point)
    {
        var equations = form.At(point)!;
        var variance = equations.Variance;
        ShockDensity.LossSlopes(path.Shocks, path.Variances, equations.Freedom, shockSlopes, varianceSlopes);
        Vectors.InvertMovingAverageBackwards([.. variance.Variances.Select(beta => -beta)], varianceSlopes.AsSpan(startDays));

        // What each start day and each squared shock does to the later variances.
        Array.Clear(squareSlopes);
        for (int lag = 1; lag <= variance.Shocks.Count; lag++)
        {
            var earlier = squareSlopes.AsSpan((startDays - lag)..^lag);
            Vectors.AddScaled(earlier, 2 * variance.Shocks[lag - 1], varianceSlopes.AsSpan(startDays), earlier);
        }

        for (int lag = 1; lag <= variance.Variances.Count; lag++)
        {
            var earlier = varianceSlopes.AsSpan((startDays - lag)..Math.Min(startDays, returns.Length - lag));
            Vectors.AddScaled(earlier, variance.Variances[lag - 1], varianceSlopes.AsSpan(startDays), earlier);
        }

        Vectors.Multiply(squareSlopes, path.Shocks, squareSlopes);
        Vectors.AddScaled(shockSlopes, 1, squareSlopes, shockSlopes);
        Vectors.InvertMovingAverageBackwards([.. equations.Mean.Ma], shockSlopes);
        Array.Clear(shockSlopes, 0, equations.Mean.Order);
        return VolatilityLikelihood.Collect(equations, returns, path, new(shockSlopes, varianceSlopes, RiskPremium: 0), point.Length);
    }

    private void FillVariances(VarianceEquation variance)
    {
        double atStart = variance.Constant + variance.Persistence;
        var later = path.Variances.AsSpan(startDays);
        path.Variances.AsSpan(0, startDays).Fill(atStart);
        later.Fill(variance.Constant);
        Vectors.Multiply(path.Shocks, path.Shocks, path.Sizes);
        for (int lag = 1; lag <= variance.Shocks.Count; lag++)
        {
            Vectors.AddScaled(later, variance.Shocks[lag - 1], path.Sizes.AsSpan(startDays - lag), later);
        }

        // The filter starts from zeros, so what the start days pass on is added first.
        for (int day = 0; day < variance.Variances.Count; day++)
        {
            later[day] += atStart * variance.Variances.Skip(day).Sum();
        }

        Vectors.InvertMovingAverage([.. variance.Variances.Select(beta => -beta)], later);
    }
}
