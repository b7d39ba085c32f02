using System.ComponentModel;
using Hindcast.Display;
using Hindcast.Networks;

namespace Hindcast.Papers.ErrorNodes;

/// <summary>The AIC that the papers print, against the AIC that they define.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class AicComparison
{
    /// <summary>For each printed network: its printed AIC, and the formula on the training residuals and on the printed December RMSE.</summary>
    public static Table AtChosenCounts(ErrorNodesStudy study) => Table.Of(
        "The four AICs that choose L",
        from example in new[] { study.Nikkei, study.Toyota }
        from stage in Enumerable.Range(0, 2)
        select (Network: stage == 0 ? example.PrintedFirst : example.PrintedSecond, Printed: example.PrintedAics(stage)),
        ("Network", row => $"{row.Network.Stock.Name} {row.Network.Label}"),
        ("L", row => row.Network.Clusters.Count),
        ("Printed AIC", row => row.Printed[row.Network.Clusters.Count - 2]),
        ("From the printed December RMSE", row => TestMonthSearch.Aic(row.Network.PrintedRmse, row.Network.Clusters.Count, row.Network.Stock)),
        ("From the training residuals, as defined", row => new ClusterCountCandidate(row.Network.Clusters.Count, row.Network.Fit).Aic));

    /// <summary>The first stage's AIC against L: as printed, as defined, and from the best subset of lags on the test month.</summary>
    public static Figure ByCount(ErrorNodesExample example)
    {
        var (stock, candidates) = (example.Stock, example.First.Candidates);
        int[] counts = [.. candidates.Select(candidate => candidate.Count)];
        double BestOnTestMonth(ClusterCountCandidate candidate)
        {
            var search = new SubsetSearch(candidate.Fit.Table, new(Inference.NaiveBayes)) { Candidates = [.. candidate.Fit.Table.Candidates.Take(10)] };
            return TestMonthSearch.Aic(search.On(stock.History, stock.Test).Min(score => score.Loss), candidate.Count, stock);
        }

        return new Figure($"{stock.Name}: AIC of the returns-only network", "Clusters, L", "AIC") { Height = 340 }
            .Line("Printed", Enumerable.Range(2, 9), example.PrintedAics(0), Stroke.Reference)
            .Line("As defined: K2, training residuals", counts, candidates.Select(candidate => candidate.Aic), Stroke.Marked)
            .Line("Best of all subsets, test month", counts, candidates.Select(BestOnTestMonth), Stroke.Marked);
    }
}
