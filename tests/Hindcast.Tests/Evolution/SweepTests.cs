using System.Numerics;
using Hindcast.Evolution;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Hindcast.Tests.Evolution;

public class SweepTests
{
    // The plain loop has no vectors, so agreement with it to the bit also shows that the vector width cannot matter.
    [Theory]
    [InlineData(1, 1, 10, null), InlineData(3, 7, 10, null), InlineData(4, 3, 7, 0.3), InlineData(3, 200, 1, null)]
    public void The_vector_search_ends_on_the_same_bits_as_the_plain_loop(int indices, int runs, int interval, double? step)
    {
        var (history, factors) = MadeMarket.With(indices, days: 100, noise: 1);
        var strategy = new OnePlusOne { Generations = 333, InitialStep = step, Rule = new() { Interval = interval } };
        var model = new EvolvedFunction(factors, [0.1, 0.9, 1.04]) { Runs = runs, Strategy = strategy, Seed = 5 };
        Assert.Equal(PlainSweep.Run(model, history), model.Sweep(history).Select(run => run.Coefficients.ToArray()));
    }

    [Fact]
    public void A_run_of_the_sweep_is_the_general_strategy_on_the_same_random_numbers()
    {
        var (history, factors) = MadeMarket.With(indices: 3, days: 100, noise: 1);
        var model = new EvolvedFunction(factors, [0.9]);
        var random = new PlainNormals(model.SeedOf(0, 0));
        double step = random.NextUniform();
        double[] start = [.. Enumerable.Range(0, 5).Select(_ => random.Next())];
        var general = model.Strategy.Minimise(new FunctionScorer(factors, history).Objective(0.9), start, step, random.Next);
        Assert.Equal(general.Best, model.Sweep(history).Single().Coefficients.Skip(1));
    }

    [Fact]
    public void More_runs_leave_the_earlier_ones_alone()
    {
        var (history, factors) = MadeMarket.With(indices: 3, days: 100, noise: 1);
        var model = new EvolvedFunction(factors, [0.8, 0.9]);
        Assert.Equal(model.Sweep(history)[1].Coefficients, (model with { Runs = 5 }).Sweep(history)[5].Coefficients);
    }

    [Fact]
    public void The_fit_is_the_run_with_the_least_training_MAPE_and_comes_near_least_squares_without_passing_it()
    {
        var (history, factors) = MadeMarket.With(indices: 1, days: 250, noise: 1);
        var scorer = new FunctionScorer(factors, history);
        var model = new EvolvedFunction(factors, [0.5, 0.9, 1.2]) { Runs = 50 };
        var (fit, runs) = (model.Fit(history), model.Sweep(history));
        Assert.Equal(runs.Min(scorer.Mape), scorer.Mape(fit));
        Assert.Equal((MadeMarket.A0, true), (fit.A0, fit.Converged));
        Assert.All(runs, run => Assert.True(scorer.Mse(run) >= scorer.Mse(scorer.LeastSquares(run.A0)) - 1e-9));
        Assert.False((model with { Runs = 1, Strategy = new() { Generations = 1 } }).Fit(history).Converged);
    }

    [Fact]
    public void The_lanes_hold_the_Box_Muller_transform_to_single_precision()
    {
        var normals = Draw(seed: 7, 20_000);
        var bits = new PlainNormals(7);
        for (int k = 0; k < normals.Length; k += 2)
        {
            double radius = Math.Sqrt(-2 * Math.Log(bits.NextUniform()));
            uint turn = bits.NextBits();
            double angle = (PlainNormals.Uniform(turn) - 0.5) * Math.PI;
            Assert.Equal(radius * Math.Sin(angle), normals[k], 2e-6);
            Assert.Equal(radius * Math.Cos(angle) * (turn % 2 == 0 ? 1 : -1), normals[k + 1], 2e-6);
        }
    }

    [Fact]
    public void The_lanes_are_normal_and_unrelated()
    {
        const int Count = 100_000;
        double[] normals = Draw(seed: 1, Count);
        double kolmogorov = normals.Order().Select((x, rank) => Math.Abs(Normal.CDF(0, 1, x) - (rank + 0.5) / Count)).Max();
        Assert.InRange(kolmogorov * Math.Sqrt(Count), 0, 1.63);
        Assert.InRange(Correlation.Pearson(normals[1..], normals[..^1]) * Math.Sqrt(Count), -3, 3);
        Assert.InRange(Correlation.Pearson(normals, Draw(seed: 2, Count)) * Math.Sqrt(Count), -3, 3);
    }

    private static double[] Draw(int seed, int count)
    {
        var block = new Vector<float>[count];
        new NormalLanes([seed]).Fill(block);
        return [.. block.Select(lanes => (double)lanes[0])];
    }
}
