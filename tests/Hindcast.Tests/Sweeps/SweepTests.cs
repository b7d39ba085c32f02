using CsCheck;
using Hindcast.Baselines;
using Hindcast.Clustering;
using Hindcast.Evaluation;
using Hindcast.Networks;
using Hindcast.Series;
using Hindcast.Sweeps;

namespace Hindcast.Tests.Sweeps;

public class SweepTests
{
    private static readonly Choice<int> Tens = Choice.Of("Tens", 1, 2, 3);
    private static readonly Choice<int> Units = Choice.Of("Units", 0, 5);
    private static readonly Sweep Grid = Sweep.Over(Tens, Units);

    [Fact]
    public void A_sweep_of_networks_gives_the_rows_of_nested_loops_to_the_last_bit()
    {
        var history = Made.RandomWalk(500, seed: 1);
        var clustering = Choice.Of<IClustering>("Clustering", new WardClustering(), new OptimalKMeans());
        var count = Choice.Of("Clusters", Enumerable.Range(2, 8));
        double Rmse(IClustering method, int clusters) => new BayesianNetwork { Clustering = method, ClusterCounts = [clusters] }
            .Fit(history[..400]).Replay(history, Period.Since(Made.Day(400))).Rmse;

        var result = Sweep.Over(clustering, count).Run("RMSE", pick => Rmse(pick.Of(clustering), pick.Of(count)));

        Assert.Equal(
            from method in clustering.Values from clusters in count.Values select (method.Name, clusters, Rmse(method, clusters)),
            result.Rows.Select(row => (row.Label(clustering), row.Of(count), row["RMSE"])));
    }

    [Fact]
    public void A_combination_that_fails_stays_as_a_row_with_its_reason()
    {
        var result = Grid.Run(["Sum", "Half"], pick => Number(pick) switch
        {
            15 => throw new HindcastException("Too few days."),
            30 => throw new InvalidOperationException("A slip."),
            var number => [number, number / 2],
        });

        Assert.Equal([10, double.NaN, 20, 25, double.NaN, 35], result.Rows.Select(row => row["Sum"]));
        Assert.Equal(["Too few days.", "InvalidOperationException: A slip."], result.Failures.Select(row => row.Failure));
        Assert.Equal([5, 10, 12.5, 17.5], result.Ranked("Half").Select(row => row["Half"]));
    }

    [Fact]
    public void Combinations_that_are_left_out_are_not_scored_and_the_others_keep_their_numbers()
    {
        var result = Grid.Where(pick => pick.Of(Units) > 0).Run("Number", pick => 5 / pick.Of(Units) * pick.Number);
        Assert.Equal([1, 3, 5], result.Rows.Select(row => row["Number"]));
    }

    [Fact]
    public void Cancelling_starts_no_more_combinations_and_stops_those_under_way()
    {
        using var source = new CancellationTokenSource();
        var sweep = Sweep.Over(Choice.Of("Seed", Enumerable.Range(0, 10_000))) with { Cancellation = source.Token };
        int started = 0;
        Assert.ThrowsAny<OperationCanceledException>(() => sweep.Run("Score", _ =>
        {
            Interlocked.Increment(ref started);
            source.Cancel();
            return Spin();
        }));
        Assert.InRange(started, 1, Environment.ProcessorCount);
    }

    [Fact]
    public void A_time_limit_around_a_sweep_ends_it_and_one_inside_a_combination_costs_only_its_row()
    {
        var brief = TimeSpan.FromMilliseconds(10);
        using (TimeLimit.Start(brief))
        {
            Assert.Throws<TimeLimitException>(() => Grid.Run("Score", _ => Spin()));
        }

        var result = Grid.Run("Score", pick =>
        {
            using var limit = TimeLimit.Start(brief);
            return Number(pick) == 25 ? Spin() : 1;
        });
        Assert.Equal("Tens = 2, Units = 5: Stopped at the time limit of 0.01 s.", Assert.Single(result.Failures).ToString());
    }

