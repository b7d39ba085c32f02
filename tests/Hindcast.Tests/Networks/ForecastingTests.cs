using CsCheck;
using Hindcast.Clustering;
using Hindcast.Evaluation;
using Hindcast.Networks;
using Hindcast.Series;

namespace Hindcast.Tests.Networks;

public class ForecastingTests
{
    private static readonly Clusters Signs = new([0], [-1, 1]);
    private static readonly ForecastRule Naive = new(Inference.NaiveBayes);

    [Theory]
    [InlineData(Inference.FullTable)]
    [InlineData(Inference.NaiveBayes)]
    public void A_planted_lag_is_found_and_forecast(Inference inference)
    {
        double[] returns = Made.Noise(3000, 1);
        for (int t = 3; t < returns.Length; t++)
        {
            returns[t] += Math.Sign(returns[t - 3]);
        }

        var history = Made.FromReturns(returns);
        var table = new LagTable(history, Signs, maxLag: 6);
        Assert.Contains(new Lag(Signal.Return, 3), table.FindParents(K2Variant.OnePass));
        Assert.Equal(Signal.Return.Lags(3), table.FindParents(K2Variant.Greedy));
        var forecasts = table.Fit(Signal.Return.Lags(3), new(inference)).Replay(history, Period.Since(Made.Day(4))).ForecastReturns;
        Assert.Equal(returns[..^3].Select(value => (double)Math.Sign(value)), forecasts.Values);
    }

    [Fact]
    public void Another_market_can_be_a_parent()
    {
        double[] leader = Made.Noise(1000, 2), noise = Made.Noise(1000, 3);
        var history = Made.FromReturns(noise.Select((value, t) => value + (t > 0 ? leader[t - 1] : 0))).With(Made.FromReturns(leader, "Leader").Prices);
        var fit = new BayesianNetwork { ClusterCounts = [3], OtherSignals = [Signal.ReturnOf("Leader")], Search = K2Variant.Greedy }.Fit(history);
        Assert.Equal("Leader(t−1)", Assert.Single(fit.Parents).ToString());
    }

    [Fact]
    public void A_tie_goes_to_the_lowest_state_and_the_mean_weighs_the_centres()
    {
        var history = Made.FromReturns([1, 1, -1, 1, -1]);
        var table = new LagTable(history, new([0], [-1, 3]), maxLag: 1);
        Assert.Equal(-1, table.Fit([], Naive).Forecast(history).Return);
        Assert.Equal(1, table.Fit([], Naive with { Point = PointForecast.Mean }).Forecast(history).Return, 12);
    }

    // With one parent naive Bayes is the full table, whose ties are exact. Short series have many.
    [Fact]
    public void Rounding_breaks_no_tie_of_naive_Bayes() => Assert.All(Enumerable.Range(1, 300), seed =>
    {
        var history = Made.RandomWalk(200, seed);
        var table = new LagTable(history, new([-0.5, 0, 0.5], [-1, -0.2, 0.2, 1]), maxLag: 1);
        var days = Period.Since(Made.Day(5));
        double exact = table.Fit(table.Candidates, new(Inference.FullTable)).Replay(history, days).Rmse;
        Assert.Equal(exact, table.Fit(table.Candidates, Naive).Replay(history, days).Rmse);
        Assert.Equal(exact, new SubsetSearch(table, Naive).On(history, days).Single().Loss, 1e-12);
    });

    [Fact]
    public void The_number_of_clusters_minimises_the_AIC_of_the_training_residuals()
    {
        var history = Made.RandomWalk(400, 4);
        var choice = new BayesianNetwork().FitEachCount(history);
        double[] expected = [.. choice.Candidates.Select(one => Math.Log(Math.Pow(one.Fit.Replay(history, Period.Since(Made.Day(11))).Rmse, 2)) + 2.0 * one.Count / 400)];
        Assert.Equal(expected, choice.Candidates.Select(one => one.Aic), (a, b) => Math.Abs(a - b) < 1e-10);
        Assert.Equal(2 + Array.IndexOf(expected, expected.Min()), choice.Best.Count);
    }

    [Fact]
    public void Errors_are_those_of_the_first_stage_with_either_sign()
    {
        var history = Made.RandomWalk(200, 5);
        var first = new LagTable(history, Signs, maxLag: 4).Fit(Signal.Return.Lags(1, 2), Naive);
        var expected = first.Replay(history, Period.Since(Made.Day(5))).Select(day => day.Error);
        Assert.Equal(expected.Dates, first.Errors(ErrorSign.ForecastMinusActual).Over(history).Dates);
        Assert.Equal(expected.Values, first.Errors(ErrorSign.ForecastMinusActual).Over(history).Values);
        Assert.Equal(expected.Values.Select(error => -error), first.Errors(ErrorSign.ActualMinusForecast).Over(history).Values);
    }

