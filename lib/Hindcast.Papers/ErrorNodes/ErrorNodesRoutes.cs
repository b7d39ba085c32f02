using Hindcast.Clustering;
using Hindcast.Networks;
using Hindcast.Papers.NetworkStudies;
using Step = Hindcast.Papers.NetworkStudies.Route.Step;

namespace Hindcast.Papers.ErrorNodes;

/// <summary>The changes that lead from each described network to its row of Table 5 or 12.</summary>
internal static class ErrorNodesRoutes
{
    private const string Picked = "with the parents that score best on the test month and centres of three decimals";

    // Found by fitting them to the printed row, so no cause rests on them.
    private static readonly double[] NikkeiCentres = [-4.302, -1.480, -0.367, 0.389, 1.735, 5.450];

    public static Route[] Of(ErrorNodesExample example) => example.Names.Row == "Nikkei"
        ? [new(example.PrintedFirst, NikkeiFirst(example)), new(example.PrintedSecond, NikkeiSecond(example))]
        : [new(example.PrintedFirst, ToyotaFirst(example)), new(example.PrintedSecond, ToyotaSecond(example))];

    private static Step[] NikkeiFirst(ErrorNodesExample example)
    {
        var (stock, printed) = (example.Stock, example.PrintedFirst);
        return
        [
            new(stock, "As described", () => example.First.Best.Fit),
            new(stock, "The printed clusters", () => WithK2(example, printed)),
            new(stock, "The parents that score best on the test month", () => Recount(printed.Clusters, example.Search.First))
            {
                Cause = Cause.TestWindow,
                How = "On the printed clusters, with the parents that score best on the test month",
            },
            new(stock, "Centres of three decimals, fitted to this row", () => Recount(new(printed.Clusters.Edges, NikkeiCentres), example.Search.First)),
        ];
    }

    private static Step[] NikkeiSecond(ErrorNodesExample example) =>
    [
        new(example.Stock, "As described", () => example.Second.Best.Fit),
        new(example.Stock, "The printed first stage and error clusters", () => WithK2(example, example.PrintedSecond)),
        new(example.Stock, "The printed error parents: the given network", () => example.PrintedSecond.Fit),
    ];

    private static Step[] ToyotaFirst(ErrorNodesExample example)
    {
        var stock = example.Stock;
        int count = example.PrintedFirst.Clusters.Count;
        var method = example.Method.FirstStage with { Clustering = new WardClustering(), ClusterCounts = [count] };
        BayesianNetworkFit AtPrintedCount() => method.Fit(stock.Training);
        return
        [
            new(stock, "As described", () => example.First.Best.Fit),
            new(stock, Invariant($"{count} clusters by Ward's method"), AtPrintedCount),
            new(stock, "The parents that score best on the test month", () => Recount(AtPrintedCount().Clusters, example.Search.First)),
            new(stock, "Centres of three decimals", () => example.Search.First) { Cause = Cause.TestWindow, How = $"At the printed L, {Picked}" },
        ];
    }

    private static Step[] ToyotaSecond(ErrorNodesExample example)
    {
        var (stock, search) = (example.Stock, example.Search);
        int count = example.PrintedSecond.Clusters.Count;
        var method = example.Method with { Sign = example.Names.PrintedSign, ErrorClustering = new WardClustering(), ErrorClusterCounts = [count] };
        return
        [
            new(stock, "As described", () => example.Second.Best.Fit),
            new(stock, "The first stage at the end of its path", () => example.Method.FitEachCount(search.First).Best.Fit),
            new(stock, Invariant($"{count} clusters of actual less forecast"), () => method.FitEachCount(search.First).Best.Fit),
            new(stock, "The error parents that score best on the test month", () => search.Best(1, count))
            {
                Cause = Cause.TestWindow,
                How = $"At the printed L of each stage, {Picked}",
            },
        ];
    }

    private static BayesianNetworkFit WithK2(ErrorNodesExample example, PrintedNetwork printed) =>
        printed.Fit.Table.Fit(printed.K2Parents(example.Method.FirstStage.Search), example.Method.FirstStage.Rule);

    private static BayesianNetworkFit Recount(Clusters clusters, BayesianNetworkFit like) =>
        new LagTable(like.Table.Training, clusters, maxLag: 10).Fit(like.Parents, like.Rule);
}
