using Hindcast.Display;
using Hindcast.Fuzzy;

namespace Hindcast.Papers.FuzzyAr;

/// <summary>The paper says only "monthly data". This refits its first two coefficients with the month's price taken on each of the 31 days.</summary>
public sealed class SamplingDays
{
    private readonly FuzzyArStudy study;

    internal SamplingDays(FuzzyArStudy study)
    {
        this.study = study;
        var days = InParallel.Map(Enumerable.Range(1, 31), day => study.With(study.Settings with { DayOfMonth = day, Order = 2 }));
        Ar = Enum.GetValues<Subtraction>().ToDictionary(
            subtraction => subtraction,
            subtraction => InParallel.Map(days, day => day.With(day.Settings with { ArSubtraction = subtraction }).ArFit.Coefficients.ToArray()));

        // The centres are the same at every level and under every reading, so the cheapest is used.
        Centres = InParallel.Map(days, day =>
            new FuzzyAutocorrelationModel(2, day.Settings.AutocorrelationDifferencing) { AlphaCut = 1 }.Fit(day.Training)
                .Coefficients.Select(phi => phi.Centre).ToArray());
    }

    /// <summary>φ₁ and φ₂ for each subtraction and day.</summary>
    internal IReadOnlyDictionary<Subtraction, double[][]> Ar { get; }

    /// <summary>The centres of Φ₁ and Φ₂ for each day.</summary>
    internal double[][] Centres { get; }

    /// <summary>Fuzzy AR's coefficients: a point for each day and subtraction.</summary>
    public Figure ArFigure() => Enum.GetValues<Subtraction>()
        .Aggregate(new Figure("Fuzzy AR's coefficients, for each day of the month and each subtraction", "φ₁", "φ₂"),
            (figure, how) => Add(figure, $"{how}", Ar[how]))
        .Points("Printed", [Printed.Phi[0]], [Printed.Phi[1]], Stroke.Reference);

    /// <summary>The centres of the autocorrelation model's coefficients: a point for each day.</summary>
    public Figure CentresFigure()
    {
        var printed = study.PrintedAutocorrelation.Coefficients;
        var figure = new Figure("The centres of the fuzzy coefficients, for each day of the month", "Centre of Φ₁", "Centre of Φ₂");
        figure = Add(figure, "Days 1 to 30", Centres[..^1]);
        return Add(figure, "Month's end", Centres[^1..]).Points("Printed", [printed[0].Centre], [printed[1].Centre], Stroke.Reference);
    }

    private static Figure Add(Figure figure, string name, double[][] pairs) =>
        figure.Points(name, pairs.Select(pair => pair[0]), pairs.Select(pair => pair[1]));
}
