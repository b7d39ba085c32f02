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
    private const int SeedsForEffects = 5;

    private static readonly string LongWindow = PrintedWindows.NameOfSet(6);

    public static IEnumerable<Headline> All => [UnderOnePerCent(), LowestError(), PreviousDayMost(), Directions()];

    private static Headline UnderOnePerCent()
    {
        const string claim = "An evolved formula forecasts Thailand's stock index with an average error under 1%, from 2005 to 2009.";
        return new(Paper.SetEs, "under-one-per-cent", claim, "Mean absolute percentage error")
        {
            FromLedger = ledger =>
            [
                Rules.Printed("under 1% for a formula trained before its test days", ledger["Text", "Third window", "MAPE under 1%"]),
                Rules.Printed("for that of the paper's Table 10", ledger["Table 10", "Proposed function (1 year)", "MAPE"]).AsRemark(),
                Rules.Printed("for the previous day's value", ledger["Table 10", "Previous day", "MAPE"]).AsRemark(),
            ],
            FromRobustness = study =>
            {
                var ranking = study.Window(LongWindow);
                var source = ClosingTable("07", nameof(SetEsReadings));
                return
                [
                    Under(Question.Robust, study.Readings.Set.BlindScores(SetEsReadings.Mape, _ => true), "readings, on a reconstructed loan rate", source),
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

    private static Headline PreviousDayMost() => OfEffects(
        new(Paper.SetEs, "previous-day-most", "Of the formula's inputs, the previous day's value counts most.", "The sizes of the formula's terms"),
        [new("Greatest", "the previous day's is greatest", effects => effects.LeadOfPreviousDay)]);

    private static Headline Directions() => OfEffects(
        new(Paper.SetEs, "directions", "The index moves with the previous day's Dow Jones, Nikkei and Hang Seng, and against the loan rate.", "The signs of the effects"),
        [
            new("Dow Jones", "with the Dow Jones", effects => effects.Indices[0]),
            new("Nikkei", "with the Nikkei", effects => effects.Indices[1]),
            new("Hang Seng", "with the Hang Seng", effects => effects.Indices[2]),
            new("MLR", "against the loan rate", effects => effects.OverRate),
        ]);

    private static Headline OfEffects(Headline headline, ClaimedEffect[] claims)
    {
        IEnumerable<Check> Shares(Question question, FactorEffects[] fits, string cases, string notebook) =>
            from claim in claims
            select Rules.Share(question, claim.InWords, fits.Select(fit => claim.Size(fit) > 0), cases, ClosingTable(notebook, nameof(FactorEffects)));

        return headline with
        {
            FromLedger = ledger => claims.Select(claim => Rules.Printed(claim.InWords, ledger["Text", "Effects", claim.Column])),
            FromRobustness = study =>
            [
                .. Shares(Question.Reproduces, Refits(study.Set, [study.Set.Method.Seed]), "fits", "07").Select(Rules.AsRemark),
                .. Shares(Question.Robust, Refits(study.Set, Enumerable.Range(1, SeedsForEffects)), "fits from several years and seeds", "07"),
            ],
            FromLaterYears = study => Shares(Question.Replicates, LaterRefits(study.SetTrial), "later refits", "05"),
        };
    }

    private static Check Under(Question question, double[] errors, string cases, Source source)
    {
        string range = errors.Length > 0 ? Invariant($"{errors.Min():F2}% to {errors.Max():F2}%, and ") : "";
        return Rules.Share(question, $"{range}under 1%", errors.Select(error => error < ClaimedMape), cases, source);
    }

    private static FactorEffects[] Refits(SetEsStudy study, IEnumerable<int> seeds)
    {
        var fits =
            from period in study.Settings.TrainingPeriods
            from seed in seeds
            select (study.Method with { Seed = seed }).Fit(study.History.During(period));
        return FactorEffects.Of(fits, study.Factors, study.Windows[^1].Days);
    }

    private static FactorEffects[] LaterRefits(Trial trial)
    {
        PredictionFunction[] fits = [.. trial.As(Role.Refitted).SelectMany(entrant => entrant.Fits).OfType<PredictionFunction>()];
        return FactorEffects.Of(fits, fits[0].Factors, trial.History.During(trial.Period));
    }

    /// <summary>A claimed effect: its column in the ledger, its words, and a size that is above zero where it holds.</summary>
    private sealed record ClaimedEffect(string Column, string InWords, Func<FactorEffects, double> Size);
}
