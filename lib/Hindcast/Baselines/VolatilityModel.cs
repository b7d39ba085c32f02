using Hindcast.Baselines.Estimation;
using Hindcast.Series;

namespace Hindcast.Baselines;

/// <summary>
/// A mean and a changing variance, fitted together by Gaussian maximum likelihood.
/// The papers' ARCH(p, q) is <c>new VolatilityModel(Arma.Ar(p), Volatility.Arch(q))</c>.
/// An ARMA model of returns is an ARIMA(p, 1, q) model of log prices.
/// </summary>
/// <param name="Mean">The form of the expected return.</param>
/// <param name="Volatility">The form of the variance.</param>
public sealed record VolatilityModel(Arma Mean, Volatility Volatility) : IForecaster<VolatilityFit>
{
    /// <summary>Whether, and how, the variance enters the expected return.</summary>
    public InMean InMean { get; init => field = Require.Defined(value, nameof(InMean)); }

    /// <summary>The probability that a forecast's band holds the price, if shocks are normal. Unless set, it is the mean's.</summary>
    public double BandLevel { get; init => field = Require.Level(value, nameof(BandLevel)); } = Mean.BandLevel;

    /// <inheritdoc/>
    public string Name => NameOf(Mean.Name, Volatility.Name, InMean);

    /// <inheritdoc/>
    public VolatilityFit Fit(History training)
    {
        Arma.RequireEnough(training, Name, Volatility.Order + Mean.P + Mean.Q);
        var (equations, converged) = GaussianLikelihood.Fit(this, training.Returns.AsSpan());
        return new(equations.Mean, equations.Variance, InMean, equations.RiskPremium, training) { Name = Name, Converged = converged, BandLevel = BandLevel };
    }

    internal static string NameOf(string mean, string variance, InMean inMean) => $"{mean}-{variance}{(inMean == InMean.None ? "" : "-M")}";
}
