namespace Hindcast.Baselines.Estimation;

/// <summary>Finds the maximum of a volatility model's likelihood, from several starts where one is not safe.</summary>
internal static class VolatilitySearch
{
    /// <summary>Residuals smaller than this are rounding error: the mean explains everything and the likelihood has no maximum.</summary>
    private const double LeastVariance = 1e-12;

    /// <summary>A day with more than this share of the squared residuals can make a peak of its own. Any short sample has one.</summary>
    private const double OutlierShare = 0.02;

    /// <summary>A loss that is lower by less than this is the same peak again.</summary>
    private const double SamePeak = 1e-7;

    private const double FirstFreedom = 8;

    /// <summary>Starts from the least-squares mean, whose residuals also fix the start variance during the search.</summary>
    public static (Equations Equations, bool Converged) Fit(VolatilityModel model, ReadOnlySpan<double> returns)
    {
        // A mean that stopped at the edge of invertibility would leave the search no room to move, so it starts from zero instead.
        var mean = ConditionalLeastSquares.Fit(model.Mean, returns) is (var fitted, true)
            ? fitted
            : new(0, new double[model.Mean.P], new double[model.Mean.Q]);
        double startVariance = StartVariance(mean, returns);
        double size = Math.Sqrt(startVariance);
        var scaledMean = new MeanEquation(mean.Intercept / size, mean.Ar, mean.Ma);
        double? freedom = model.Shocks == ShockDistribution.StudentT ? FirstFreedom : null;
        Equations[] starts =
        [
            .. model.Volatility.FirstGuesses().Select(variance =>
                new Equations(scaledMean, variance, model.InMean, 0, freedom) { HasIntercept = model.Mean.HasIntercept }),
        ];
        if (startVariance <= LeastVariance)
        {
            return (starts[0].Scaled(size), false);
        }

        var scaled = new double[returns.Length];
        Vectors.AddScaled(scaled, 1 / size, returns, scaled);
        var loss = new VolatilityLikelihood(starts[0], scaled);
        var best = Climb(loss, starts[0]);
        if (!best.Converged || HasOutlier(ConditionalLeastSquares.Residuals(mean, returns)))
        {
            best = starts.Skip(1).Select(start => Climb(loss, start)).Aggregate(best, Better);
        }

        return (best.Equations.Scaled(size), best.Converged);
    }

    public static double StartVariance(MeanEquation mean, ReadOnlySpan<double> returns)
    {
        double[] residuals = ConditionalLeastSquares.Residuals(mean, returns);
        return Math.Max(Vectors.Dot(residuals, residuals) / returns.Length, LeastVariance);
    }

    private static bool HasOutlier(double[] residuals) => residuals.Max(u => u * u) > OutlierShare * Vectors.Dot(residuals, residuals);

    // The higher likelihood wins even if it did not converge: a lower peak is then known not to be the maximum.
    private static Peak Better(Peak best, Peak other)
    {
        bool higher = other.Loss < best.Loss - SamePeak;
        bool confirms = other.Loss <= best.Loss + SamePeak && other.Converged && !best.Converged;
        return higher || confirms ? other : best;
    }

    private static Peak Climb(VolatilityLikelihood loss, Equations start)
    {
        var (point, converged) = BoundedBfgs.Minimise(loss, start.Parameters(variance: 1));
        return new(start.At(point)!, loss.Value(point), converged);
    }

    private sealed record Peak(Equations Equations, double Loss, bool Converged);
}
