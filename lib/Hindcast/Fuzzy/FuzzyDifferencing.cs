using Hindcast.Series;

namespace Hindcast.Fuzzy;

/// <summary>How the differences of a fuzzy series are taken.</summary>
public enum Subtraction
{
    /// <summary>End from like end. The result need not be ordered.</summary>
    Components,

    /// <summary>End from like end, and sorted after each subtraction.</summary>
    Sorted,

    /// <summary>End from opposite end, so that widths add.</summary>
    Intervals,

    /// <summary>The ordinary numbers are differenced first, and their differences are made fuzzy.</summary>
    Crisp,

    /// <summary>End from like end, and the two ends put in order after each subtraction. The centre need not lie between them.</summary>
    EndsOrdered,
}

/// <summary>What is added to an estimated difference to make it a price again.</summary>
public enum AddBack
{
    /// <summary>The earlier prices, which add no width.</summary>
    Prices,

    /// <summary>The earlier fuzzy numbers, by components: the exact inverse of <see cref="Subtraction.Components"/>.</summary>
    FuzzyNumbers,

    /// <summary>The earlier fuzzy numbers, as intervals: each adds its width, whether it is added or taken away.</summary>
    Intervals,
}

/// <summary>The way from prices to the fuzzy differences that a model is fitted to, and back.</summary>
/// <param name="Differencing">The scale and the differences to take.</param>
/// <param name="Neighbours">What each fuzzy number spans.</param>
/// <param name="Subtraction">How fuzzy numbers are subtracted.</param>
/// <param name="AddBack">How an estimate returns to prices.</param>
public sealed record FuzzyDifferencing(Differencing Differencing, Neighbours Neighbours, Subtraction Subtraction, AddBack AddBack)
{
    /// <summary>Log returns, each spanning the two before it. It suits a series of any frequency.</summary>
    public static FuzzyDifferencing Returns { get; } = new(new(PriceScale.Log, 1), Neighbours.PastOnly, Subtraction.Crisp, AddBack.Prices);

    /// <summary>How many prices come before the first fuzzy difference.</summary>
    public int Lost => Differencing.Lost + Neighbours.Behind();

    /// <summary>The fuzzy differences for which every neighbour is known.</summary>
    public FuzzySeries Apply(TimeSeries prices) => Apply(prices, 1, "A fuzzy difference");

    internal FuzzySeries Apply(TimeSeries prices, int atLeast, string purpose)
    {
        int needed = Differencing.Lost + 2 + atLeast;
        Require.That(prices.Count >= needed, Invariant($"{purpose} needs at least {needed} prices, but {prices.Name} has {prices.Count}."));
        var complete = Lost..^Neighbours.Ahead();
        var prepared = new PreparedPrices(this, prices);
        return new(prices.Name, prices.Dates.Take(complete), Enumerable.Range(0, prices.Count).Take(complete).Select(prepared.DifferenceAt));
    }
}
