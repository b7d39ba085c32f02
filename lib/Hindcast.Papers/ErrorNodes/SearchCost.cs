using System.Diagnostics;
using Hindcast.Display;
using Hindcast.Evaluation;
using Hindcast.Networks;

namespace Hindcast.Papers.ErrorNodes;

/// <summary>Times the searches and the forecasts of both stages on this machine.</summary>
public static class SearchCost
{
    /// <summary>The measured times beside the printed ones.</summary>
    public static Table Measure(string title, ErrorNodesExample example)
    {
        var (stock, first) = (example.Stock, example.First.Best.Fit);
        object?[] Row(string label, Func<ClusterCountChoice> search, IReadOnlyList<Lag> kept, int skipped)
        {
            var (choice, k2) = Timed(search);
            var (_, exhaustive) = Timed(() => InParallel.Map(choice.Candidates, one =>
                new SubsetSearch(one.Fit.Table, new(Inference.NaiveBayes)) { Kept = kept, Candidates = [.. one.Fit.Table.Candidates.Skip(skipped).Take(10)] }.OnTraining()));
            var (_, forecast) = Timed(() => choice.Best.Fit.Replay(stock.History, stock.Test));
            string Printed(string column) => ClaimFile.Find(Paper.ErrorNodesJa, "Table 7", label, column).Printed;
            return [label, Printed("search, s"), k2, exhaustive, Printed("forecast, s"), forecast];
        }

        return new(
            title,
            ["", "Search, printed", "K2 search, here", "All subsets, here", "Forecast, printed", "Forecast, here"],
            [
                Row(example.PrintedFirst.Label, () => example.Method.FirstStage.FitEachCount(stock.Training), [], 0),
                Row(example.PrintedSecond.Label, () => example.Method.FitEachCount(first), first.Parents, first.Table.Candidates.Count),
            ])
        {
            IsTiming = true,
            Caption = "Seconds. The K2 search includes Ward and the AIC, for every L. "
                + "All subsets: the RMSE on all training days of every set of the first ten lags, for every L. The forecast is of the test month.",
        };
    }

    private static (T Result, double Seconds) Timed<T>(Func<T> work)
    {
        long start = Stopwatch.GetTimestamp();
        return (work(), Stopwatch.GetElapsedTime(start).TotalSeconds);
    }
}
