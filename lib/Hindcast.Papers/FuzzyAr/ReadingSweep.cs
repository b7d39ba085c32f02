using Hindcast.Evaluation;
using Hindcast.Fuzzy;
using Hindcast.Sweeps;

namespace Hindcast.Papers.FuzzyAr;

/// <summary>Every pairing of a reading of fuzzy AR with one of the autocorrelation model, scored on the test months.</summary>
internal sealed class ReadingSweep(FuzzyArStudy study)
{
    /// <summary>The share of fuzzy AR's mean width that the autocorrelation model saves.</summary>
    public const string WidthGain = "Gain in width (%)";

    /// <summary>The share of fuzzy AR's interval score that the autocorrelation model saves.</summary>
    public const string IntervalScoreGain = "Gain in interval score (%)";

    private static readonly string[] ModelScores =
    [
        .. from model in (string[])["Fuzzy AR", "Autocorrelation"]
           from score in (string[])["width", "interval score", "coverage"]
           select $"{model}: {score}, %",
    ];

    private readonly Choice<Neighbours> neighbours = Choice.Labelled(
        "Fuzzy numbers", ("span the next month", Neighbours.BothSides), ("span the past", Neighbours.PastOnly));

    private readonly Choice<Subtraction> arSubtraction = Choice.Of<Subtraction>("Fuzzy AR subtracts", Enum.GetValues<Subtraction>());
    private readonly Choice<AddBack> arAddBack = Choice.Of<AddBack>("Fuzzy AR adds back", Enum.GetValues<AddBack>());
    private readonly Choice<Subtraction> subtraction = Choice.Of<Subtraction>("Autocorrelation subtracts", Enum.GetValues<Subtraction>());
    private readonly Choice<AddBack> addBack = Choice.Of<AddBack>("Autocorrelation adds back", Enum.GetValues<AddBack>());

    // Bounds bear only on a fit; the base and the meaning of h only on the printed coefficients.
    private readonly Choice<Source> source = Choice.Labelled(
        "Coefficients",
        ("fitted", new Source(IsPrinted: false)),
        ("fitted, Φ within ±1", new Source(IsPrinted: false, Bounds: CoefficientBounds.SameSignWithinOne)),
        ("printed", new Source(IsPrinted: true)),
        ("printed, h as a share", new Source(IsPrinted: true, Meaning: AlphaCutMeaning.ShareKept)),
        ("printed, natural logs", new Source(IsPrinted: true, IsNatural: true)),
        ("printed, with both", new Source(IsPrinted: true, Meaning: AlphaCutMeaning.ShareKept, IsNatural: true)));

    /// <summary>The gain in width from the two printed mean widths. They are of the training months; the paper prints none for the test.</summary>
    public static double PrintedGain => 100 * (1 - (Printed.Widths(Printed.Autocorrelation)[0] / Printed.Widths(Printed.Ar)[0]));

    /// <summary>Widths and interval scores are in per cent of the previous price.</summary>
    public SweepResult Result => field ??= Run();

    /// <summary>Whether the row's bands have seen the price that they predict.</summary>
    public bool LooksAtTestDays(SweepRow row) => row.Of(neighbours) == Neighbours.BothSides;

    /// <summary>Whether the row has fitted coefficients and the study's own choices.</summary>
    public bool IsDescribed(SweepRow row) =>
        row.Of(source) == new Source(IsPrinted: false, Bounds: study.Settings.Bounds)
        && row.Of(neighbours) == study.Settings.Neighbours
        && (row.Of(arSubtraction), row.Of(arAddBack)) == (study.Settings.ArSubtraction, study.Settings.ArAddBack)
        && (row.Of(subtraction), row.Of(addBack)) == (study.Settings.AutocorrelationSubtraction, study.Settings.AutocorrelationAddBack);

    private SweepResult Run()
    {
        var ar = study.Readings.Ar.ToDictionary(each => (each.How.Neighbours, each.How.Subtraction, each.How.AddBack, each.IsNatural));
        var autocorrelation = study.Readings.Autocorrelation.ToDictionary(each =>
            (each.How.Neighbours, each.How.Subtraction, each.How.AddBack, each.Settings.Bounds, each.Settings.AlphaCutMeaning));
        var sweep = Sweep.Over(neighbours, source, arSubtraction, arAddBack, subtraction, addBack).Named("Readings of the fuzzy paper");
        return sweep.Run([WidthGain, IntervalScoreGain, .. ModelScores], pick =>
        {
            var (isPrinted, bounds, meaning, isNatural) = pick.Of(source);
            double[] rival = Scores(ar[(pick.Of(neighbours), pick.Of(arSubtraction), pick.Of(arAddBack), isNatural)], isPrinted);
            double[] model = Scores(autocorrelation[(pick.Of(neighbours), pick.Of(subtraction), pick.Of(addBack), bounds, meaning)], isPrinted);
            double Gain(int score) => Comparison.SkillOf(model[score], rival[score]) ?? double.NaN;
            return [Gain(0), Gain(1), .. rival, .. model];
        });
    }

    private double[] Scores(Reading reading, bool isPrinted)
    {
        var result = isPrinted ? reading.Given : reading.Fitted ?? throw new HindcastException(reading.WhyNoFit!);
        BandScores bands = new(result.Predictions);
        return [bands.MeanRelativeWidth, bands.RelativeIntervalScores(study.Settings.BandLevel).Values.Average(), 100 * bands.Coverage];
    }

    private sealed record Source(
        bool IsPrinted, CoefficientBounds Bounds = CoefficientBounds.None, AlphaCutMeaning Meaning = AlphaCutMeaning.Level, bool IsNatural = false);
}
