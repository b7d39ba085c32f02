using Hindcast.Clustering;
using Hindcast.Networks;
using Hindcast.Papers.NetworkStudies;

namespace Hindcast.Papers.ErrorNodes;

/// <summary>The values for each row of <c>data/claims/error-nodes-ja.csv</c>.</summary>
internal static class ErrorNodesEvidence
{
    public static IEnumerable<Evidence> Of(ErrorNodesExample example, ErrorNodesSettings settings)
    {
        var (stock, names, first, second) = (example.Stock, example.Names, example.First.Best.Fit, example.Second.Best.Fit);
        var errors = first.Errors(settings.Sign);
        var errorClusters = AtPrintedCount(example.Second, example.PrintedSecond).Table.ClustersOf(errors);
        var printedClusters = example.PrintedFirst.Clusters;
        var unstable = new Lazy<string>(() => new WindowShifts(stock, new WardClustering(), printedClusters.Count, days: 20).Explain(printedClusters));
        return
        [
            .. Aics(names.Table(0), example.First, null, example.PrintedFirst),
            .. StructureEvidence.Clusters(example.PrintedFirst, AtPrintedCount(example.First, example.PrintedFirst).Clusters, stock.Training.Returns.Values, () => unstable.Value),
            StructureEvidence.Parents(example.PrintedFirst, first, settings.Search),
            .. Aics(names.Table(2), example.Second, example.SecondOnPrintedFirst, example.PrintedSecond),
            .. StructureEvidence.Clusters(example.PrintedSecond, errorClusters, errors.Over(stock.Training).Values, () => ErrorClusters(example.PrintedSecond)),
            StructureEvidence.Parents(example.PrintedSecond, second, settings.Search),
            .. example.Baselines.Select(family => family.OrderEvidence(names.Row)),
            .. example.Contest.Scores(names.Table(4)),
            .. example.LaterContest.Scores(names.Table(5), LaterWindowAttempts.Summary),
            .. Statements(example),
        ];
    }

    // The method fits every L, and a table of clusters shows one of them. Which L wins is a claim of its own.
    private static BayesianNetworkFit AtPrintedCount(ClusterCountChoice choice, PrintedNetwork printed) =>
        (choice.Candidates.FirstOrDefault(candidate => candidate.Count == printed.Clusters.Count) ?? choice.Best).Fit;

    private static IEnumerable<Evidence> Aics(string table, ClusterCountChoice described, ClusterCountChoice? given, PrintedNetwork printed)
    {
        string why = Invariant($"The AIC printed for the chosen L equals ln(printed December RMSE²) + 2L/T, which is {AicComparison.OnTestMonth(printed):F4}. ")
            + "So it measures the test month, not the training residuals of equation 23. No inputs are printed for the other values of L.";
        foreach (var candidate in described.Candidates)
        {
            var fromPrinted = candidate.Count == printed.Clusters.Count ? new(candidate.Count, printed.Fit) : given?.Candidates.Single(one => one.Count == candidate.Count);
            yield return new(table, Invariant($"L = {candidate.Count}"), "AIC") { Described = candidate.Aic, Given = fromPrinted?.Aic ?? double.NaN, WhyDiffers = () => why };
        }

        yield return new(table, "chosen", "L") { Described = described.Best.Count, Given = given?.Best.Count ?? double.NaN, WhyDiffers = () => why };
    }

    private static string ErrorClusters(PrintedNetwork printed)
    {
        var errors = printed.Values;
        string edges = string.Join(", ", new WardClustering().Fit(errors, printed.Clusters.Count).Edges.Select(edge => Invariant($"{edge:F2}")));
        return Invariant($"The described first stage is another network, with other errors. The printed first stage's errors run from {errors.Min():F2} to {errors.Max():F2}, ")
            + $"and Ward, which is unstable, puts their edges at {edges}.";
    }

    private static IEnumerable<Evidence> Statements(ErrorNodesExample example)
    {
        var (first, later) = (example.Contest, example.LaterContest);
        var (december, quarter) = ($"{example.Names.Row}, December", $"{example.Names.Row}, January to March");
        var (table, laterTable) = (example.Names.Table(4), example.Names.Table(5));
        Score[] compared = [Score.Rmse, Score.Correlation, Score.MaxError];
        return
        [
            .. compared.Select(score => first.Winner(december, table, score)),
            Contest.Gain(december, "RMSE gain over the baselines, %", table, Score.Rmse, first.Networks[1], first.Baselines),
            Contest.Gain(december, "RMSE gain over BN(Previous), %", table, Score.Rmse, first.Networks[1], [first.Networks[0]]),
            Contest.Gain(december, "CC gain over BN(Previous), %", table, Score.Correlation, first.Networks[1], [first.Networks[0]]),
            .. compared.Select(score => later.Winner(quarter, laterTable, score)),
            Contest.Gain(quarter, "RMSE gain over the baselines, %", laterTable, Score.Rmse, later.Networks[1], later.Baselines),
            Contest.Gain(quarter, "max error gain over the baselines, %", laterTable, Score.MaxError, later.Networks[1], later.Baselines),
        ];
    }
}
