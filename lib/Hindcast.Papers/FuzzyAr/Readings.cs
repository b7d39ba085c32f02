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

    /// <summary>A row for each model and way of differencing. The autocorrelation model's other two choices stand in columns.</summary>
    public Table ToTable()
    {
        static Cell Number(double value, int decimals) => double.IsNaN(value) ? new("no fit") { Tone = Tone.Muted } : Cell.Number(value, decimals);
        static string Label(FuzzyDifferencing how) =>
            $"{(how.Neighbours == Neighbours.BothSides ? "both" : "past")}, {how.Subtraction}, {(how.AddBack == AddBack.Prices ? "prices" : "fuzzy")}"
                .ToLowerInvariant();
        static object?[] Row(IEnumerable<Reading> group)
        {
            var plain = group.First();
            var bounded = plain.IsAr ? null : group.First(r => r.Settings.Bounds != CoefficientBounds.None);
            var share = plain.IsAr ? null : group.First(r => r.Settings.AlphaCutMeaning == AlphaCutMeaning.ShareKept);
            return
            [
                plain.IsAr ? "AR" : "Auto.", Label(plain.Given.Fit.Differencing), plain.IsAr ? null : Number(plain.AlphaCut, 3),
                Number(plain.CoefficientGap, 2), Number(plain.WidthGap(plain.Fitted), 0), plain.Fitted?.Misses,
                bounded is null ? null : Number(bounded.CoefficientGap, 2), bounded is null ? null : Number(bounded.WidthGap(bounded.Fitted), 0),
                Number(plain.WidthGap(plain.Given), 0), plain.Given.Misses, share is null ? null : Number(share.WidthGap(share.Given), 0), share?.Given.Misses,
            ];
        }

        return new(
            "Every reading, and its distance from the printed numbers",
            ["Model", "Neighbours, subtraction, add back", "Cut level", "Coef. gap", "Width gap", "Misses", "±1 coef. gap", "±1 width gap",
                "Given width gap", "Given misses", "Share width gap", "Share misses"],
            Ar.Concat(Autocorrelation).GroupBy(r => (r.IsAr, r.Given.Fit.Differencing)).Select(Row))
        {
            Caption =
                "A gap is the largest over the model's coefficients, or in per cent over its mean, greatest and least width. Misses are in the test months. "
                + "±1: each Φ keeps one sign and stays within ±1. Given: the printed coefficients, with h as a level. "
                + "Share: the same with h as the share kept. "
                + "There is no fit where the programme is infeasible or the estimates are not prices, "
                + "and no coefficient gap at another order than the paper's.",
        };
    }

    /// <summary>Each reading as a point; one that reproduced the paper would lie below and to the left of the two tolerances.</summary>
    public Figure ToFigure()
    {
        static Figure Add(Figure figure, string name, IEnumerable<Reading> readings, Stroke stroke) =>
            figure.Points(name, readings.Select(r => r.CoefficientGap), readings.Select(r => r.WidthGap(r.Given)), stroke);

        double Largest(Func<Reading, double> gap) => Ar.Concat(Autocorrelation).Select(gap).Append(1).Max();
        var figure = new Figure("How near each reading comes", "Coefficient gap of our fit", "Width gap of the printed model, %")
        {
            LogY = true,
            XRange = (-0.05, 1.05 * Largest(r => r.CoefficientGap)),
            YRange = (1, 10 + 1.5 * Largest(r => r.WidthGap(r.Given))),
        };
        figure = Add(Add(figure, "Fuzzy AR", Ar, Stroke.Solid), "Fuzzy autocorrelation", Autocorrelation, Stroke.Solid);
        figure = Add(figure, "In use", Ar.Concat(Autocorrelation).Where(r => r.Settings == chosen), Stroke.Reference);
        return figure.MarkX("Tolerances", Printed.CoefficientTolerance).MarkY("", Printed.WidthTolerancePercent);
    }

    private static FuzzyResult? Fitted(Func<FuzzyFit> fit, FuzzyArStudy study) => FuzzyArStudy.Attempt(() =>
    {
        var result = new FuzzyResult(fit(), study);
        _ = (result.Estimates, result.Predictions);
        return result;
    });
}
