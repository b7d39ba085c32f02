using Hindcast.Baselines.Estimation;
using Hindcast.Series;

namespace Hindcast.Baselines;

/// <summary>
/// An autoregressive moving-average model of returns (see <see cref="MeanEquation"/>), fitted by conditional least squares:
/// the first p + q shocks are taken as zero and the mean square of the rest is minimised.
/// </summary>
/// <remarks>
/// With both parts the sum of squares has many local minima. The fit is the one reached from zero coefficients
/// with the MA part kept invertible, so it is the same alone as in an <see cref="OrderSearch"/>.
/// </remarks>
public sealed record Arma : IForecaster<ArmaFit>
{
    /// <summary>ARMA(p, q) as the papers write it, without an intercept.</summary>
    public Arma(int p, int q)
    {
        P = Require.AtLeast(p, 0, "The AR order p");
        Q = Require.AtLeast(q, 0, "The MA order q");
    }

    /// <summary>The number of past returns.</summary>
    public int P { get; }

    /// <summary>The number of past shocks.</summary>
    public int Q { get; }

    /// <summary>Whether a constant is fitted.</summary>
    public bool HasIntercept { get; init; }

    /// <summary>The probability that a forecast's band holds the price, if shocks are normal.</summary>
    public double BandLevel { get; init => field = Require.Level(value, nameof(BandLevel)); } = ShockForecast.UsualLevel;

    /// <inheritdoc/>
    public string Name => (HasIntercept, P, Q) switch
    {
        (true, _, 0) => Invariant($"AR({P})"),
        (true, 0, _) => Invariant($"MA({Q})"),
        (true, _, _) => Invariant($"ARMA({P},{Q}) with intercept"),
        _ => Invariant($"ARMA({P},{Q})"),
    };

    /// <summary>AR(p), with an intercept.</summary>
    public static Arma Ar(int p) => new(p, 0) { HasIntercept = true };

    /// <summary>MA(q), with an intercept.</summary>
    public static Arma Ma(int q) => new(0, q) { HasIntercept = true };

    /// <inheritdoc/>
    public ArmaFit Fit(History training) => Fit(training, firstScored: 0);

    /// <summary>A fit whose AIC counts no return before a position.</summary>
    internal ArmaFit Fit(History training, int firstScored)
    {
        RequireEnough(training, Name, (long)P + Q);
        var (mean, converged) = ConditionalLeastSquares.Fit(this, training.Returns.AsSpan());
        return new(mean, training, firstScored) { Name = Name, Model = this, Converged = converged, BandLevel = BandLevel };
    }

    /// <summary>After the days that only supply lags, there must be more days than coefficients.</summary>
    internal static void RequireEnough(History training, string model, long order) => Require.That(
        training.Returns.Count >= (2 * order) + 2,
        Invariant($"{model} needs at least {(2 * order) + 2} returns, but {training.Name} has {training.Returns.Count}.")
            + " Lower the order or train on more days.");
}
