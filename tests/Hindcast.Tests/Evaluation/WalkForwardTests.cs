using Hindcast.Baselines;
using Hindcast.Evaluation;
using Hindcast.Series;

namespace Hindcast.Tests.Evaluation;

public class WalkForwardTests
{
    private static readonly History Ten = Made.RandomWalk(9, seed: 1);

    private static readonly IForecaster TrainingSize = Forecaster.FromFit("Size", training => _ => training.Count);

    [Fact]
    public void A_fixed_window_is_fitted_once() => Assert.Equal([4, 4, 4, 4, 4, 4], Sizes(WalkForward.Fixed));

    [Fact]
    public void An_expanding_window_grows_at_each_refit() =>
        Assert.Equal([4, 4, 4, 4, 8, 8], Sizes(WalkForward.Expanding(Interval.Observations(4))));

    [Fact]
    public void A_rolling_window_grows_only_to_its_length() =>
        Assert.Equal([4, 4, 5, 5, 5, 5], Sizes(WalkForward.Rolling(Interval.Observations(5), Interval.Observations(2))));

    [Fact]
    public void Years_are_counted_from_the_start_of_a_month()
    {
        var folds = WalkForward.Rolling(Interval.Years(1), Interval.Years(1)).Folds(Made.RandomWalk(1200, seed: 1), Period.Since(new(2001, 4, 10)));
        Assert.Equal(["2000-04-01 to 2001-04-09", "2001-04-01 to 2002-03-31", "2002-04-01 to 2003-03-31"],
            folds.Select(fold => fold.Training.Prices.Period.ToString()));
        Assert.Equal(["2001-04-10 to 2002-03-31", "2002-04-01 to 2003-03-31", "2003-04-01 to 2003-04-15"], folds.Select(fold => fold.Test.ToString()));
    }

    [Fact]
    public void A_gap_longer_than_the_interval_makes_no_empty_fold()
    {
        var history = new History(new("Gaps", [new(2000, 1, 5), new(2000, 2, 5), new(2003, 2, 5), new(2003, 2, 6)], [1, 2, 3, 4]));
        var result = WalkForward.Expanding(Interval.Months(1)).Run(TrainingSize, history, Period.Since(new(2000, 2, 1)));
        Assert.Equal([1, 2, 2], result.ForecastReturns.Values);
    }

    [Fact]
    public void The_latest_fit_sees_the_last_day()
    {
        var lastReturn = Forecaster.FromFit("Last", training => _ => training.Returns[^1] + training.Count);
        var walk = WalkForward.Rolling(Interval.Observations(3), Interval.Observations(5));
        Assert.Equal(Ten.Returns[^1] + 3, walk.FitLatest(lastReturn, Ten).Forecast(Ten).Return);
    }

    [Fact]
    public void Fits_that_did_not_converge_are_counted() => Assert.Equal(
        3, WalkForward.Expanding(Interval.Observations(2)).Run(Forecaster.Frozen(new Unconverged()), Ten, Period.Since(Made.Day(4))).UnconvergedFits);

    [Fact]
    public void A_test_from_the_first_day_is_refused() => Assert.Contains(
        "nothing to learn from", Assert.Throws<HindcastException>(() => WalkForward.Fixed.Run(new NoChange(), Ten, Period.Since(Made.Day(0)))).Message);

    [Fact]
    public void A_fit_that_fails_is_named_with_its_window()
    {
        var model = Forecaster.FromFit("Greedy", training => training.Count > 5 ? past => 0.0 : throw new HindcastException("Too few."));
        Assert.Equal(
            "Greedy cannot be fitted to the 4 rows from 2000-01-01 to 2000-01-04. Too few.",
            Assert.Throws<HindcastException>(() => WalkForward.Fixed.Run(model, Ten, Period.Since(Made.Day(4)))).Message);
    }

    [Fact]
    public void A_refit_that_fails_leaves_the_previous_fit_in_place_and_is_reported()
    {
        var model = Forecaster.FromFit("Picky", training =>
            training.Count is 2 or 6 ? throw new HindcastException("No.") : _ => (double)training.Count);
        var result = WalkForward.Expanding(Interval.Observations(2)).Run(model, Ten, Period.Since(Made.Day(2)));
        Assert.Equal([0, 0, 4, 4, 4, 4, 8, 8], result.ForecastReturns.Values);
        Assert.Equal([(Made.Day(2), false), (Made.Day(6), true)], result.FailedFits.Select(each => (each.Days.From, each.KeptEarlierFit)));
    }

    [Theory]
    [InlineData(3, new[] { 2.0, 0, 4, 4, 6, 6, 8, 8 })]
    [InlineData(7, new[] { 2.0, 2, 4, 4, 6, 0, 8, 8 })]
    public void A_day_that_no_fit_can_forecast_gets_no_change_and_the_rest_stand(int badDay, double[] expected)
    {
        var model = Forecaster.FromFit("Brittle", training => past => past.Count == badDay ? double.NaN : training.Count);
        var result = WalkForward.Expanding(Interval.Observations(2)).Run(model, Ten, Period.Since(Made.Day(2)));
        Assert.Equal(expected, result.ForecastReturns.Values);
        Assert.Equal(new Period(Made.Day(badDay), Made.Day(badDay)), Assert.Single(result.FailedFits).Days);
    }

    [Fact]
    public void A_missing_solver_ends_the_walk_in_its_own_words()
    {
        var model = Forecaster.FromFit("Fuzzy", training => training.Count > 4 ? throw new SolverMissingException("Install it.") : _ => 0.0);
        var walk = WalkForward.Expanding(Interval.Observations(2));
        Assert.Equal("Fuzzy: Install it.", ModelRun.Attempt(model.Name, () => walk.Run(model, Ten, Period.Since(Made.Day(4)))).Failure);
    }

    [Fact]
    public void An_interval_must_be_positive() => Assert.Contains("months", Assert.Throws<HindcastException>(() => Interval.Months(0)).Message);

    private static IReadOnlyList<double> Sizes(WalkForward walk) => walk.Run(TrainingSize, Ten, Period.Since(Made.Day(4))).ForecastReturns.Values;

    private sealed class Unconverged : IFittedForecaster
    {
        public string Name => "Unconverged";

        public bool Converged => false;

        public Forecast Forecast(History past) => new(0);
    }
}
