using Hindcast.Baselines.Estimation;

namespace Hindcast.Baselines;

/// <summary>σₜ² = ω + Σ αᵢ u²ₜ₋ᵢ + Σ βⱼ σ²ₜ₋ⱼ. Without β it is ARCH.</summary>
public sealed class GarchEquation : VarianceEquation
{
    /// <summary>The least ω that a search tries, as a share of the variance of the returns.</summary>
    private const double LeastConstant = 1e-8;

    /// <summary>Takes ω, which must be positive, then α and β from lag 1 up, which must not be negative.</summary>
    public GarchEquation(double constant, IEnumerable<double> shocks, IEnumerable<double> variances) : base(Require.Positive(constant), shocks, variances)
    {
        Require.That(Alpha.Concat(Beta).All(weight => weight >= 0), "The weights in shocks and variances must not be negative, or a variance could be.");
        Persistence = Alpha.Sum() + Beta.Sum();
    }

    /// <inheritdoc/>
    public override double Persistence { get; }

    internal override string Name => NameOf(Alpha.Length, Beta.Length);

    internal static string NameOf(int shocks, int variances) => variances == 0 ? Invariant($"ARCH({shocks})") : Invariant($"GARCH({shocks},{variances})");

    internal override IEnumerable<Parameter> Parameters(double variance) =>
    [
        new("Variance constant", Constant, LeastConstant * variance) { Size = 1e-3 * variance },
        .. Parameter.OfLags("Shock", Alpha, least: 0), .. Parameter.OfLags("Variance", Beta, least: 0),
    ];

    internal override VarianceEquation With(ReadOnlySpan<double> parameters) =>
        new GarchEquation(parameters[0], [.. parameters.Slice(1, Alpha.Length)], [.. parameters[^Beta.Length..]]);

    internal override VarianceEquation Scaled(double factor) => new GarchEquation(Constant * factor * factor, Alpha, Beta);

    internal override void Advance(VolatilityPath path, int t)
    {
        if (t > 0)
        {
            path.Sizes[t - 1] = path.Shocks[t - 1] * path.Shocks[t - 1];
        }

        double variance = t < StartDays
            ? Constant + (Persistence * path.StartVariance)
            : Constant + Lags.Sum(Alpha, path.Sizes, t) + Lags.Sum(Beta, path.Variances, t);
        path.TrySetVariance(t, variance);
    }

    internal override (double FromLaterDays, double VariancePerLevel) Retreat(
        VolatilityPath path, int t, ReadOnlySpan<double> levelSlopes, ref double shockSlope)
    {
        shockSlope += 2 * path.Shocks[t] * Lags.SumAhead(Alpha, levelSlopes, t);
        return (Lags.SumAhead(Beta, levelSlopes, t), 1);
    }

    internal override void Gradient(VolatilityPath path, ReadOnlySpan<double> levelSlopes, Span<double> gradient)
    {
        gradient[0] = Vectors.Sum(levelSlopes);
        LagGradient(levelSlopes, path.Sizes, path.StartVariance, gradient.Slice(1, Alpha.Length));
        LagGradient(levelSlopes, path.Variances, path.StartVariance, gradient[^Beta.Length..]);
    }
}
