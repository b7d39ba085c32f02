using Hindcast.Papers.OutOfSample;
using Hindcast.Papers.Robustness;
using static Hindcast.Papers.Conclusions.CommonChecks;

namespace Hindcast.Papers.Conclusions;

/// <summary>The claims of the fuzzy paper. Each sets the autocorrelation model, printed in its narrow reading or refitted, against fuzzy AR.</summary>
internal static class FuzzyHeadlines
{
    private const string Section = "Section 4";

    private static readonly double Level = new Protocol().BandLevel;
    private static readonly Measure IntervalScore = Measure.IntervalScore(Level);

    public static IEnumerable<Headline> All =>
    [
        Comparing("narrower", "The fuzzy autocorrelation model forecasts the Nikkei with a narrower band than the fuzzy autoregressive one.", Measure.Width,
            readings => readings.FuzzyWidth,
            ledger =>
            [
                Rules.Printed("narrower in training", ledger[Section, "Estimates", "narrower model"]),
                Rules.Printed("narrower in the test year", ledger[Section, "Predictions", "narrower model"]),
                Rules.Printed("its mean width in yen", ledger["Section 3.2", "Width in yen", "mean"]).AsRemark(),
                Rules.Printed("the other's", ledger["Section 3.1", "Width in yen", "mean"]).AsRemark(),
            ]),
        Comparing("more-correct", "The middle of its band lies closer to the real price.", Measure.Rmse,
            readings => null,
            ledger => [Rules.Printed("closer in training", ledger[Section, "Estimates", "more correct model"])]),

        // The paper weighs a narrow band against its misses in words. The interval score does so in one number.
        Comparing("better-suited", "Weighing its narrow band against its misses, it is the better forecast of the two.",
            IntervalScore,
            readings => readings.FuzzyIntervalScore,
            ledger =>
            [
                Rules.Printed("narrower", ledger[Section, "Predictions", "narrower model"]),
                Rules.Printed("months missed", ledger[Section, "Predictions", "months that the autocorrelation model misses"]),
            ]),
    ];

    private static Headline Comparing(
        string id, string claim, Measure measure, Func<PaperReadings, ReadingSet?> readingsOf, Func<Ledger, IEnumerable<Check>> printed)
    {
        string level = measure.Name == IntervalScore.Name ? Invariant($" (at {Level:0%} coverage, which is our choice)") : "";
        string window = PrintedWindows.NameOfFuzzy(measure);
        string column = OutOfSampleStudy.ColumnOf(measure == Measure.Rmse ? Measure.SquaredError : measure);
        return new(Paper.FuzzyAr, id, claim, $"Gain in {measure.Name}{level} over the fuzzy autoregressive model")
        {
            FromLedger = printed,
            FromLaterYears = study =>
                from role in new[] { Role.Variant, Role.Refitted }
                let entrant = study.FuzzyTrial.Find(PaperTrials.Autocorrelation, role)
                select study.HeadToHead.LaterYears(study.FuzzyTrial, entrant, column, measure, claimed: 0),
            FromRobustness = study =>
            [
                Rules.Remark(
                    Question.Reproduces, $"with the printed coefficients and past prices alone, in the test year, {Outcomes.Percent(study.Window(window).PapersGain).Text}%", Windows),
                .. new[] { readingsOf(study.Readings) }.OfType<ReadingSet>().Select(set => OtherReadings("", set.BlindGains, claimed: 0)),
                study.OtherWindows("", window, claimed: 0),
                study.OtherMarkets(PaperTrials.Autocorrelation, PaperTrials.FuzzyAr, measure, claimed: 0),
            ],
        };
    }
}