    [Fact]
    public void The_second_stage_keeps_the_first_stages_parents_and_adds_the_errors_that_matter()
    {
        double[] returns = Made.Noise(3000, 6);
        for (int t = 2; t < returns.Length; t++)
        {
            returns[t] += 0.7 * returns[t - 2];
        }

        var first = new LagTable(Made.FromReturns(returns), Signs, maxLag: 5).Fit(Signal.Return.Lags(5), Naive);
        var second = new ErrorNodeNetwork { ErrorClusterCounts = [4], FirstStage = new() { Search = K2Variant.Greedy } }.FitEachCount(first).Best.Fit;
        Assert.Equal(["r(t−5)", "u(t−2)"], second.Parents.Take(2).Select(parent => parent.ToString()));
    }

    [Fact]
    public void Changing_a_price_moves_no_forecast_up_to_its_own_day_even_with_error_nodes()
    {
        var history = Made.RandomWalk(300, 7);
        var first = new LagTable(history, new WardClustering().Fit(history.Returns.Values, 5), 4).Fit(Signal.Return.Lags(2, 4), Naive);
        var errors = first.Errors(ErrorSign.ForecastMinusActual);
        var second = first.Table.With(errors, new([-1, 0, 1], [-2, -0.5, 0.5, 2]), 3).Fit([.. first.Parents, .. errors.Lags(1, 3)], Naive with { Point = PointForecast.Mean });
        var period = Period.Since(Made.Day(20));
        var before = second.Replay(history, period).ForecastReturns;
        int moved = 0;
        Gen.Select(Gen.Int[20, 299], Gen.Double[0.5, 2]).ForAll(
            drawn =>
            {
                var (day, factor) = drawn;
                var after = second.Replay(new(Made.Series(history.Prices.Values.Select((price, t) => t >= day ? price * factor : price))), period).ForecastReturns;
                Assert.Equal(before[..(day - 19)].Values, after[..(day - 19)].Values);
                moved += before[day - 19] != after[day - 19] ? 1 : 0;
            });

        // Only u(t−1) can move the very next forecast.
        Assert.NotEqual(0, moved);
    }

    [Theory]
    [InlineData(Inference.NaiveBayes, 0, 61)]
    [InlineData(Inference.NaiveBayes, 0, 500)]
    [InlineData(Inference.NaiveBayes, 1, 500)]
    [InlineData(Inference.FullTable, 0, 500)]
    public void The_subset_search_equals_fitting_and_replaying_each_subset(Inference inference, double smoothing, int days)
    {
        var history = Made.RandomWalk(days + 37, 8);
        var table = new LagTable(history[..days], new WardClustering().Fit(history.Returns.Values, 7), maxLag: 6);
        var search = new SubsetSearch(table, new(inference) { Smoothing = smoothing }) { Kept = Signal.Return.Lags(1) };
        var later = Period.Since(Made.Day(days));
        var scores = (search with { Loss = (forecasts, actuals) => forecasts.ToArray().Zip(actuals.ToArray(), (f, a) => Math.Abs(f - a)).Max() }).On(history, later);
        Assert.Equal(31, scores.Select(score => string.Join(' ', score.Parents)).Distinct().Count());
        Assert.All(scores, score => Assert.Equal(table.Fit(score.Parents, search.Rule).Replay(history, later).MaxError, score.Loss, 1e-12));
        Assert.All(search.OnTraining(), score => Assert.Equal(Math.Sqrt(table.Fit(score.Parents, search.Rule).ResidualVariance), score.Loss, 1e-12));
    }

    [Fact]
    public void Bad_settings_are_named()
    {
        var history = Made.RandomWalk(30, 9);
        var table = new LagTable(history, Signs, maxLag: 25);
        Assert.Contains("maxLag is 30", Assert.Throws<HindcastException>(() => new LagTable(history, Signs, maxLag: 30)).Message);
        Assert.Contains("beyond maxLag", Assert.Throws<HindcastException>(() => table.Fit(Signal.Return.Lags(26), Naive)).Message);
        Assert.Contains("r(t−5) needs 6", Assert.Throws<HindcastException>(() => table.Fit(Signal.Return.Lags(5), Naive).Forecast(history[..5])).Message);
        Assert.Contains("A lag must be at least 1", Assert.Throws<HindcastException>(() => Signal.Return.Lags(0)).Message);
        Assert.Contains("1 to 20", Assert.Throws<HindcastException>(() => new SubsetSearch(table, Naive).OnTraining()).Message);
    }
}
