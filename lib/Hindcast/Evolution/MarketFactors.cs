using Hindcast.Series;

namespace Hindcast.Evolution;

/// <summary>The further series of a <see cref="History"/> that a <see cref="PredictionFunction"/> reads: some indices and one interest rate.</summary>
public sealed class MarketFactors
{
    private readonly bool rateIsOne;

    /// <summary>Names the series. There must be at least one index.</summary>
    public MarketFactors(IEnumerable<string> indices, string rate)
    {
        Indices = [.. indices];
        Rate = rate;
        Require.That(Indices.Count > 0, "The prediction function needs at least one index beside the series that it forecasts.");
    }

    /// <summary>Names the indices alone. The rate is then 1.</summary>
    public MarketFactors(IEnumerable<string> indices) : this(indices, "1") => rateIsOne = true;

    /// <summary>The names of the indices, in the order of their coefficients.</summary>
    public IReadOnlyList<string> Indices { get; }

    /// <summary>The name of the rate that divides them.</summary>
    public string Rate { get; }

    /// <summary>The names of all the series that are read.</summary>
    internal IEnumerable<string> Series => rateIsOne ? Indices : Indices.Append(Rate);

    /// <summary>What the function is linear in, on the last day of a history: the price, then each index over the rate.</summary>
    internal double[] Terms(History past)
    {
        double rate = rateIsOne ? 1 : past.PricesOf(Rate)[^1];
        if (rate == 0)
        {
            throw new HindcastException($"The prediction function divides by {Rate}, which is zero on {past.Prices.Dates[^1]:O}.");
        }

        return [past.Prices[^1], .. Indices.Select(index => past.PricesOf(index)[^1] / rate)];
    }
}
