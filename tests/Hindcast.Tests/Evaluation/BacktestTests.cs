using Hindcast.Baselines;
using Hindcast.Evaluation;
using Hindcast.Series;

namespace Hindcast.Tests.Evaluation;

public class BacktestTests
{
    [Fact]
    public void Scores_on_returns_follow_their_definitions()
    {
        var result = new NoChange().Replay(Made.FromReturns([9, 3, -4]), Period.Since(Made.Day(2)));
        Assert.Equal(4, result.MaxError, 10);
        Assert.Equal(3, result.MinError, 10);
        Assert.Equal(Math.Sqrt(12.5), result.Rmse, 10);
    }

    [Fact]
    public void Scores_on_prices_follow_their_definitions()
    {
        var result = new NoChange().Replay(new History(Made.Series([1, 2, 3, 5])), Period.Since(Made.Day(0)));
        Assert.Equal(2, result.PriceMse, 10);
        Assert.Equal(100 * (1 / 2.0 + 1 / 3.0 + 2 / 5.0) / 3, result.PriceMape, 10);
        Assert.Equal(3 / Math.Sqrt(2 * 14 / 3.0), result.PriceCorrelation, 10);
    }

    [Fact]
    public void A_model_sees_every_day_before_the_one_it_forecasts_and_no_more()
    {
        var result = new Rule(past => past.Count).Replay(Made.RandomWalk(5, seed: 1), Period.Since(Made.Day(3)));
        Assert.Equal([3, 4, 5], result.ForecastReturns.Values);
    }

    [Fact]
    public void A_forecast_that_is_not_a_number_is_named_with_its_day() => Assert.Contains(
        "2000-01-02",
        Assert.Throws<HindcastException>(() => new Rule(_ => double.NaN).Replay(Made.RandomWalk(5, seed: 1), Period.Since(Made.Day(0)))).Message);

    private sealed class Rule(Func<History, double> rule) : IFittedForecaster
    {
        public string Name => "Rule";

        public Forecast Forecast(History past) => new(rule(past));
    }
}
