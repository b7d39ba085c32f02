using Hindcast.Evaluation;
using Hindcast.Evolution;
using Hindcast.Papers.OutOfSample;
using Hindcast.Papers.Robustness;
using Hindcast.Papers.SetEs;
using static Hindcast.Papers.Conclusions.CommonChecks;

namespace Hindcast.Papers.Conclusions;

/// <summary>The claims of the paper on Thailand's SET index.</summary>
internal static class SetHeadlines
{
    private const double ClaimedMape = 1;
    private const int SeedsForDirections = 5;

    private static readonly string LongWindow = PrintedWindows.NameOfSet(6);

    public static IEnumerable<Headline> All => [UnderOnePerCent(), LowestError(), Directions()];

    private static Headline UnderOnePerCent()
    {
        const string claim = "An evolved formula forecasts Thailand's stock index with an average error under 1% of its level.";
        return new(Paper.SetEs, "under-one-per-cent", claim, "Mean absolute percentage error")
        {
            FromLedger = ledger =>
            [
                Rules.Printed("under 1% for a formula trained before its test days", ledger["Text", "Third window", "MAPE under 1%"]),
                Rules.Printed("for that of the paper's Table 10", ledger["Table 10", "Proposed function (1 year)", "MAPE"]) with { Answer = Answer.Untested },
                Rules.Printed("for the previous day's value", ledger["Table 10", "Previous day", "MAPE"]) with { Answer = Answer.Untested },
            ],
            FromRobustness = study =>
            {
                var ranking = study.Window(LongWindow);
                var source = ClosingTable("07", nameof(SetEsReadings));
                return
                [
                    Under(Question.Robust, study.Readings.Set.BlindScores(SetEsReadings.Mape, _ => true), "readings", source),
                    Under(Question.Robust, [.. ranking.OtherWindows.Select(window => ranking.Model.During(window).PriceMape)], "other windows", source),
                ];
            },
            FromLaterYears = study =>
            [
                Under(
                    Question.Replicates,
                    [.. study.SetTrial.Models.Where(model => model.Role != Role.Yours).Select(model => model.Backtest.PriceMape)],
                    "frozen and refitted formulas on the later years",
                    ClosingTable("05", nameof(OutOfSampleStudy))),
                .. study.SetTrial.Models.Take(1).Select(model => Rules.Remark(
                    Question.Replicates,
                    Invariant($"the previous day's value has {new PointScores(model.Backtest).NoChange.PriceMape:F2}%"),
                    ClosingTable("05", nameof(OutOfSampleStudy)))),
            ],
        };
    }

    private static Headline LowestError()
    {
        const string claim = "The formula has the lowest error of the methods compared, slightly below that of repeating the previous day's value.";
        return new(Paper.SetEs, "lowest-error", claim, "Gain in percentage error over the previous day's value")
        {
            FromLedger = ledger =>
                from window in (string[])["First", "Second", "Third"]
                select Rules.Printed($"lowest in the {window.ToLowerInvariant()} window", ledger["Text", $"{window} window", "Lowest MAPE"]),
            FromRobustness = study =>
            [
                Rules.Remark(Question.Reproduces, $"the best printed formula gains {study.Window(LongWindow).Tested(study.Settings.Protocol.Referee)}", Windows),
                OtherReadings("", study.Readings.Set.BlindGains, claimed: 0),
                study.OtherWindows("", LongWindow, claimed: 0),
            ],
            FromLaterYears = study =>
                from entrant in new[] { study.SetTrial.Find("Table 6", Role.Frozen), study.SetTrial.Find("Evolved", Role.Refitted) }
                select study.Mape.LaterYears(study.SetTrial, entrant, OutOfSampleStudy.MapeSaved, Measure.Mape, claimed: 0),
        };
    }

    private static Headline Directions()
    {
        const string claim = "The index moves with the previous day's Dow Jones, Nikkei and Hang Seng, and against the loan rate.";
        const string what = "all four as claimed";
        return new(Paper.SetEs, "directions", claim, "The signs of the effects")
        {
            FromLedger = ledger =>
                from factor in (string[])["Dow Jones", "Nikkei", "Hang Seng", "MLR"]
                select Rules.Printed($"the {(factor == "MLR" ? "loan rate" : factor)}", ledger["Text", "Effects", factor]),
            FromRobustness = study =>
            {
                var source = ClosingTable("07", nameof(EvolvedFunction));
                var described = Refits(study.Set, [study.Set.Method.Seed]).Select(HasClaimedSigns);
                var others = Refits(study.Set, Enumerable.Range(1, SeedsForDirections)).Select(HasClaimedSigns);
                return
                [
                    Rules.Share(Question.Reproduces, what, described, "fits as described", source) with { Answer = Answer.Untested },
                    Rules.Share(Question.Robust, what, others, "fits from other years and seeds", source),
                ];
            },
            FromLaterYears = study =>
            [
                Rules.Share(
                    Question.Replicates,
                    what,
                    study.SetTrial.As(Role.Refitted).SelectMany(entrant => entrant.Fits).OfType<PredictionFunction>().Select(HasClaimedSigns),
                    "yearly refits on the later years",
                    ClosingTable("05", nameof(EvolvedFunction))),
            ],
        };
    }

    private static Check Under(Question question, double[] errors, string cases, Source source)
    {
        string range = errors.Length > 0 ? Invariant($"{errors.Min():F2}% to {errors.Max():F2}%, and ") : "";
        return Rules.Share(question, $"{range}under 1%", errors.Select(error => error < ClaimedMape), cases, source);
    }

    // The rate divides the indices' terms, so if they are all positive its own effect is negative.
    private static bool HasClaimedSigns(PredictionFunction function) => function.IndexWeights.All(weight => weight > 0);

    private static IEnumerable<PredictionFunction> Refits(SetEsStudy study, IEnumerable<int> seeds) =>
        from period in study.Settings.TrainingPeriods
        from seed in seeds
        select (study.Method with { Seed = seed }).Fit(study.History.During(period));
}
