using Hindcast.Networks;
using Hindcast.Papers.NetworkStudies;

namespace Hindcast.Papers.ErrorNodes;

/// <summary>The values for each row of <c>data/claims/error-nodes-ja.csv</c>.</summary>
internal static class ErrorNodesEvidence
{
    public static LedgerPart[] Of(ErrorNodesExample example, ErrorNodesCauses causes)
    {
        var (stock, names, first, second) = (example.Stock, example.Names, example.PrintedFirst, example.PrintedSecond);
        var search = example.Method.FirstStage.Search;
        Partition Returns() => new(AtPrintedCount(example.First, first).Clusters, stock.Training.Returns.Values);
        Partition Errors()
        {
            var errors = example.First.Best.Fit.Errors(example.Method.Sign);
            return new(AtPrintedCount(example.Second, second).Table.ClustersOf(errors), errors.Over(stock.Training).Values);
        }

        IEnumerable<string> Cautions() => example.Caution is { } caution ? [caution] : [];
        LedgerPart[] Scores(string table, Contest contest) =>
            [ScoreEvidence.Of(table, contest, (row, score) => causes.OfScore(contest, row, score)), new(table, "", () => []) { Cautions = Cautions }];
        LedgerPart AicTable(int stage, string values) =>
            new(names.Table(2 * stage), $"AIC by number of clusters of {values}, {stock.Name}", () => Aics(example, causes, stage))
            {
                Folded = true,
                Cautions = Cautions,
            };
        return
        [
            AicTable(0, "returns"),
            StructureEvidence.Clusters(
                first, $"Clusters of the returns of {stock.Name}, in %", Returns, (state, column) => [causes.OfCluster(Returns(), state, column)]),
            StructureEvidence.Parents(first, () => example.First.Best.Fit, search, () => example.Search.First.Parents),
            AicTable(1, "errors"),
            StructureEvidence.Clusters(
                second, $"Clusters of the errors for {stock.Name}, in %", Errors, (state, column) => [causes.OfErrorCluster(state, column)]),
            StructureEvidence.Parents(second, () => example.Second.Best.Fit, search, () => example.Search.Best(1, second.Clusters.Count).Parents),
            .. Scores(names.Table(4), example.Contest),
            .. Scores(names.Table(5), example.LaterContest),
            BaselineEvidence.Orders(example.Contest.Lineup),
            new("Text", "Results stated in the Japanese paper", () => Stated(example)),
        ];
    }

    public static Statements OnTest(ErrorNodesExample example) =>
        new(example.Contest, example.Names.Table(4), $"{example.Stock.Label}, {(example.Stock.IsOwn ? "test" : "December")}");

    public static Statements OnLaterTest(ErrorNodesExample example) =>
        new(example.LaterContest, example.Names.Table(5), $"{example.Stock.Label}, {(example.Stock.IsOwn ? "later test" : "January to March")}");

    // The method fits every L, and a table of clusters shows the printed one. Which L wins is a claim of its own.
    private static BayesianNetworkFit AtPrintedCount(ClusterCountChoice choice, PrintedNetwork printed) =>
        (choice.Candidates.FirstOrDefault(candidate => !printed.Stock.IsOwn && candidate.Count == printed.Clusters.Count) ?? choice.Best).Fit;

    private static IEnumerable<Evidence> Aics(ErrorNodesExample example, ErrorNodesCauses causes, int stage)
    {
        string table = example.Names.Table(2 * stage);
        var (described, printed) = stage == 0 ? (example.First, example.PrintedFirst) : (example.Second, example.PrintedSecond);

        // For the other values of L nothing is printed but the first stage, on which the second is run as described.
        bool hasGiven = !example.Stock.IsOwn;
        var given = hasGiven && stage == 1 ? (example.Method with { Sign = printed.Sign }).FitEachCount(example.PrintedFirst.Fit) : null;
        foreach (var candidate in described.Candidates)
        {
            int count = candidate.Count;
            var fromPrinted = hasGiven && count == printed.Clusters.Count
                ? new(count, printed.Fit)
                : given?.Candidates.FirstOrDefault(one => one.Count == count);
            yield return new(table, Invariant($"L = {count}"), "AIC")
            {
                Described = candidate.Aic,
                Given = fromPrinted?.Aic ?? double.NaN,
                Explanations = () => causes.OfAic(stage, count),
            };
        }

        yield return new(table, "chosen", "L")
        {
            Described = described.Best.Count,
            Given = given?.Best.Count ?? double.NaN,
            Explanations = () => [causes.OfChosenCount(stage)],
        };
    }

    private static Evidence[] Stated(ErrorNodesExample example)
    {
        var (test, later) = (OnTest(example), OnLaterTest(example));
        Score[] compared = [Score.Rmse, Score.Correlation, Score.MaxError];
        return
        [
            .. compared.Select(test.Winner),
            test.GainOverBaselines("RMSE gain over the baselines, %", Score.Rmse, network: 1),
            test.GainOverFirstNetwork("RMSE gain over BN(Previous), %", Score.Rmse),
            test.GainOverFirstNetwork("CC gain over BN(Previous), %", Score.Correlation),
            .. compared.Select(later.Winner),
            later.GainOverBaselines("RMSE gain over the baselines, %", Score.Rmse, network: 1),
            later.GainOverBaselines("max error gain over the baselines, %", Score.MaxError, network: 1),
        ];
    }
}
