using Hindcast.Baselines;
using Hindcast.Clustering;
using Hindcast.Evaluation;
using Hindcast.Evolution;
using Hindcast.Fuzzy;
using Hindcast.Networks;
using Hindcast.Neural;
using Hindcast.Series;

namespace Hindcast.Tests;

public class TimeLimitTests
{
    private static readonly History Walk = Made.RandomWalk(400, seed: 1);
    private static readonly LagTable Lags = new(Walk, new Clusters([0], [-1, 1]), maxLag: 4);
    private static readonly CancellationToken Cancelled = new(canceled: true);

    /// <summary>Each is a loop that a mistaken setting can make as long as it likes.</summary>
    private static readonly Dictionary<string, Func<object>> Loops = new()
    {
        ["replay"] = () => new NoChange().Replay(Walk, Walk.Prices.Period),
        ["walk"] = () => WalkForward.Rolling(Interval.Observations(100), Interval.Observations(1)).Run(Arma.Ar(1), Walk, Period.Since(Made.Day(200))),
        ["bootstrap"] = () => new StationaryBootstrap(20, 999, seed: 1).Means([Walk.Returns.Values]),
        ["orders"] = () => OrderSearch.Arma(3).Fit(Walk),
        ["ARMA"] = () => new Arma(2, 2).Fit(Walk),
        ["GARCH"] = () => new VolatilityModel(Arma.Ar(1), Volatility.Garch(1, 1)).Fit(Walk),
        ["k-means"] = () => new OptimalKMeans().Fit(Walk.Returns.Values, 6),
        ["K2"] = () => K2Search.Structure(K2Variant.Greedy, Lags.Cases),
        ["network"] = () => new BayesianNetwork { ClusterCounts = [4] }.Fit(Walk),
        ["subsets"] = () => new SubsetSearch(Lags, new(Inference.NaiveBayes)).OnTraining(),
        ["population"] = () => PopulationStrategy.Comma(parents: 5, children: 35).Minimise(x => x[0] * x[0], start: [3], seed: 1),
        ["neural"] = () => new NeuralNetwork(NeuralInputs.Returns(lags: 2), 3).Fit(Walk),
        ["fuzzy"] = () => new FuzzyAutoregression(2).Fit(Walk),
    };

    public static TheoryData<string> LoopNames => [.. Loops.Keys];

    [Theory]
    [MemberData(nameof(LoopNames))]
    public void Each_long_loop_heeds_the_limit(string name)
    {
        var loop = Loops[name];
        using var limit = TimeLimit.Until(Cancelled);
        Assert.ThrowsAny<OperationCanceledException>(loop);
    }

    [Fact]
    public void An_outer_limit_holds_inside_a_looser_one_and_ends_with_its_scope()
    {
        using (TimeLimit.Start(TimeSpan.FromMilliseconds(1)))
        using (TimeLimit.Start(TimeSpan.FromHours(1)))
        {
            Thread.Sleep(5);
            Assert.Equal("Stopped at the time limit of 0.001 s.", Assert.Throws<TimeLimitException>(TimeLimit.Check).Message);
        }

        Assert.Null(Record.Exception(TimeLimit.Check));
    }

    [Fact]
    public void A_value_that_a_limit_stopped_can_be_asked_for_again()
    {
        var days = new Once<int>(() => new NoChange().Replay(Walk, Walk.Prices.Period).Days.Count);
        using (TimeLimit.Until(Cancelled))
        {
            Assert.ThrowsAny<OperationCanceledException>(() => days.Value);
        }

        Assert.Equal(400, days.Value);
    }

    [Fact]
    public void A_limit_must_be_positive() =>
        Assert.Contains("must be positive", Assert.Throws<HindcastException>(() => TimeLimit.Start(TimeSpan.Zero)).Message);
}
