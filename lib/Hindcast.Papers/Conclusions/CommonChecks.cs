using Hindcast.Display;
using Hindcast.Papers.OutOfSample;
using Hindcast.Papers.Robustness;

namespace Hindcast.Papers.Conclusions;

/// <summary>Finds a result of the later years or the robustness study, and puts it to its rule.</summary>
internal static class CommonChecks
{
    public static Source Readings { get; } = new("07", RobustnessExhibits.ReadingsAnchor, nameof(PaperReadings), "readings");

    public static Source Windows { get; } = new("07", RobustnessExhibits.WindowsAnchor, nameof(WindowRanking), "other windows");

    /// <summary>For numbers that only the notebook's closing table shows.</summary>
    public static Source ClosingTable(string notebook, string code) => new(notebook, ConclusionExhibits.Anchor, code, "these checks");

    public static WindowRanking Window(this RobustnessStudy study, string name) => study.Windows.Single(each => each.Name == name);

    public static Check OtherReadings(string what, IReadOnlyList<double> gains, double claimed) =>
        Rules.Gains(Question.Robust, what, gains, claimed, "readings", Readings);

    public static Check OtherWindows(this RobustnessStudy study, string what, string name, double claimed) =>
        Rules.Gains(Question.Robust, what, study.Window(name).OtherGains, claimed, "other windows", Windows);

    public static Check OtherMarkets(this RobustnessStudy study, string model, string rival, Measure measure, double claimed)
    {
        var pooled = study.Walks.Find(model, rival, measure);
        Source source = new("07", MarketExhibits.HeadToHeadAnchor, nameof(MarketWalks), "other markets");
        return Rules.Test(Question.Replicates, Invariant($"on {study.Markets.Histories.Count} other markets"), pooled?.Gain, claimed, source);
    }

    /// <summary>A model of a trial, frozen and refitted, in one column of a table of the later years.</summary>
    public static IEnumerable<Check> LaterYears(this Findings findings, Trial trial, string model, string column, Measure measure, double claimed) =>
        from role in new[] { Role.Frozen, Role.Refitted }
        select findings.LaterYears(trial, trial.Find(model, role), column, measure, claimed);

    public static Check LaterYears(this Findings findings, Trial trial, Entrant? entrant, string column, Measure measure, double claimed)
    {
        var judgement = findings.FirstOrDefault(each => each.Entrant == entrant && each.Column == column)?.Judgement;
        string what = $"on the later {trial.History.Name}, {(entrant?.Role == Role.Refitted ? "refitted" : "frozen")},";
        Source source = new("05", Page.Anchor(findings.Title), nameof(OutOfSampleStudy), "later years");
        return Rules.Test(Question.Replicates, what, judgement is null ? null : new(measure, judgement), claimed, source);
    }
}
