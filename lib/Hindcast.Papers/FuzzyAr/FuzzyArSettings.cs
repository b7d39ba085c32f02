using Hindcast.Fuzzy;
using Hindcast.Series;

namespace Hindcast.Papers.FuzzyAr;

/// <summary>What the paper's number h stands for.</summary>
public enum AlphaCutMeaning
{
    /// <summary>The level of the cut, as the text says: 1 − h of each width is kept.</summary>
    Level,

    /// <summary>The share of each width that is kept.</summary>
    ShareKept,
}

/// <summary>The settings of the fuzzy AR study. The defaults are the paper's, and the described reading where it is silent.</summary>
public sealed record FuzzyArSettings
{
    /// <summary>A key of the catalogue, or the path of a price file.</summary>
    public string Series { get; init; } = "nikkei";

    /// <summary>The months that the models are fitted to.</summary>
    public Period Training { get; init; } = Period.Years(1970, 1998);

    /// <summary>The months that are predicted, after the training ones.</summary>
    public Period Test { get; init; } = Period.Years(1999, 1999);

    /// <summary>Each month's price is its last close up to this day, or else its first. 31 gives the month's end.</summary>
    public int DayOfMonth { get; init; } = 31;

    /// <summary>The scale, and the differences ∇²∇₁₂.</summary>
    public Differencing Differencing { get; init; } = new(PriceScale.Log10, 2, 1, 12);

    /// <summary>The number of lags in both models.</summary>
    public int Order { get; init; } = 2;

    /// <summary>What each fuzzy number spans.</summary>
    public Neighbours Neighbours { get; init; } = Neighbours.BothSides;

    /// <summary>How fuzzy AR subtracts.</summary>
    public Subtraction ArSubtraction { get; init; } = Subtraction.Components;

    /// <summary>How fuzzy AR returns to prices.</summary>
    public AddBack ArAddBack { get; init; } = AddBack.FuzzyNumbers;

    /// <summary>How the autocorrelation model subtracts.</summary>
    public Subtraction AutocorrelationSubtraction { get; init; } = Subtraction.Intervals;

    /// <summary>How the autocorrelation model returns to prices.</summary>
    public AddBack AutocorrelationAddBack { get; init; } = AddBack.Prices;

    /// <summary>Limits on the autocorrelation model's coefficients.</summary>
    public CoefficientBounds Bounds { get; init; } = CoefficientBounds.None;

    /// <summary>How the printed h is read, and ours is reported.</summary>
    public AlphaCutMeaning AlphaCutMeaning { get; init; } = AlphaCutMeaning.Level;

    /// <summary>The coverage that the ordinary AR intervals aim for, and that the interval score judges every band by.</summary>
    public double BandLevel { get; init; } = 0.95;

    internal FuzzyDifferencing ArDifferencing => new(Differencing, Neighbours, ArSubtraction, ArAddBack);

    internal FuzzyDifferencing AutocorrelationDifferencing => new(Differencing, Neighbours, AutocorrelationSubtraction, AutocorrelationAddBack);

    /// <summary>The reading under which natural logarithms come near to fuzzy AR's printed widths, on the present scale.</summary>
    internal FuzzyArSettings WithOrderedEnds() => this with { ArSubtraction = Subtraction.EndsOrdered, ArAddBack = AddBack.Intervals };

    internal FuzzyArSettings On(PriceScale scale) => this with { Differencing = Differencing.On(scale) };

    /// <summary>Turns a level into h, or h into a level: the map is its own inverse.</summary>
    internal double Translate(double cut) => Require.Defined(AlphaCutMeaning) == AlphaCutMeaning.Level ? cut : 1 - cut;
}
