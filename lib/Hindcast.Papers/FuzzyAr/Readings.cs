using Hindcast.Display;
using Hindcast.Fuzzy;

namespace Hindcast.Papers.FuzzyAr;

/// <summary>Every combination of the open choices, and how far each lies from the printed numbers. None of them earns a verdict.</summary>
public sealed class Readings
{
    private readonly FuzzyArSettings chosen;

    internal Readings(FuzzyArStudy study)
    {
        chosen = study.Settings;
        var shared = from neighbours in Enum.GetValues<Neighbours>().Reverse()
                     from subtraction in Enum.GetValues<Subtraction>()
                     from addBack in Enum.GetValues<AddBack>()
                     select (Settings: chosen with { Neighbours = neighbours }, Subtraction: subtraction, AddBack: addBack);
        var ar = shared.Select(x => x.Settings with { ArSubtraction = x.Subtraction, ArAddBack = x.AddBack });
        var autocorrelation = from x in shared
                              from bounds in Enum.GetValues<CoefficientBounds>()
                              select x.Settings with { AutocorrelationSubtraction = x.Subtraction, AutocorrelationAddBack = x.AddBack, Bounds = bounds };

        Ar = InParallel.Map(ar.Select(study.With), one => new Reading(one.Settings, Fitted(() => one.ArFit, one), new(one.PrintedAr, one)));
        Autocorrelation = [.. InParallel.Map(autocorrelation.Select(study.With), one => (Study: one, Result: Fitted(() => one.AutocorrelationFit, one)))
            .SelectMany(_ => Enum.GetValues<AlphaCutMeaning>(), (one, meaning) =>
            {
                var settings = one.Study.Settings with { AlphaCutMeaning = meaning };
                return new Reading(settings, one.Result, new(Printed.AutocorrelationFit(settings), one.Study));
            })];
    }

    internal IReadOnlyList<Reading> Ar { get; }

    internal IReadOnlyList<Reading> Autocorrelation { get; }

    /// <summary>A row for each reading, those of each model in order of the distance of their coefficients.</summary>
    public Table ToTable() => Table.Of(
        "Every reading, and its distance from the printed numbers",
        new[] { Ar, Autocorrelation }.SelectMany(readings => readings.OrderBy(r => r.Fitted is null).ThenBy(r => Math.Round(r.CoefficientGap, 6))),
        ("Model", r => (r.IsAr ? "AR" : "Autocorr.") + (r.Settings == chosen ? " ★" : "")),
        ("Choices", r => r.Choices),
        ("Coefficient gap", r => r.Fitted is null ? new Cell("no fit") { Tone = Tone.Muted } : Cell.Number(r.CoefficientGap, 3)),
        ("h", r => double.IsNaN(r.AlphaCut) ? null : Cell.Number(r.AlphaCut, 3)),
        ("Width gap, %", r => r.Fitted is null ? null : Cell.Number(r.WidthGap(r.Fitted), 0)),
        ("Misses", r => r.Fitted?.Misses),
        ("Given: width gap, %", r => Cell.Number(r.WidthGap(r.Given), 0)),
        ("Given: misses", r => r.Given.Misses)) with
    {
        Caption = "★ is the reading in use. A gap is the largest over the model's coefficients, or over its mean, greatest and least width. "
            + "The last two columns use the printed coefficients and α-cut. A reading has no fit if its programme is infeasible or its estimates are not prices.",
    };

    /// <summary>Each reading as a point; one that reproduced the paper would lie below and to the left of the two tolerances.</summary>
    public Figure ToFigure()
    {
        static Figure Add(Figure figure, string name, IEnumerable<Reading> readings, Stroke stroke) =>
            figure.Points(name, readings.Select(r => r.CoefficientGap), readings.Select(r => r.WidthGap(r.Given)), stroke);

        var figure = new Figure("How near each reading comes", "Largest gap between a fitted and a printed coefficient", "Largest width gap with the printed coefficients, %")
        {
            LogY = true,
        };
        figure = Add(figure, "In use", Ar.Concat(Autocorrelation).Where(r => r.Settings == chosen), Stroke.Reference);
        figure = Add(Add(figure, "Fuzzy AR", Ar, Stroke.Solid), "Fuzzy autocorrelation", Autocorrelation, Stroke.Solid);
        return figure.MarkX("Tolerance of a coefficient", Printed.CoefficientTolerance).MarkY("Tolerance of a width", Printed.WidthTolerancePercent);
    }

    private static FuzzyResult? Fitted(Func<FuzzyFit> fit, FuzzyArStudy study) => FuzzyArStudy.Attempt(() =>
    {
        var result = new FuzzyResult(fit(), study);
        _ = (result.Estimates, result.Predictions);
        return result;
    });
}
