using Hindcast.Series;

namespace Hindcast.Fuzzy;

/// <summary>The fuzzy differences of some prices, by the prices' positions. The last one spans only the neighbours that it has.</summary>
internal sealed class PreparedPrices
{
    private readonly Differencing differencing;
    private readonly double[] weights;
    private readonly TriangularNumber[] differences;
    private readonly TriangularNumber[] addedBack;

    public PreparedPrices(FuzzyDifferencing how, TimeSeries prices)
    {
        Prices = prices;
        differencing = how.Differencing;
        weights = differencing.Weights();
        double[] levels = differencing.ToScale(prices);
        var fuzzyLevels = Fuzzification.Spans(levels, Require.Defined(how.Neighbours));
        addedBack = Require.Defined(how.AddBack) == AddBack.FuzzyNumbers ? fuzzyLevels : [.. levels.Select(TriangularNumber.Crisp)];
        differences = Require.Defined(how.Subtraction) switch
        {
            Subtraction.Components => differencing.Subtract(fuzzyLevels, (a, b) => a.MinusByComponents(b)),
            Subtraction.Sorted => differencing.Subtract(fuzzyLevels, (a, b) => a.MinusByComponents(b).Sorted()),
            Subtraction.Intervals => differencing.Subtract(fuzzyLevels, (a, b) => a - b),
            _ => Fuzzification.Spans(differencing.Subtract(levels, (a, b) => a - b), how.Neighbours),
        };
    }

    public TimeSeries Prices { get; }

    public TriangularNumber DifferenceAt(int t) => differences[t - differencing.Lost];

    /// <summary>The fuzzy price at a position, which may be one past the end, if its difference is the one given.</summary>
    public TriangularNumber PriceAt(int t, TriangularNumber difference)
    {
        var carried = new TriangularNumber(
            Differencing.Carried(weights, lag => addedBack[t - lag].Lower),
            Differencing.Carried(weights, lag => addedBack[t - lag].Centre),
            Differencing.Carried(weights, lag => addedBack[t - lag].Upper));
        return (difference + carried).Sorted().Map(differencing.ToPrice);
    }
}
