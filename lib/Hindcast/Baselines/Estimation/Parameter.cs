namespace Hindcast.Baselines.Estimation;

/// <summary>A coefficient that is estimated, with the bounds that the search keeps to.</summary>
internal sealed record Parameter(string Name, double Value, double Least = double.NegativeInfinity, double Most = double.PositiveInfinity)
{
    /// <summary>A size that is usual for it, whatever its value. Numerical derivatives take their steps from it.</summary>
    public double Size { get; init; } = 0.1;

    /// <summary>The weights of lags 1 and up, named as in a fit's summary.</summary>
    public static IEnumerable<Parameter> OfLags(string label, IEnumerable<double> weights, double least = double.NegativeInfinity) =>
        weights.Select((weight, i) => new Parameter(Invariant($"{label} lag {i + 1}"), weight, least));
}
