namespace Hindcast.Baselines.Estimation;

/// <summary>
/// All the coefficients of a volatility model. As a point of a search they are any intercept, φ, θ, any risk premium,
/// the variance's parameters, and for Student-t shocks 1/ν, in which the likelihood stays curved as the tails become normal.
/// </summary>
internal sealed record Equations(MeanEquation Mean, VarianceEquation Variance, InMean InMean, double RiskPremium, double? Freedom)
{
    private const double LeastFreedom = 2.1;
    private const double MostFreedom = 500;

    /// <summary>Whether the intercept is one of the parameters.</summary>
    public bool HasIntercept { get; init; } = true;

    /// <summary>What <see cref="RiskPremium"/> multiplies.</summary>
    public double Risk(double variance) => InMean switch { InMean.None => 0, InMean.Variance => variance, _ => Math.Sqrt(variance) };

    /// <summary>The slope of <see cref="Risk"/>.</summary>
    public double RiskSlope(double variance) => InMean switch { InMean.None => 0, InMean.Variance => 1, _ => 0.5 / Math.Sqrt(variance) };

    /// <summary>The coefficients in the order of a point, for shocks of about the given variance.</summary>
    public List<Parameter> Parameters(double variance)
    {
        double deviation = Math.Sqrt(variance);
        List<Parameter> all = [.. Mean.Parameters(HasIntercept, deviation)];
        if (InMean != InMean.None)
        {
            all.Add(new("Risk premium", RiskPremium) { Size = deviation / Risk(variance) });
        }

        all.AddRange(Variance.Parameters(variance));
        if (Freedom is { } freedom)
        {
            all.Add(new("Degrees of freedom", 1 / freedom, 1 / MostFreedom, 1 / LeastFreedom));
        }

        return all;
    }

    /// <summary>The same form at another point, or null if a search may not go there.</summary>
    public Equations? At(double[] point)
    {
        int meanCount = Mean.Order + (HasIntercept ? 1 : 0);
        int varianceFrom = meanCount + (InMean == InMean.None ? 0 : 1);
        int varianceTo = point.Length - (Freedom is null ? 0 : 1);
        if (!Array.TrueForAll(point, double.IsFinite)
            || Mean.With(point.AsSpan(0, meanCount)) is not { } mean
            || Variance.With(point.AsSpan(varianceFrom..varianceTo)) is not { } variance)
        {
            return null;
        }

        return this with
        {
            Mean = mean,
            Variance = variance,
            RiskPremium = InMean == InMean.None ? 0 : point[meanCount],
            Freedom = Freedom is null ? null : 1 / point[^1],
        };
    }

    /// <summary>The same process for returns that are <paramref name="factor"/> times as large.</summary>
    public Equations Scaled(double factor) => this with
    {
        Mean = new(Mean.Intercept * factor, Mean.Ar, Mean.Ma),
        Variance = Variance.Scaled(factor),
        RiskPremium = InMean == InMean.Variance ? RiskPremium / factor : RiskPremium,
    };
}
