using Hindcast.Display;
using MathNet.Numerics.Statistics;
using static Hindcast.Papers.Outcomes;

namespace Hindcast.Papers.Robustness;

/// <summary>The tables and figures of the <see cref="RobustnessStudy"/> on the other markets.</summary>
public static class MarketExhibits
{
    internal const string PickedAnchor = "picked-parents";
    internal const string HeadToHeadAnchor = "head-to-head";
    internal const string NormalityAnchor = "normality";

    /// <summary>Each market's gain on the test month against its gain in the next quarter.</summary>
    public static Figure PickedFigure(this RobustnessStudy study) =>
        MarketGains.Draw(MarketGains.Of(study), study.Settings) with { Anchor = PickedAnchor, Cautions = CautionsOf(study) };

    /// <summary>A row for each market: the gains over AR with parents by K2 and picked on the test month, on that month and on the next quarter.</summary>
    public static Table PickedTable(this RobustnessStudy study)
    {
        string[] columns = ["Market", .. PickedParents.Pairings.Select(pairing => pairing.Model)];
        var rows = study.Picked.Select(market =>
            (object?[])[market.Market, .. PickedParents.Pairings.Select(pairing => Number(market.GainOf(pairing), 1))]);
        return new("Gain in RMSE over AR on each market, in per cent", columns, rows)
        {
            Folded = true,
            Cautions = CautionsOf(study),
            Caption = $"The test month is {study.Settings.PickedOn}, and the next quarter {study.Settings.NextQuarter}.",
        };
    }

    /// <summary>The same four gains, pooled over the markets.</summary>
    public static Table PickedSummary(this RobustnessStudy study) => Table.Of(
        "Parents by K2 and picked on the test month, over all markets",
        study.PickedPooled,
        ("Parents, and days scored", row => row.Pairing.Model),
        ("Markets won", row => row.Won),
        ("Median gain", row => Percent(row.MarketGains.Median())),
        ("Pooled gain", row => Percent(row.Gain.Value)),
        ("Interval", row => row.Gain.Interval),
        ("p", row => PValue(row.Gain.PValue))) with
    {
        Cautions = CautionsOf(study),
        Caption = "Gain in RMSE over AR, in per cent. The p-values, but not the intervals, have Holm's correction. Neither allows for the picking.",
    };

    /// <summary>The same picking on the same month of each later year.</summary>
    public static Table PickedInLaterYears(this RobustnessStudy study) => Table.Of(
        "Parents picked on the same month of later years",
        study.PickedLater,
        ("Month", row => Invariant($"{row.Month.From:yyyy-MM}")),
        ("Markets won", row => PooledGain.CountWon(row.MonthGains)),
        ("Median gain", row => Percent(row.MonthGains.Median())),
        ("Won in the next quarter", row => PooledGain.CountWon(row.QuarterGains))) with
    {
        Folded = true,
        Cautions = CautionsOf(study),
        Caption = "Gain in RMSE over AR, in per cent. Training ends with the month.",
    };

    /// <summary>Every method's pooled skill in the walks, against no change and against drift.</summary>
    public static Table WalkTable(this RobustnessStudy study)
    {
        string[] columns = ["Model", "Against no change", "Interval", "Verdict", "Markets won", "Against drift", "Interval", "Verdict"];
        var rows =
            from model in study.Walks.AgainstNaive.GroupBy(each => each.Pairing.Model)
            let noChange = model.Single(each => each.Pairing.Rival == MarketWalks.NoChange)
            let drift = model.Single(each => each.Pairing.Rival == MarketWalks.Drift)
            select (object?[])[model.Key, .. Cells(noChange.Gain), noChange.Won, .. Cells(drift.Gain)];
        return new($"Pooled skill on the other markets, {study.Settings.Walked}", columns, rows)
        {
            Cautions = [.. CautionsOf(study), .. study.Walks.Failures, .. study.Walks.Lapses],
            Caption = "The share of the rival's squared error that is saved, in per cent. The fuzzy models forecast months, the rest days. "
                + Corrected(study, study.Walks.AgainstNaive),
        };
    }

    /// <summary>The comparisons that the papers make themselves, pooled over the walks.</summary>
    public static Table HeadToHeadTable(this RobustnessStudy study) => Table.Of(
        "The papers' own comparisons on the other markets",
        study.Walks.HeadToHead,
        ("Model", row => row.Pairing.Model),
        ("Rival", row => row.Pairing.Rival),
        ("By", row => row.Pairing.Measure.Name),
        ("Gain (%)", row => Percent(row.Gain.Value)),
        ("Interval", row => row.Gain.Interval),
        ("Verdict", row => row.Gain.Outcome.ToCell()),
        ("Markets won", row => row.Won)) with
    {
        Anchor = HeadToHeadAnchor,
        Cautions = [.. CautionsOf(study), .. study.Walks.Failures, .. study.Walks.Lapses],
        Caption = Corrected(study, study.Walks.HeadToHead),
    };

    /// <summary>What the pooled walks find when a dependence of known size is planted.</summary>
    public static Table PlantedTable(this RobustnessStudy study)
    {
        string[] columns = ["Planted weight", .. PlantedSignal.Models.SelectMany(model => new[] { model, "Verdict" })];
        IEnumerable<object?> Found(PlantedSignal signal, string model) =>
            signal.Gains.FirstOrDefault(each => each.Pairing.Model == model)?.Gain is { } gain ? [Percent(gain.Value), gain.Outcome.ToCell()] : [null, null];
        var rows = study.Planted.Select(signal =>
            (object?[])[Number(signal.Slope, 3), .. PlantedSignal.Models.SelectMany(model => Found(signal, model))]);
        return new("A planted signal: pooled skill against no change", columns, rows)
        {
            Cautions = CautionsOf(study),
            Caption = "In per cent of squared error. Holm's correction is across each row.",
        };
    }

    /// <summary>Whether returns are normal, on the papers' days, on parts of them, later and elsewhere.</summary>
    public static Table NormalityTable(this RobustnessStudy study)
    {
        var samples = study.Normality;
        (string Name, IReadOnlyList<Normality> Tests)[] groups =
        [
            ("The Nikkei's and Toyota's training days", [.. samples.Training.Select(each => each.Test)]),
            ("Five years of them, with and without the five largest moves", samples.Parts),
            ("Their later years", [.. samples.Later.Select(each => each.Test)]),
            ("The other markets", samples.Markets),
        ];
        return Table.Of(
            "Are daily returns normal?",
            groups,
            ("Samples", group => group.Name),
            ("Tested", group => group.Tests.Count),
            ("Not normal", group => group.Tests.Count(test => test.PValue < study.Settings.Protocol.Significance)),
            ("Median kurtosis", group => Number(group.Tests.Select(test => test.Kurtosis).Median(), 1))) with
        {
            Anchor = NormalityAnchor,
            Cautions = CautionsOf(study),
            Caption = "By Jarque and Bera's test. A normal distribution has a kurtosis of 3.",
        };
    }

    private static object?[] Cells(Gain gain) => [Percent(gain.Value), gain.Interval, gain.Outcome.ToCell()];

    private static string Corrected(RobustnessStudy study, IReadOnlyList<PooledGain> all) =>
        Invariant($"Verdicts, but not intervals, are after Holm's correction for {all.Count} comparisons. {study.Settings.Protocol.TooFewResamples(all.Count)}").TrimEnd();

    private static string[] CautionsOf(RobustnessStudy study) => [.. study.Cautions, .. study.Markets.LeftOut];
}
