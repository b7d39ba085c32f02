using Hindcast.Baselines.Estimation;

namespace Hindcast.Baselines;

/// <summary>The coefficients that give a day's variance σₜ² from earlier shocks and variances.</summary>
public abstract class VarianceEquation
{
    private protected VarianceEquation(double constant, IEnumerable<double> shocks, IEnumerable<double> variances)
    {
        Constant = Require.Finite([constant], "The constant and other coefficients")[0];
        Alpha = Require.Finite(shocks);
        Beta = Require.Finite(variances);
    }

    /// <summary>The constant ω.</summary>
    public double Constant { get; }

    /// <summary>α, the weights of the size of past shocks, from lag 1 up.</summary>
    public IReadOnlyList<double> Shocks => Alpha.AsReadOnly();

    /// <summary>β, the weights of past variances, from lag 1 up.</summary>
    public IReadOnlyList<double> Variances => Beta.AsReadOnly();

    /// <summary>How slowly a burst of volatility fades. From 1 up it never does.</summary>
    public abstract double Persistence { get; }

    internal abstract string Name { get; }

    internal int Order => Alpha.Length + Beta.Length;

    /// <summary>The number of first days that lack some lag. They take their variance from <see cref="VolatilityPath.StartVariance"/>.</summary>
    internal int StartDays => Math.Max(Alpha.Length, Beta.Length);

    internal virtual IEnumerable<(string Name, object? Value)> Facts =>
        [("Variance constant", Constant), .. Lags.Facts("Shock", Alpha), .. Lags.Facts("Variance", Beta)];

    private protected double[] Alpha { get; }

    private protected double[] Beta { get; }

    /// <summary>The coefficients in the order of the search, for shocks of about the given variance.</summary>
    internal abstract IEnumerable<Parameter> Parameters(double variance);

    /// <summary>The same form with other <see cref="Parameters"/>, or null if the search may not go there.</summary>
    internal abstract VarianceEquation? With(ReadOnlySpan<double> parameters);

    /// <summary>The same process for returns that are <paramref name="factor"/> times as large.</summary>
    internal abstract VarianceEquation Scaled(double factor);

    /// <summary>Sets the variance of day t from the days before it.</summary>
    internal abstract void Advance(VolatilityPath path, int t);

    /// <summary>
    /// The chain rule for day t, once all later days are done. It finds what the day's shock and level do to the loss through later variances.
    /// The level is the equation's left-hand side: σ² or ln σ².
    /// </summary>
    /// <param name="path">The days.</param>
    /// <param name="t">The day.</param>
    /// <param name="levelSlopes">For each later day, the slope of the loss in its level.</param>
    /// <param name="shockSlope">The slope in the shock, to add to.</param>
    /// <returns>What later days add to the slope in day t's level, and the slope of the variance in the level.</returns>
    internal abstract (double FromLaterDays, double VariancePerLevel) Retreat(
        VolatilityPath path, int t, ReadOnlySpan<double> levelSlopes, ref double shockSlope);

    /// <summary>The slope of the loss in each of the <see cref="Parameters"/>.</summary>
    internal abstract void Gradient(VolatilityPath path, ReadOnlySpan<double> levelSlopes, Span<double> gradient);

    /// <summary>The slope in each weight of one lagged series. On the start days the series stands at <paramref name="atStart"/>.</summary>
    private protected void LagGradient(ReadOnlySpan<double> levelSlopes, ReadOnlySpan<double> series, double atStart, Span<double> gradient)
    {
        double start = atStart * Vectors.Sum(levelSlopes[..StartDays]);
        for (int lag = 1; lag <= gradient.Length; lag++)
        {
            gradient[lag - 1] = start + Vectors.Dot(levelSlopes[StartDays..], series[(StartDays - lag)..]);
        }
    }
}
