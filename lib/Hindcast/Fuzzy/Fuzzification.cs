using Hindcast.Series;

namespace Hindcast.Fuzzy;

/// <summary>The three values whose least and greatest are the ends of the fuzzy number at t.</summary>
public enum Neighbours
{
    /// <summary>z(t−2), z(t−1) and z(t).</summary>
    PastOnly,

    /// <summary>z(t−1), z(t) and z(t+1), so the number is not known until t+1.</summary>
    BothSides,
}

/// <summary>Turns ordinary numbers into fuzzy ones.</summary>
public static class Fuzzification
{
    /// <summary>Each value as the centre of a number that spans its neighbours. The two values that lack a neighbour are left out.</summary>
    public static FuzzySeries Fuzzify(this TimeSeries series, Neighbours neighbours)
    {
        Require.That(series.Count >= 3, Invariant($"A fuzzy number needs 3 values, but {series.Name} has {series.Count}."));
        var complete = Require.Defined(neighbours).Behind()..^neighbours.Ahead();
        return new(series.Name, series.Dates.Take(complete), Spans([.. series.Values], neighbours)[complete]);
    }

    /// <summary>A number for every value; one at either edge spans the neighbours that it has.</summary>
    internal static TriangularNumber[] Spans(double[] values, Neighbours neighbours) => [.. values.Select((value, t) =>
    {
        double first = values[Math.Max(t - neighbours.Behind(), 0)];
        double second = values[Math.Clamp(neighbours == Neighbours.BothSides ? t + 1 : t - 1, 0, values.Length - 1)];
        return new TriangularNumber(first, value, second).Sorted();
    })];

    internal static int Ahead(this Neighbours neighbours) => neighbours == Neighbours.BothSides ? 1 : 0;

    internal static int Behind(this Neighbours neighbours) => 2 - neighbours.Ahead();
}
