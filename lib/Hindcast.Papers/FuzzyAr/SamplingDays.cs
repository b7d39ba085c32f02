using Hindcast.Display;
using Hindcast.Fuzzy;

namespace Hindcast.Papers.FuzzyAr;

/// <summary>The paper says only "monthly data". This refits its first two coefficients with the month's price taken on each of the 31 days.</summary>
public sealed class SamplingDays
{
    private readonly FuzzyArStudy study;
    private readonly FuzzyArStudy[] days;

    internal SamplingDays(FuzzyArStudy study)
    {
        this.study = study;
        days = InParallel.Map(Enumerable.Range(1, 31), day => study.With(study.Settings with { DayOfMonth = day, Order = 2 }));
    }

    /// <summary>The centres of Φ₁ and Φ₂ for each day. They are the same at every α-cut and under every subtraction.</summary>
    internal double[][] Centres => field ??= InParallel.Map(days, day =>
        FuzzyYuleWalker.Centres(day.Settings.AutocorrelationDifferencing.Apply(day.Training.Prices).Autocorrelations(2, level: 1)));

    /// <summary>Fuzzy AR's coefficients: a point for each day and subtraction.</summary>
    public Figure ArFigure() => ReadingExhibits.ArByDay(study);

    /// <summary>The centres of the autocorrelation model's coefficients: a point for each day.</summary>
    public Figure CentresFigure() => ReadingExhibits.CentresByDay(study);

    /// <summary>φ₁ and φ₂ for each day.</summary>
    internal double[][] Ar(Subtraction subtraction) =>
        InParallel.Map(days, day => day.With(day.Settings with { ArSubtraction = subtraction }).ArFit.Coefficients.ToArray());
}
