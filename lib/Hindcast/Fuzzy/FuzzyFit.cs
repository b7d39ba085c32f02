using Hindcast.Series;

namespace Hindcast.Fuzzy;

/// <summary>What the fuzzy models share: each estimates a fuzzy difference from those before it, and reports it as a band of prices.</summary>
public abstract class FuzzyFit : IFittedForecaster, ISummarised
{
    private protected FuzzyFit(int order, FuzzyDifferencing differencing)
    {
        Order = Require.AtLeast(order, 1);
        Differencing = differencing;
    }

    /// <inheritdoc/>
    public abstract string Name { get; }

    /// <summary>The number of lags.</summary>
    public int Order { get; }

    /// <summary>The way from prices to fuzzy differences, and back.</summary>
    public FuzzyDifferencing Differencing { get; }

    /// <summary>How many prices a forecast needs.</summary>
    public int PricesNeeded => Differencing.Lost + Order;

    /// <summary>
    /// The centre as the point forecast, and the ends as its band. It reads only the past:
    /// with <see cref="Neighbours.BothSides"/>, the latest fuzzy number goes without its later neighbour.
    /// </summary>
    public Forecast Forecast(History past) => past.Count >= PricesNeeded
        ? ForecastAt(new(Differencing, past.Prices[^PricesNeeded..]), PricesNeeded)
        : throw new HindcastException(
            Invariant($"{Name} needs {PricesNeeded} prices to forecast from, but {past.Name} has {past.Count} up to {past.Prices.Dates[^1]:O}."));

    /// <summary>The estimate of each fuzzy difference from the <see cref="Order"/> before it.</summary>
    public FuzzySeries Estimate(FuzzySeries differences)
    {
        Require.That(differences.Count > Order,
            Invariant($"{Name} needs more than {Order} fuzzy differences, but {differences.Name} has {differences.Count}."));
        return new(Name, differences.Dates.Skip(Order), Enumerable.Range(Order, differences.Count - Order).Select(t => Estimate(lag => differences[t - lag])));
    }

    /// <inheritdoc/>
    public abstract Summary Summarise();

    /// <summary>The estimate at a position, from the fuzzy numbers before it, whichever prices those were made from.</summary>
    internal Forecast ForecastAt(PreparedPrices prepared, int t)
    {
        var price = prepared.PriceAt(t, Estimate(lag => prepared.DifferenceAt(t - lag)));
        return price.Centre > 0 && double.IsFinite(price.Width)
            ? new(LogReturn.Between(prepared.Prices[t - 1], price.Centre)) { Band = new(price.Lower, price.Upper) }
            : throw new HindcastException($"{Name} forecast {price}, which is not a price. Use a log scale or fewer differences.");
    }

    private protected abstract TriangularNumber Estimate(Func<int, TriangularNumber> differenceAtLag);
}
