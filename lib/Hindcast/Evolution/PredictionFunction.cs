using Hindcast.Series;

namespace Hindcast.Evolution;

/// <summary>
/// Tomorrow's price as a₀·P + a₁·(a₂·I₁ + … + aₙ₊₁·Iₙ) / (aₙ₊₂·R), from today's price P, indices I and rate R.
/// Only a₀ and the n products a₁·aₖ/aₙ₊₂ affect a forecast, so data cannot identify the other coefficients one by one.
/// </summary>
public sealed class PredictionFunction : IFittedForecaster, ISummarised
{
    private readonly double[] coefficients;
    private readonly double[] weights;

    /// <summary>A function with given coefficients: a₀, a₁, one for each index, and the rate's.</summary>
    public PredictionFunction(MarketFactors factors, IEnumerable<double> coefficients)
    {
        Factors = factors;
        double[] a = this.coefficients = Require.Finite(coefficients);
        int indices = factors.Indices.Count;
        if (a.Length != indices + 3)
        {
            throw new HindcastException(Invariant($"A prediction function of {indices} indices has {indices + 3} coefficients, but {a.Length} were given."));
        }

        Require.That(a[^1] != 0, "The rate's coefficient divides the others, so it cannot be zero.");
        weights = new double[indices + 1];
        weights[0] = a[0];
        for (int k = 1; k <= indices; k++)
        {
            weights[k] = a[1] / a[^1] * a[k + 1];
        }
    }

    /// <summary>The series that the function reads.</summary>
    public MarketFactors Factors { get; }

    /// <inheritdoc/>
    public string Name { get; init; } = "Prediction function";

    /// <inheritdoc/>
    public bool Converged { get; init; } = true;

    /// <summary>a₀, a₁ and so on.</summary>
    public IReadOnlyList<double> Coefficients => coefficients.AsReadOnly();

    /// <summary>The weight of today's price.</summary>
    public double A0 => coefficients[0];

    /// <summary>The weight of each index over the rate: the products that data can identify.</summary>
    public IReadOnlyList<double> IndexWeights => weights[1..];

    /// <summary>The weight of each of <see cref="MarketFactors.Terms"/>.</summary>
    internal ReadOnlySpan<double> Weights => weights;

    /// <inheritdoc/>
    public Forecast Forecast(History past)
    {
        double price = Price(past);
        return price > 0
            ? Hindcast.Forecast.OfPrice(price, past)
            : throw new HindcastException(Invariant($"{Name} gives {price:G4}, which is no price, for the day after {past.Prices.Dates[^1]:O}."));
    }

    /// <inheritdoc/>
    public Summary Summarise() => new(Name,
    [
        .. coefficients.Select((value, k) => (Invariant($"a{k}"), (object?)value)),
        .. Factors.Indices.Zip(IndexWeights, (index, weight) => ($"Weight of {index} / {Factors.Rate}", (object?)weight)),
    ]);

    /// <summary>The equation's value, even where it is no price.</summary>
    internal double Price(History past) => Factors.Terms(past).Zip(weights, (term, weight) => term * weight).Sum();
}
