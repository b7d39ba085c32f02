namespace Hindcast.Baselines.Estimation;

/// <summary>Finds the maximum of a volatility model's likelihood, from several starts where one is not safe.</summary>
internal static class VolatilitySearch
{
    /// <summary>Residuals smaller than this are rounding error: the mean explains everything and the likelihood has no maximum.</summary>
    private const double LeastVariance = 1e-12;

    /// <summary>A day with more than this share of the squared residuals can make peaks of its own.</summary>
    private const double OutlierShare = 0.05;

    /// <summary>Above this share the day also pulls the mean about, to make the shock before it large.</summary>
    private const double GrossShare = 0.25;

    /// <summary>With fewer days, chance alone often makes several peaks.</summary>
    private const int FewDays = 500;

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
        ISlopedLoss loss = starts[0] switch
        {
            { InMean: InMean.None, Variance: GarchEquation } => new GarchLikelihood(starts[0], scaled),
            { InMean: InMean.None, Variance: EgarchEquation { Shocks.Count: 1, Variances.Count: 1 } } => new EgarchLikelihood(starts[0], scaled),
            _ => new VolatilityLikelihood(starts[0], scaled),
        };
        var best = Climb(loss, starts[0]);
        double share = LargestShare(ConditionalLeastSquares.Residuals(mean, returns));
        if (!best.Converged || share > OutlierShare || returns.Length < FewDays)
        {
            var further = starts.Skip(1).Concat(share > GrossShare ? WithOtherMeans(starts) : []);
            best = further.Select(start => Climb(loss, start)).Aggregate(best, Better);
        }

        return (best.Equations.Scaled(size), best.Converged);
    }

    public static double StartVariance(MeanEquation mean, ReadOnlySpan<double> returns)
    {
        double[] residuals = ConditionalLeastSquares.Residuals(mean, returns);
        return Math.Max(Vectors.Dot(residuals, residuals) / returns.Length, LeastVariance);
    }

    private static double LargestShare(double[] residuals) =>
        Math.Pow(Math.Max(residuals.Max(), -residuals.Min()), 2) / Vectors.Dot(residuals, residuals);

    private static IEnumerable<Equations> WithOtherMeans(Equations[] starts) =>
        from intercept in starts[0].HasIntercept ? (double[])[-0.2, 0, 0.2] : [0]
        from start in starts
        select start with { Mean = new(intercept, new double[start.Mean.Ar.Count], new double[start.Mean.Ma.Count]) };

    // The higher likelihood wins even if it did not converge: a lower peak is then known not to be the maximum.
    private static Peak Better(Peak best, Peak other)
    {
        bool higher = other.Loss < best.Loss - SamePeak;
        bool confirms = other.Loss <= best.Loss + SamePeak && other.Converged && !best.Converged;
        return higher || confirms ? other : best;
    }

    private static Peak Climb(ISlopedLoss loss, Equations start)
    {
        var (point, converged) = BoundedBfgs.Minimise(loss, start.Parameters(variance: 1));
        return new(start.At(point)!, loss.Value(point), converged);
    }

    private sealed record Peak(Equations Equations, double Loss, bool Converged);
}
