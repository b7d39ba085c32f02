using Hindcast.Series;

namespace Hindcast.Baselines;

/// <summary>Tomorrow's price is a fixed weighted mean of the latest prices. It has nothing to learn, so it is its own fit.</summary>
public sealed class WeightedMovingAverage : IForecaster<WeightedMovingAverage>, IFittedForecaster, ISummarised
{
    /// <summary>The weights, for the latest price first. They must be positive, and are scaled to sum to one.</summary>
    public WeightedMovingAverage(params IEnumerable<double> weights)
    {
        double[] given = [.. weights.Select(weight => Require.Positive(weight, "Each weight of a moving average"))];
        Require.That(given.Length > 0, "A moving average needs at least one weight.");
        double total = given.Sum();
        Weights = [.. given.Select(weight => weight / total)];
    }

    /// <summary>The weights, for the latest price first.</summary>
    public IReadOnlyList<double> Weights { get; }

    /// <inheritdoc/>
    public string Name => "Weighted moving average";

    /// <inheritdoc/>
    public WeightedMovingAverage Fit(History training) => this;

    /// <summary>With fewer prices than weights, the mean is over the prices that there are.</summary>
    public Forecast Forecast(History past)
    {
        var prices = past.Prices;
        double sum = 0, weight = 0;
        for (int lag = 1; lag <= Math.Min(Weights.Count, prices.Count); lag++)
        {
            sum += Weights[lag - 1] * prices[^lag];
            weight += Weights[lag - 1];
        }

        return Hindcast.Forecast.OfPrice(sum / weight, past);
    }

    /// <inheritdoc/>
    public Summary Summarise() => new(Name, [.. Weights.Select((weight, k) => (Invariant($"Weight of lag {k + 1}"), (object?)weight))]);
}
