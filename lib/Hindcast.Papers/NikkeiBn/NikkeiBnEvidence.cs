using Hindcast.Networks;
using Hindcast.Papers.NetworkStudies;

namespace Hindcast.Papers.NikkeiBn;

/// <summary>The values for each row of <c>data/claims/nikkei-bn.csv</c>.</summary>
internal static class NikkeiBnEvidence
{
    public static IEnumerable<LedgerPart> Of(NikkeiBnExample example, NikkeiBnCauses causes)
    {
        var (stock, uniform, ward) = (example.Stock, example.PrintedUniform, example.PrintedWard);
        var search = example.WardMethod.Search;
        Partition Of(BayesianNetworkFit fit) => new(fit.Clusters, stock.Training.Returns.Values);
        string Clusters(BayesianNetwork method) => $"Clusters of {stock.Name}, in %: {method.Clustering.Name}";
        return
        [
            StructureEvidence.Clusters(uniform, Clusters(example.UniformMethod), () => Of(example.Uniform), (_, _) => []),
            StructureEvidence.Parents(uniform, () => example.Uniform, search, () => new SubsetRanking(uniform, stock.Test).Best.Parents),
            StructureEvidence.Clusters(ward, Clusters(example.WardMethod), () => Of(example.Ward), causes.OfCluster),
            new(ward.Table, "", () => []) { Cautions = causes.Missing },
            StructureEvidence.Parents(ward, () => example.Ward, search, () => new SubsetRanking(ward, stock.Test).Best.Parents),
            new(example.Table(2), $"Centres for {stock.Name} by number of clusters, in %", () => Centres(example, causes))
            {
                Folded = true,
                Cautions = causes.Missing,
            },
            new(example.Figure(2), $"The best number of clusters, {stock.Name}", () => BestCounts(example, causes)) { Folded = true },
            ScoreEvidence.Of(example.Table(3), example.Contest, causes.OfScore),
            new(example.Table(3), "", () => []) { Cautions = causes.Missing },
            BaselineEvidence.Orders(example.Contest.Lineup),
            new("Orders", "", () => example.IsFirst || stock.IsOwn ? [] : [ArchInTheText(example)]),
            new("Text", "Stated results", () => Stated(example)),
        ];
    }

    private static IEnumerable<Evidence> Centres(NikkeiBnExample example, NikkeiBnCauses causes) =>
        from candidate in example.EachCount.Candidates
        from centre in candidate.Fit.Clusters.Centres.Index()
        let printed = example.PrintedWard
        select new Evidence(example.Table(2), Invariant($"c{centre.Index + 1}"), Invariant($"L = {candidate.Count}"))
        {
            Described = centre.Item,
            Given = candidate.Count == printed.Clusters.Count ? StructureEvidence.Given(printed, centre.Index, "centre") : double.NaN,
            NotCheckable = StructureEvidence.ForcedZero(printed, centre.Item),
            Explanations = () => causes.OfCentre(candidate.Count, centre.Index),
        };

    private static IEnumerable<Evidence> BestCounts(NikkeiBnExample example, NikkeiBnCauses causes) =>
        from score in new[] { Score.Rmse, Score.Correlation }
        select new Evidence(example.Figure(2), "best L", $"by {score.Column}")
        {
            Described = example.ByCount.MinBy(one => score.AsLoss(score.Of(one.Result))).Count,
            Explanations = () => [causes.OfBestCount(score)],
        };

    private static Evidence ArchInTheText(NikkeiBnExample example) => BaselineEvidence.Order(example.Contest.Lineup, example.Baselines[^1]) with
    {
        Column = "ARCH, as the text names it",
        Explanations = () => [Explanation.Tried("The paper's own Table 8 prints another order, which is the one that AIC chooses.")],
    };

    private static Evidence[] Stated(NikkeiBnExample example)
    {
        Statements text = new(example.Contest, example.Table(3), example.Stock.Label);
        return
        [
            text.Winner(Score.Rmse),
            text.Winner(Score.Correlation),
            text.BeatsBaselines("BN has a higher CC than every baseline", Score.Correlation, network: 0),
            text.GainOverBaselines("RMSE gain of BN2 over the baselines, %", Score.Rmse, network: 1),
        ];
    }
}
