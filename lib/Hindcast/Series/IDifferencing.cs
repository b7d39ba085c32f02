namespace Hindcast.Series;

/// <summary>A linear operator that takes the trend out of prices. <see cref="Differencing.Of"/> makes one of your own usable by the models.</summary>
public interface IDifferencing
{
    /// <summary>The scale on which differences are taken.</summary>
    PriceScale Scale { get; }

    /// <summary>A difference is the sum of weight k times the level k steps back. The first is 1; <c>[1, -1]</c> is ∇.</summary>
    IReadOnlyList<double> Weights { get; }
}
