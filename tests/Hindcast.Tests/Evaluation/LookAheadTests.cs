using Hindcast.Evaluation;
using Hindcast.Series;

namespace Hindcast.Tests.Evaluation;

public class LookAheadTests
{
    private static readonly History Data = Made.RandomWalk(200, seed: 1).With(Made.Series(Made.Noise(201, seed: 2), "Spread"));
    private static readonly Period Test = Period.Since(Made.Day(150));

    [Fact]
    public void A_walk_forward_passes()
    {
        var model = Forecaster.FromFit("Honest", training => past => training.Returns.Values.Average() + past.Returns[^1] + past.PricesOf("Spread")[^1]);
        Assert.Equal(new LookAheadResult("Honest", 6, null), Check(history => WalkForward.Expanding(Interval.Observations(7)).Run(model, history, Test)));
    }

    [Fact]
    public void A_peek_at_the_day_itself_is_caught() =>
        Assert.Equal(new Leak(Made.Day(150), Made.Day(150)), Check(all => Replay(all, past => new(all.Returns[past.Count - 1]))).Leak);

    [Fact]
    public void A_mean_taken_over_the_whole_series_is_caught() => Assert.False(Check(all => Replay(all, _ => new(all.Returns.Values.Average()))).Passed);

    [Fact]
    public void A_peek_at_another_series_is_caught() => Assert.False(Check(all => Replay(all, past => new(all.PricesOf("Spread")[past.Count]))).Passed);

    [Fact]
    public void A_peek_that_moves_only_one_end_of_a_band_is_caught() =>
        Assert.False(Check(all => Replay(all, past => new(0) { Band = new(Math.Min(past.Prices[^1], all.Prices[past.Count]), 1e9) })).Passed);

    [Fact]
    public void Scoring_only_the_days_that_rose_is_caught() =>
        Assert.False(Check(all => new("Rises", Replay(all, _ => new(1)).Days.Where(day => day.ActualReturn > 0))).Passed);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_search_is_caught_only_if_it_is_made_on_the_test_window(bool onTestWindow)
    {
        var searched = onTestWindow ? Test : new Period(Made.Day(20), Made.Day(149));
        var result = Check(all =>
        {
            Backtest WithLag(int lag, Period period) => WalkForward.Fixed.Run(Forecaster.FromRule("Lag", past => 0.2 * past.Returns[^lag]), all, period);
            return WithLag(Enumerable.Range(1, 10).MinBy(lag => WithLag(lag, searched).Rmse), Test);
        });
        Assert.Equal(!onTestWindow, result.Passed);
    }

    [Fact]
    public void A_procedure_that_does_not_repeat_is_not_accused_of_looking_ahead()
    {
        int calls = 0;
        Assert.Contains("seed", Assert.Throws<HindcastException>(() => Check(all => Replay(all, _ => new(calls++)))).Message);
    }

    private static LookAheadResult Check(Func<History, Backtest> procedure) => LookAhead.Check(Data, procedure, cuts: 3, seed: 1);

    private static Backtest Replay(History history, Func<History, Forecast> rule) => WalkForward.Fixed.Run(Forecaster.FromRule("Rule", rule), history, Test);
}
