using Hindcast.Baselines.Estimation;

namespace Hindcast.Baselines;

/// <summary>
/// ln σₜ² = ω + Σ αᵢ (|zₜ₋ᵢ| − √(2/π)) + Σ γᵢ zₜ₋ᵢ + Σ βⱼ ln σ²ₜ₋ⱼ, where z = u/σ.
/// A negative γ means that a fall raises the variance more than a rise does.
/// </summary>
public sealed class EgarchEquation : VarianceEquation
{
    internal static readonly double MeanSize = Math.Sqrt(2 / Math.PI);

    private const double MostBeta = 0.9999;

    private readonly double[] gamma;

    /// <summary>Takes ω, then α, γ and β from lag 1 up. There is one γ for each α.</summary>
    public EgarchEquation(double constant, IEnumerable<double> shocks, IEnumerable<double> asymmetries, IEnumerable<double> variances)
        : base(constant, shocks, variances)
    {
        gamma = Require.Finite(asymmetries);
        Require.That(gamma.Length == Alpha.Length, Invariant($"asymmetries must be as many as shocks, {Alpha.Length}, but are {gamma.Length}."));
        Persistence = Beta.Sum();
    }

    /// <summary>γ, the weights of past shocks with their signs, from lag 1 up.</summary>
    public IReadOnlyList<double> Asymmetries => gamma.AsReadOnly();

    /// <inheritdoc/>
    public override double Persistence { get; }

    internal override string Name => NameOf(Alpha.Length, Beta.Length);

    internal override IEnumerable<(string Name, object? Value)> Facts => [.. base.Facts, .. Lags.Facts("Asymmetry", gamma)];

    internal static string NameOf(int shocks, int variances) => Invariant($"EGARCH({shocks},{variances})");

    // With a negative α or β the recursion can magnify its own errors. On few days the likelihood is often highest there,
    // on a knife's edge that fails on the next days. Among several lags one may rightly be negative, so they have no bounds.
    internal override IEnumerable<Parameter> Parameters(double variance) =>
    [
        new("Variance constant", Constant),
        .. Parameter.OfLags("Shock", Alpha).Select(alpha => Alpha.Length == 1 ? alpha with { Least = 0 } : alpha),
        .. Parameter.OfLags("Asymmetry", gamma),
        .. Parameter.OfLags("Variance", Beta).Select(beta => Beta.Length == 1 ? beta with { Least = 0, Most = MostBeta } : beta),
    ];

    // ln σ² is stationary when 1 − Σ βⱼ zʲ has its roots outside the unit circle, which is the test for an invertible MA part.
    internal override VarianceEquation? With(ReadOnlySpan<double> parameters)
    {
        int lags = Alpha.Length;
        double[] beta = [.. parameters[^Beta.Length..]];
        return MeanEquation.IsInvertible([.. beta.Select(weight => -weight)])
            ? new EgarchEquation(parameters[0], [.. parameters.Slice(1, lags)], [.. parameters.Slice(1 + lags, lags)], beta)
            : null;
    }

    internal override VarianceEquation Scaled(double factor) => new EgarchEquation(Constant + ((1 - Persistence) * 2 * Math.Log(factor)), Alpha, gamma, Beta);

    internal override void Advance(VolatilityPath path, int t)
    {
        if (t > 0)
        {
            double z = path.Shocks[t - 1] / Math.Sqrt(path.Variances[t - 1]);
            path.Standardised[t - 1] = z;
            path.Sizes[t - 1] = (path.Signs is { } signs ? signs[t - 1] * z : Math.Abs(z)) - MeanSize;
        }

        double level = t < StartDays
            ? Constant + (Persistence * path.LogStartVariance)
            : Constant + Lags.Sum(Beta, path.LogVariances, t) + Lags.Sum(gamma, path.Standardised, t) + Lags.Sum(Alpha, path.Sizes, t);
        path.LogVariances[t] = path.TrySetVariance(t, Math.Exp(level)) ? level : Math.Log(path.Variances[t]);
    }

    internal override (double FromLaterDays, double VariancePerLevel) Retreat(
        VolatilityPath path, int t, ReadOnlySpan<double> levelSlopes, ref double shockSlope)
    {
        double z = path.Standardised[t];
        double zSlope = (Math.Sign(z) * Lags.SumAhead(Alpha, levelSlopes, t)) + Lags.SumAhead(gamma, levelSlopes, t);
        shockSlope += zSlope / Math.Sqrt(path.Variances[t]);
        return (Lags.SumAhead(Beta, levelSlopes, t) - (zSlope * z / 2), path.Variances[t]);
    }

    internal override void Gradient(VolatilityPath path, ReadOnlySpan<double> levelSlopes, Span<double> gradient)
    {
        int lags = Alpha.Length;
        gradient[0] = Vectors.Sum(levelSlopes);
        LagGradient(levelSlopes, path.Sizes, 0, gradient.Slice(1, lags));
        LagGradient(levelSlopes, path.Standardised, 0, gradient.Slice(1 + lags, lags));
        LagGradient(levelSlopes, path.LogVariances, path.LogStartVariance, gradient[^Beta.Length..]);
    }
}
