using Hindcast.Display;
using Hindcast.Fuzzy;

namespace Hindcast.Papers.FuzzyAr;

/// <summary>Shows the searches over readings and over days of the month.</summary>
internal static class ReadingExhibits
{
    public static Table EveryReading(FuzzyArStudy study)
    {
        string[] columns =
        [
            "Model", "Neighbours, subtraction, add back", "Cut level", "Coef. gap", "Width gap", "Misses", "±1 coef. gap", "±1 width gap",
            "Given width gap", "Given misses", "Share width gap", "Share misses",
        ];
        var rows = study.Readings.All.GroupBy(reading => (reading.IsAr, reading.How)).Select(Row);
        return study.Remark(new Table("Every reading, and its distance from the printed numbers", columns, rows)
        {
            Caption = "A gap is the largest over the model's coefficients, or in per cent over its mean, greatest and least width. "
                + "Misses are in the test months. ln: in natural logarithms. ±1: each Φ keeps one sign and stays within ±1. "
                + "Given: the printed coefficients, with h as a level. Share: the same with h as the share kept. "
                + "There is no fit where the programme is infeasible or the estimates are not prices, "
                + "and no coefficient gap at another order than the paper's.",
            Cautions = [.. study.CautionsOnPrinted()],
            Folded = true,
        });
    }

    public static Figure Distances(FuzzyArStudy study)
    {
        static Figure Add(Figure figure, string name, IEnumerable<Reading> some, Stroke stroke) =>
            figure.Points(name, some.Select(reading => reading.CoefficientGap), some.Select(reading => reading.Given.WidthGap), stroke);

        var readings = study.Readings;
        double Largest(Func<Reading, double> gap) => readings.All.Select(gap).Append(1).Max();
        Figure figure = new("How near each reading comes", "Coefficient gap of our fit", "Width gap of the printed model, %")
        {
            LogY = true,
            XRange = (-0.05, 1.05 * Largest(reading => reading.CoefficientGap)),
            YRange = (1, 10 + (1.5 * Largest(reading => reading.Given.WidthGap))),
            Cautions = [.. study.CautionsOnPrinted()],
        };
        figure = Add(figure, "Fuzzy AR", readings.Ar, Stroke.Solid);
        figure = Add(figure, "Fuzzy autocorrelation", readings.Autocorrelation, Stroke.Solid);
        figure = Add(figure, "In use", readings.All.Where(reading => reading.Settings == study.Settings), Stroke.Reference);
        return study.Remark(figure.MarkX("Tolerances", Printed.CoefficientTolerance).MarkY("", Printed.WidthTolerancePercent));
    }

    public static Figure ArByDay(FuzzyArStudy study)
    {
        Figure figure = new("Fuzzy AR's coefficients, for each day of the month and each subtraction", "φ₁", "φ₂");
        foreach (var subtraction in study.WhyNoSolver is null ? Enum.GetValues<Subtraction>() : [])
        {
            figure = figure.Pairs($"{subtraction}", study.SamplingDays.Ar(subtraction));
        }

        return study.Remark(figure.Pairs("Printed", [Printed.Phi], Stroke.Reference).WithCautions(study.CautionsOnPrinted()));
    }

    public static Figure CentresByDay(FuzzyArStudy study)
    {
        double[][] centres = study.SamplingDays.Centres;
        var figure = new Figure("The centres of the fuzzy coefficients, for each day of the month", "Centre of Φ₁", "Centre of Φ₂")
            .Pairs("Days 1 to 30", centres[..^1])
            .Pairs("Month's end", centres[^1..])
            .Pairs("Printed", [[.. Printed.FuzzyPhi.Select(phi => phi.Centre)]], Stroke.Reference);
        return figure.WithDepartures(study.Departures).WithCautions(study.CautionsOnPrinted());
    }

    private static Figure Pairs(this Figure figure, string name, double[][] pairs, Stroke stroke = Stroke.Solid) =>
        figure.Points(name, pairs.Select(pair => pair[0]), pairs.Select(pair => pair[1]), stroke);

    private static object?[] Row(IEnumerable<Reading> group)
    {
        static Cell Number(double? value, int decimals) =>
            value is null or double.NaN ? new("no fit") { Tone = Tone.Muted } : Cell.Number(value.Value, decimals);

        var plain = group.First();
        var bounded = plain.IsAr ? null : group.First(reading => reading.Settings.Bounds != CoefficientBounds.None);
        var share = plain.IsAr ? null : group.First(reading => reading.Settings.AlphaCutMeaning == AlphaCutMeaning.ShareKept);
        return
        [
            plain.IsNatural ? "AR, ln" : plain.IsAr ? "AR" : "Auto.",
            $"{plain.How.Neighbours}, {plain.How.Subtraction}, {plain.How.AddBack}",
            plain.IsAr ? null : Number(plain.AlphaCut, 3),
            Number(plain.CoefficientGap, 2), Number(plain.Fitted?.WidthGap, 0), plain.Fitted?.Misses,
            bounded is null ? null : Number(bounded.CoefficientGap, 2), bounded is null ? null : Number(bounded.Fitted?.WidthGap, 0),
            Number(plain.Given.WidthGap, 0), plain.Given.Misses,
            share is null ? null : Number(share.Given.WidthGap, 0), share?.Given.Misses,
        ];
    }
}
