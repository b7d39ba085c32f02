using Hindcast.Evaluation;
using Hindcast.Papers.OutOfSample;

namespace Hindcast.Papers.Tests.NetworkStudies;

/// <summary>What the openings of notebooks 01 and 02 borrow from notebook 05.</summary>
[Collection(RealStudies.Turns)]
public class NetworkLaterYearsTests
{
    private static readonly Prose First = Prose.OfNotebook("01-nikkei-bayesian-network");
    private static readonly Prose Second = Prose.OfNotebook("02-error-nodes");

    private static OutOfSampleStudy Study => RealStudies.LaterYears;

    [RealDataFact]
    public void The_networks_lose_by_the_most_probable_cluster_and_draw_level_by_the_mean()
    {
        First.Says("the networks lose to no change", Lose(Study.NetworkTrials));
        First.Says("read by the mean of their probabilities, they draw level", DrawLevel(Study.NetworkTrials));
        First.Says("mostly because they forecast the most probable cluster", Study.NetworkTrials.SelectMany(trial => trial.As(Role.Refitted)).All(
            network => network.ByMean.Rmse < (network.Backtest.Rmse + NoChangeRmse(network.Backtest)) / 2));
        Second.Says("They lose in [the later years]", Lose(Study.ErrorNodeTrials));
        Second.Says("not by the most probable cluster, they draw level", DrawLevel(Study.ErrorNodeTrials));
    }

    [RealDataFact]
    public void The_mean_finds_the_planted_dependence()
    {
        var findings = Study.ControlFindings.Where(finding => finding.Trial == Study.SimulatedTrials[0] && finding.Entrant.ByMean is not null);
        var better = findings.Where(finding => finding.Outcome == Outcome.Better).Select(finding => finding.Column);
        First.Says("That mean also finds a dependence that we plant, which the most probable cluster misses", better.Distinct().SequenceEqual(["By mean"]));
    }

    private static double NoChangeRmse(Backtest days) => Math.Sqrt(days.Days.Average(day => day.ActualReturn * day.ActualReturn));

    private static bool Lose(IReadOnlyList<Trial> trials) => Study.Summary
        .Where(finding => finding.Column == OutOfSampleStudy.NoChange && trials.Contains(finding.Trial))
        .Select(finding => finding.Outcome).Distinct().SequenceEqual([Outcome.Worse]);

    private static bool DrawLevel(IReadOnlyList<Trial> trials) => Study.Variants.Count(finding =>
        trials.Contains(finding.Trial) && finding is { Entrant.Role: Role.Refitted, Outcome: Outcome.Unclear, Comparison.Skill: > -1 and < 1 }) == 4;
}
