namespace Hindcast.Series;

/// <summary>The scale on which prices are differenced.</summary>
public enum PriceScale
{
    /// <summary>The prices as they are.</summary>
    Linear,

    /// <summary>Natural logarithms.</summary>
    Log,

    /// <summary>Logarithms to base 10.</summary>
    Log10,
}
