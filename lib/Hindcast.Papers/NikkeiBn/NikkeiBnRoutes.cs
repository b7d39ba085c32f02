using Hindcast.Clustering;
using Hindcast.Evaluation;
using Hindcast.Networks;
using Hindcast.Papers.NetworkStudies;
using Step = Hindcast.Papers.NetworkStudies.Route.Step;

namespace Hindcast.Papers.NikkeiBn;

/// <summary>The changes that lead from each described network to its row of Table 4 or 8.</summary>
internal static class NikkeiBnRoutes
{
    private const string OlderSeries = "The older series, with zeros as falls";
    private const string FromOlder = $"{OlderNikkei.InWords}, the printed parents, naive Bayes and centres of three decimals";

    public static Route[] Of(NikkeiBnExample example, OlderNikkei older)
    {
        var (uniform, ward) = (example.PrintedUniform, example.PrintedWard);
        var toGivenWard = ToGiven(ward, example.WardMethod, () => example.Ward);
        return example.IsFirst
            ? [
                new(uniform, [.. ToGiven(uniform, example.UniformMethod, () => example.Uniform), .. NikkeiUniform(uniform, older)]),
                new(ward, [.. toGivenWard, .. NikkeiWard(ward, older)]),
            ]
            : [new(uniform, ToyotaUniform(example)), new(ward, [.. toGivenWard, ToyotaWard(ward)])];
    }

    private static Step[] ToGiven(PrintedNetwork printed, BayesianNetwork method, Func<BayesianNetworkFit> described) =>
    [
        new(printed.Stock, "As described", described),
        new(printed.Stock, "The printed clusters", () => printed.Fit.Table.Fit(printed.K2Parents(method.Search), method.Rule)),
        new(printed.Stock, "The printed parents", () => printed.Fit.Table.Fit(printed.Fit.Parents, method.Rule)),
        new(printed.Stock, "Naive Bayes: the given network", () => printed.Fit),
    ];

    private static Backtest OnOlder(PrintedNetwork printed, OlderNikkei older, Clusters clusters, double smoothing = 0)
    {
        NikkeiBnSettings paper = new();
        LagTable table = new(older.Training, clusters, paper.MaxLag);
        return table.Fit(printed.Fit.Parents, Route.NaiveBayes with { Smoothing = smoothing }).Replay(older.History, paper.Test);
    }

    private static Step[] NikkeiUniform(PrintedNetwork printed, OlderNikkei older) =>
    [
        new(OlderSeries, () => OnOlder(printed, older, OlderNikkei.ZerosAsFalls(printed.Clusters))),
        new("Its own uniform clusters, centres of three decimals", () => OnOlder(printed, older, Route.WithThreeDecimals(older.Uniform().Clusters)))
        {
            Cause = Cause.OtherData,
            How = FromOlder,
        },
    ];

    private static Step[] NikkeiWard(PrintedNetwork printed, OlderNikkei older)
    {
        double[] edges = [.. OlderNikkei.ZerosAsFalls(printed.Clusters).Edges];
        double[] moved = [.. edges[..3], edges[3] + 0.01, edges[4]];
        Backtest With(double[] edges, double smoothing) =>
            OnOlder(printed, older, Route.WithThreeDecimals(new(edges, older.Ward(6).Clusters.Centres)), smoothing);
        return
        [
            new(OlderSeries, () => OnOlder(printed, older, OlderNikkei.ZerosAsFalls(printed.Clusters))),
            new("Its own Ward centres, of three decimals", () => With(edges, 0)) { Cause = Cause.OtherData, How = FromOlder },
            new("One added to every count", () => With(edges, 1)),
            new("The edge 1.23 at 1.24", () => With(moved, 1))
            {
                Cause = Cause.OtherData,
                How = $"{FromOlder}, and also one added to every count and the edge 1.23 at 1.24",
            },
        ];
    }

    private static Step[] ToyotaUniform(NikkeiBnExample example)
    {
        Step described = new(example.Stock, "As described", () => example.Uniform);
        Backtest WithoutWorstDay()
        {
            var days = example.Uniform.Replay(example.Stock.History, example.Stock.Test).Days;
            return new("BN", days.Except([days.MaxBy(day => Math.Abs(day.Error))!]));
        }

        return [described, new("Without the day of the largest error", WithoutWorstDay) { Cause = Cause.OtherMethod, How = "As the second largest error" }];
    }

    private static Step ToyotaWard(PrintedNetwork printed)
    {
        Backtest Forecast()
        {
            var parents = printed.Fit.Parents.Select(lag => lag.Steps == 9 ? new(lag.Signal, 18) : lag);
            LagTable table = new(printed.Stock.Training, printed.Clusters, new NikkeiBnSettings().MaxLag);
            return table.Fit(parents, Route.NaiveBayes).Replay(printed.Stock.History, printed.Stock.Test);
        }

        return new("Lag 18 in place of lag 9", Forecast) { Cause = Cause.Misprint, How = "From the printed inputs, with lag 18 in place of lag 9" };
    }
}
