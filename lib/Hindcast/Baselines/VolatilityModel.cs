using Hindcast.Baselines.Estimation;
using Hindcast.Series;

namespace Hindcast.Baselines;

/// <summary>
/// A mean and a changing variance, fitted together by maximum likelihood.
/// The papers' ARCH(p, q) is <c>new VolatilityModel(Arma.Ar(p), Volatility.Arch(q))</c>.
/// An ARMA model of returns is an ARIMA(p, 1, q) model of log prices.
/// </summary>
/// <param name="Mean">The form of the expected return.</param>
/// <param name="Volatility">The form of the variance.</param>
public sealed record VolatilityModel(Arma Mean, Volatility Volatility) : IForecaster<VolatilityFit>
{
    /// <summary>Whether, and how, the variance enters the expected return.</summary>
    public InMean InMean { get; init => field = Require.Defined(value, nameof(InMean)); }

    /// <summary>The distribution of the shocks; normal unless set.</summary>
    public ShockDistribution Shocks { get; init => field = Require.Defined(value, nameof(Shocks)); }

    /// <summary>The probability that a forecast's band holds the price, if the model is right. Unless set, it is the mean's.</summary>
    public double BandLevel { get; init => field = Require.Level(value, nameof(BandLevel)); } = Mean.BandLevel;

    /// <inheritdoc/>
    public string Name => NameOf(Mean.Name, Volatility.Name, InMean, Shocks);

    /// <inheritdoc/>
    public VolatilityFit Fit(History training) => Fit(training, firstScored: 0);

    internal static string NameOf(string mean, string variance, InMean inMean, ShockDistribution shocks) =>
        $"{mean}-{variance}{(inMean == InMean.None ? "" : "-M")}{(shocks == ShockDistribution.Normal ? "" : "-t")}";

    /// <summary>A fit whose AIC counts no return before a position.</summary>
    internal VolatilityFit Fit(History training, int firstScored)
    {
        Arma.RequireEnough(training, Name, Volatility.Order + Mean.P + Mean.Q);
        var (equations, converged) = VolatilitySearch.Fit(this, training.Returns.AsSpan());
        return new(equations, training, firstScored) { Name = Name, Estimated = true, Converged = converged, BandLevel = BandLevel };
    }
}
