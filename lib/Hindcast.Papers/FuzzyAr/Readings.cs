using Hindcast.Display;
using Hindcast.Fuzzy;
using Hindcast.Series;

namespace Hindcast.Papers.FuzzyAr;

/// <summary>Every combination of the open choices, and how far each lies from the printed numbers. None of them earns a verdict.</summary>
public sealed class Readings
{
    private readonly FuzzyArStudy study;

    internal Readings(FuzzyArStudy study)
    {
        this.study = study;
        var shared =
            from neighbours in Enum.GetValues<Neighbours>().Reverse()
            from subtraction in Enum.GetValues<Subtraction>()
            from addBack in Enum.GetValues<AddBack>()
            select (Settings: study.Settings with { Neighbours = neighbours }, Subtraction: subtraction, AddBack: addBack);
        var ar =
            from scale in (PriceScale[])[PriceScale.Log10, PriceScale.Log]
            from each in shared
            let settings = each.Settings with { ArSubtraction = each.Subtraction, ArAddBack = each.AddBack }
            select (Settings: scale == PriceScale.Log ? settings.On(scale) : settings, Scale: scale);
        var autocorrelation =
            from each in shared
            from bounds in Enum.GetValues<CoefficientBounds>()
            select each.Settings with { AutocorrelationSubtraction = each.Subtraction, AutocorrelationAddBack = each.AddBack, Bounds = bounds };

        Ar = InParallel.Map("Readings of fuzzy AR", ar, each => Reading.OfAr(study, each.Settings, each.Scale));
        var pairs = InParallel.Map("Readings of the autocorrelation model", autocorrelation, each => Reading.OfAutocorrelation(study, each));
        Autocorrelation = [.. pairs.SelectMany(pair => pair)];
    }

    internal IReadOnlyList<Reading> Ar { get; }

    internal IReadOnlyList<Reading> Autocorrelation { get; }

    internal IEnumerable<Reading> All => Ar.Concat(Autocorrelation);

    /// <summary>A row for each model and way of differencing. The autocorrelation model's other two choices stand in columns.</summary>
    public Table ToTable() => ReadingExhibits.EveryReading(study);

    /// <summary>Each reading as a point; one that reproduced the paper would lie below and to the left of the two tolerances.</summary>
    public Figure ToFigure() => ReadingExhibits.Distances(study);
}
