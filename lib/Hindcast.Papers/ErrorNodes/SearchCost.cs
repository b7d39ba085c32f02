using System.Diagnostics;
using Hindcast.Display;
using Hindcast.Evaluation;
using Hindcast.Networks;

namespace Hindcast.Papers.ErrorNodes;

/// <summary>Times the searches and the forecasts of both stages on this machine.</summary>
public static class SearchCost
{
    // The papers' nine values of L and ten lags. A search of all subsets for many more would take minutes.
    private const int MostCounts = 9;
    private const int MostLags = 10;

    /// <summary>The measured times beside the printed ones.</summary>
    public static Table Measure(string title, ErrorNodesExample example)
    {
        var stock = example.Stock;
        var first = example.First.Best.Fit;
        object?[] Row(string label, Func<ClusterCountChoice> search, BayesianNetworkFit? firstStage)
        {
            var (choice, k2) = Timed(search);
            var (_, exhaustive) = Timed(() => InParallel.Map(choice.Candidates.Take(MostCounts), one => AllSubsets(one.Fit.Table, firstStage)));
            var (_, forecast) = Timed(() => choice.Best.Fit.Replay(stock.History, stock.Test));
            return [label, Printed(label, "search, s"), k2, exhaustive, Printed(label, "forecast, s"), forecast];
        }

        return new(
            title,
            ["", "Search, printed", "K2 search, here", "All subsets, here", "Forecast, printed", "Forecast, here"],
            [
                Row(example.PrintedFirst.Label, () => example.Method.FirstStage.FitEachCount(stock.Training), firstStage: null),
                Row(example.PrintedSecond.Label, () => example.Method.FitEachCount(first), first),
            ])
        {
            IsTiming = true,
            Caption = "Seconds. The K2 search includes the clustering and the AIC, for every L. All subsets: the RMSE on all training days "
                + "of every set of the first ten lags, for up to nine values of L. The forecast is of the test month.",
        };
    }

    private static Cell Printed(string label, string column)
    {
        var claim = ClaimFile.Find(Paper.ErrorNodesJa, "Table 7", label, column);
        return Cell.Number(claim.Number!.Value, claim.Decimals);
    }

    private static IReadOnlyList<SubsetScore> AllSubsets(LagTable table, BayesianNetworkFit? firstStage)
    {
        var ownLags = table.Candidates.Skip(firstStage?.Table.Candidates.Count ?? 0);
        SubsetSearch search = new(table, new(Inference.NaiveBayes)) { Kept = firstStage?.Parents ?? [], Candidates = [.. ownLags.Take(MostLags)] };
        return search.OnTraining();
    }

    private static (T Result, double Seconds) Timed<T>(Func<T> work)
    {
        long start = Stopwatch.GetTimestamp();
        return (work(), Stopwatch.GetElapsedTime(start).TotalSeconds);
    }
}
