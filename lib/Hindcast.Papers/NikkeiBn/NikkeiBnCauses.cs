using System.Collections.Concurrent;
using Hindcast.Clustering;
using Hindcast.Evaluation;
using Hindcast.Networks;
using Hindcast.Papers.NetworkStudies;

namespace Hindcast.Papers.NikkeiBn;

/// <summary>The experiments that account for one stock's printed values.</summary>
internal sealed class NikkeiBnCauses(NikkeiBnExample example, OlderNikkei older, bool isJudged)
{
    private readonly Once<Explanation> shifts = WindowShifts.Tried(example.PrintedWard, new EachSignApart(new WardClustering()));
    private readonly ConcurrentDictionary<int, Clusters> fromEdges = new();

    /// <summary>For BN and for BN2.</summary>
    public IReadOnlyList<Route> Routes { get; } = NikkeiBnRoutes.Of(example, older);

    public IEnumerable<string> Missing() => isJudged && example.IsFirst && older.WhyAbsent is { } why ? [why] : [];

    public IEnumerable<Explanation> OfCluster(int state, string column) =>
        example.IsFirst ? [OnOlder(example.PrintedWard.Clusters.Count, state, column)] : [shifts.Value];

    public IEnumerable<Explanation> OfCentre(int count, int state)
    {
        if (example.IsFirst)
        {
            yield return OnOlder(count, state, "centre");
            yield break;
        }

        EachSignApart method = new(new WardFromEdges(example.PrintedWard.Clusters.Edges));
        var clusters = fromEdges.GetOrAdd(count, _ => method.Fit(example.Stock.Training.Returns.Values, count));
        string how = $"With the clusters of {example.PrintedWard.Table} merged or split by Ward's rule";
        yield return Explanation.ByValue(Cause.EarlierStep, how, clusters.Centres[state]);
        yield return shifts.Value;
    }

    // One choice in five would match by luck, so this is reported and never counts as a cause.
    public Explanation OfBestCount(Score score)
    {
        var stock = example.Stock;
        double Loss(ClusterCountCandidate candidate)
        {
            var table = candidate.Fit.Table;
            var subsets = new SubsetSearch(table, Route.NaiveBayes) { Candidates = [.. table.Candidates.Take(10)] };
            var best = subsets.On(stock.History, stock.Test).MinBy(subset => subset.Loss)!;
            return score.AsLoss(score.Of(table.Fit(best.Parents, Route.NaiveBayes).Replay(stock.History, stock.Test)));
        }

        int count = example.EachCount.Candidates.MinBy(Loss)!.Count;
        return Explanation.Tried(
            "The paper prints no parents for the other values of L. "
            + Invariant($"With naive Bayes, and the parents for each L picked on the test month, the best L is {count}."));
    }

    public IEnumerable<Explanation> OfScore(string row, Score score) =>
        Routes.FirstOrDefault(route => route.Printed.Label == row)?.Explain(score) ?? BaselineEvidence.ExplainScore(example.Contest, row, score);

    private Explanation OnOlder(int count, int state, string column) => older.WhyAbsent is { } why
        ? Explanation.Tried(why)
        : Explanation.ByValue(Cause.OtherData, OlderNikkei.InWords, older.Ward(count).At(state, column));
}
