using Hindcast.Papers.OutOfSample;
using Hindcast.Papers.Robustness;

namespace Hindcast.Papers.Conclusions;

/// <summary>The checks that one study makes of the claims: plain values, so that a notebook's process can hand them to the report.</summary>
/// <param name="Key">The paper of a ledger, or one of the two studies.</param>
/// <param name="Checks">By the claim's id.</param>
/// <param name="Gaps">Why they do not stand for the committed study: a changed setting, a missing series, a model that was not run.</param>
internal sealed record Contribution(string Key, Dictionary<string, Check[]> Checks, string[] Gaps)
{
    public const string LaterYearsKey = "later-years";
    public const string RobustnessKey = "robustness";

    /// <summary>Those that the conclusions need, in the order in which a sentence tells them.</summary>
    public static IReadOnlyList<string> Keys => [.. Studies.Papers.Select(paper => paper.Key), LaterYearsKey, RobustnessKey];

    /// <summary>The data of the conclusions' figure, from the robustness study.</summary>
    public MarketGains[] Markets { get; init; } = [];

    public static Contribution Of(Ledger ledger)
    {
        if (!ledger.HasVerdicts)
        {
            return new(ledger.Paper.Key, [], [.. ledger.Departures]);
        }

        var checks = ChecksOf(headline => headline.Paper == ledger.Paper ? headline.FromLedger(ledger) : []);
        return new(ledger.Paper.Key, checks, []);
    }

    public static Contribution Of(OutOfSampleStudy study)
    {
        string[] gaps = [.. study.Departures, .. Yours(study.HasYours), .. study.Trials.SelectMany(trial => trial.Failures)];
        return new(LaterYearsKey, gaps.Length > 0 ? [] : ChecksOf(headline => headline.FromLaterYears(study)), gaps);
    }

    public static Contribution Of(RobustnessStudy study)
    {
        string[] gaps = [.. study.Departures, .. Yours(study.HasYours), .. study.Markets.LeftOut, .. study.Walks.Failures];
        return new(RobustnessKey, gaps.Length > 0 ? [] : ChecksOf(headline => headline.FromRobustness(study)), gaps)
        {
            Markets = MarketGains.Of(study),
        };
    }

    /// <summary>Offers it to the report of the run, if there is one.</summary>
    public Contribution Logged()
    {
        ResultLog.Put(Key, this);
        return this;
    }

    private static string[] Yours(bool hasYours) => hasYours ? ["your models are in the corrections"] : [];

    private static Dictionary<string, Check[]> ChecksOf(Func<Headline, IEnumerable<Check>> checks) =>
        Headline.All.ToDictionary(headline => headline.Id, headline => checks(headline).ToArray());
}
