using Hindcast.Clustering;
using Hindcast.Series;

namespace Hindcast;

/// <summary>A forecast for one step ahead. A model fills in the optional parts that it has.</summary>
/// <param name="Return">The point forecast, as 100 × log return.</param>
public sealed record Forecast(double Return)
{
    /// <summary>The variance of the return.</summary>
    public double? Variance { get; init; }

    /// <summary>A range for the price.</summary>
    public Band? Band { get; init; }

    /// <summary>The probability that <see cref="Band"/> holds the price, if the model is right. A fuzzy band has none.</summary>
    public double? BandLevel { get; init => field = value is { } level ? Require.Level(level, nameof(BandLevel)) : null; }

    /// <summary>Why a model that gives bands has none for this step, as a sentence.</summary>
    public string? WhyNoBand { get; init; }

    /// <summary>The distribution of the return.</summary>
    public ReturnDistribution? Distribution { get; init; }

    /// <summary>A probability for each cluster of returns.</summary>
    public StateProbabilities? Probabilities { get; init; }

    /// <summary>The forecast of a model that predicts the next price, which must be positive.</summary>
    public static Forecast OfPrice(double price, History past) =>
        new(LogReturn.Between(past.Prices[^1], Require.Positive(price, "A forecast price")));
}

/// <summary>A range of prices. Both ends are included.</summary>
/// <param name="Lower">The lowest price.</param>
/// <param name="Upper">The highest price.</param>
public readonly record struct Band(double Lower, double Upper)
{
    private const double Rounding = 1e-9;

    /// <summary>Upper less lower.</summary>
    public double Width => Upper - Lower;

    /// <summary>Whether the price lies in the band, give or take a billionth of itself: a band fitted to touch a price must not miss it by rounding.</summary>
    public bool Contains(double price) => Math.Max(Lower - price, price - Upper) <= Rounding * Math.Abs(price);
}

/// <summary>A distribution over the clusters of a return.</summary>
/// <param name="Clusters">What the states mean.</param>
/// <param name="Conditional">The model's probability for each state, given the past.</param>
/// <param name="Unconditional">How often each state occurred in training, smoothed in the same way: the rival to beat.</param>
public sealed record StateProbabilities(Clusters Clusters, IReadOnlyList<double> Conditional, IReadOnlyList<double> Unconditional);