    [Fact]
    public void Progress_counts_the_combinations_and_is_cleared_at_the_end()
    {
        List<string> shown = [];
        using var seen = new ManualResetEventSlim();
        void Show(Job job)
        {
            shown.Add(job is null ? "cleared" : $"{job.Label}: {job.Done} of {job.Total}");
            if (shown[^1] == "Grid: 5 of 6")
            {
                seen.Set();
            }
        }

        using (new JobWatcher(Show, quietTime: TimeSpan.FromMilliseconds(20)))
        {
            Grid.Named("Grid").Run("Score", pick => pick.Number == 5 && !seen.Wait(TimeSpan.FromMinutes(1)) ? 0 : 1);
            Assert.Contains("Grid: 5 of 6", shown);
            Assert.Equal("cleared", shown[^1]);
        }
    }

    [Fact]
    public void Values_label_themselves()
    {
        Assert.Equal(["AR(2)", "none"], Choice.Of<IForecaster>("Model", Arma.Ar(2), null).Labels);
        Assert.Equal(["1, 2", "3"], Choice.Of<int[]>("Lags", [1, 2], [3]).Labels);
        Assert.Equal(["2000-01-01"], Choice.Of("Day", Made.Day(0)).Labels);
        Assert.Equal(["yes", "no"], Choice.Of("Flag", true, false).Labels);
        Assert.Equal(["nikkei"], Choice.Of("Series", "nikkei").Labels);
    }

    [Fact]
    public void A_mistake_in_the_sweep_itself_is_named_and_not_kept_as_rows()
    {
        static void Refused(string cause, Func<object> mistake) => Assert.Contains(cause, Assert.ThrowsAny<HindcastException>(mistake).Message);

        Refused("has no values", () => Choice.Of<int>("Empty"));
        Refused("two values labelled \"1\"", () => Choice.Of("Twice", 1, 1));
        Refused("two are named \"Tens\"", () => Grid.Run("Tens", Number));
        Refused("\"Units\" is not one of this sweep's", () => Sweep.Over(Tens).Run("Sum", Number));
        Refused("names 2 scores", () => Grid.Run(["A", "B"], _ => [1]));
        Refused("no score \"RMSE\". It has: Sum", () => Grid.Run("Sum", Number).Ranked("RMSE"));
        Refused("at most 1,000,000", () => Sweep.Over(Enumerable.Range(0, 40).Select(n => Choice.Of($"Flag {n}", true, false))));
    }

    [Fact]
    public void The_choice_that_moves_the_score_most_comes_first()
    {
        var influences = Sweep.Over(Units, Tens).Run("Sum", Number).Influences("Sum");
        Assert.Equal([new(Tens, 40 / 3.0, 20, "1", "3"), new(Units, 5, 5, "0", "5")], influences);
    }

    [Fact]
    public void An_influence_is_that_of_every_pair_even_in_a_grid_with_holes() => Gen.Int[-1, 9].Array[6].ForAll(scores =>
    {
        var result = Grid.Run("Score", pick => scores[pick.Number] < 0 ? double.NaN : scores[pick.Number]);
        double[] changes =
        [
            .. from first in result.Rows
               from second in result.Rows
               where first.Of(Units) == second.Of(Units) && first.Of(Tens) < second.Of(Tens)
               let change = Math.Abs(first["Score"] - second["Score"])
               where !double.IsNaN(change)
               select change,
        ];
        var influence = result.Influences("Score").SingleOrDefault(one => one.Choice == Tens);
        Assert.Equal(changes.Length == 0 ? null : changes.Average(), influence?.MeanChange);
        Assert.Equal(changes.Length == 0 ? null : changes.Max(), influence?.LargestChange);
    });

    private static double Number(Combination pick) => 10 * pick.Of(Tens) + pick.Of(Units);

    private static double Spin()
    {
        while (true)
        {
            TimeLimit.Check();
        }
    }
}
