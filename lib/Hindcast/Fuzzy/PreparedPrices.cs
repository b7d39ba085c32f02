using Hindcast.Series;

namespace Hindcast.Fuzzy;

/// <summary>The fuzzy differences of some prices, by the prices' positions. The last one spans only the neighbours that it has.</summary>
internal sealed class PreparedPrices
{
    private readonly Differencing differencing;
    private readonly AddBack addBack;
    private readonly double[] weights;
    private readonly TriangularNumber[] levels;
    private readonly TriangularNumber[] differences;

    public PreparedPrices(FuzzyDifferencing how, TimeSeries prices)
    {
        Prices = prices;
        differencing = how.Differencing;
        addBack = Require.Defined(how.AddBack);
        weights = differencing.Weights();
        double[] crisp = differencing.ToScale(prices);
        levels = Fuzzification.Spans(crisp, Require.Defined(how.Neighbours));
        differences = Require.Defined(how.Subtraction) switch
        {
            Subtraction.Components => differencing.Subtract(levels, (a, b) => a.MinusByComponents(b), CarriedByComponents),
            Subtraction.Sorted => differencing.Subtract(levels, (a, b) => a.MinusByComponents(b).Sorted(), CarriedByComponents),
            Subtraction.EndsOrdered => differencing.Subtract(levels, (a, b) => a.MinusByComponents(b).WithEndsOrdered(), CarriedByComponents),
            Subtraction.Intervals => differencing.Subtract(levels, (a, b) => a - b, CarriedAsIntervals),
            _ => Fuzzification.Spans(differencing.Subtract(crisp), how.Neighbours),
        };
    }

    public TimeSeries Prices { get; }

    public TriangularNumber DifferenceAt(int t) => differences[t - differencing.Lost];

    /// <summary>The fuzzy price at a position, which may be one past the end, if its difference is the one given.</summary>
    public TriangularNumber PriceAt(int t, TriangularNumber difference)
    {
        var carried = addBack switch
        {
            AddBack.FuzzyNumbers => CarriedByComponents(t),
            AddBack.Intervals => CarriedAsIntervals(t),
            _ => TriangularNumber.Crisp(Differencing.Carried(weights, lag => levels[t - lag].Centre)),
        };
        return (difference + carried).Sorted().Map(differencing.ToPrice);
    }

    private TriangularNumber CarriedByComponents(int t) => new(
        Differencing.Carried(weights, lag => levels[t - lag].Lower),
        Differencing.Carried(weights, lag => levels[t - lag].Centre),
        Differencing.Carried(weights, lag => levels[t - lag].Upper));

    private TriangularNumber CarriedAsIntervals(int t)
    {
        TriangularNumber sum = default;
        for (int lag = 1; lag < weights.Length; lag++)
        {
            sum -= weights[lag] * levels[t - lag];
        }

        return sum;
    }
}
