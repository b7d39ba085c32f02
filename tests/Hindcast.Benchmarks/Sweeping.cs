using System.Diagnostics;
using Hindcast.Clustering;
using Hindcast.Evaluation;
using Hindcast.Networks;
using Hindcast.Series;
using Hindcast.Sweeps;

namespace Hindcast.Benchmarks;

/// <summary>A researcher's sweep over the readings of the network method, against the same work in a loop.</summary>
internal static class Sweeping
{
    private const int Days = 6000;

    public static Section Section { get; } = new(
        "sweep", "A sweep, on all cores", ["work", "first run", "warm", "in a plain loop", "target"], [new("networks", Networks)]);

    private static Row Networks()
    {
        var history = Made.RandomWalk(Days, seed: 1);
        var month = Period.Since(Made.Day(Days - 20));
        var clustering = Choice.Of<IClustering>("Clustering", new UniformClustering(), new WardClustering(), new OptimalKMeans());
        var signsApart = Choice.Of("Signs apart", false, true);
        var count = Choice.Of("Clusters", Enumerable.Range(2, 9));
        var search = Choice.Of("Search", Enum.GetValues<K2Variant>());
        var inference = Choice.Of("Inference", Inference.NaiveBayes, Inference.FullTable);
        var point = Choice.Of("Point", PointForecast.MostProbable, PointForecast.Mean);
        var lag = Choice.Of("Largest lag", 5, 10);
        double Rmse(Combination pick) => new BayesianNetwork
        {
            Clustering = pick.Of(signsApart) ? new EachSignApart(pick.Of(clustering)) : pick.Of(clustering),
            ClusterCounts = [pick.Of(count)],
            Search = pick.Of(search),
            Rule = new(pick.Of(inference)) { Point = pick.Of(point) },
            MaxLag = pick.Of(lag),
        }.Fit(history).Replay(history, month).Rmse;

        var sweep = Sweep.Over(clustering, signsApart, count, search, inference, point, lag);

        // The first run compiles the code, and alone would use up the time in which Timing repeats a call.
        var first = Stopwatch.StartNew();
        sweep.Run("RMSE", Rmse);
        first.Stop();

        var (result, swept) = Timing.Of(() => sweep.Run("RMSE", Rmse));
        var (scores, looped) = Timing.Of(() => sweep.Combinations.Select(Rmse).ToArray());
        return new(
            [
                $"{result.Rows.Count} networks on {Days:N0} days",
                Timing.Show(first.Elapsed.TotalSeconds), Timing.Show(swept.Seconds), Timing.Show(looped.Seconds), "1 s, warm",
            ],
            MeetsTarget: swept.Seconds <= 1,
            IsCorrect: result.Rows.Select(row => row["RMSE"]).SequenceEqual(scores));
    }
}
