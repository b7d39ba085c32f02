using Hindcast.Baselines;
using Hindcast.Evaluation;
using Hindcast.Series;

namespace Hindcast.Tests.Baselines;

public class WeightedMovingAverageTests
{
    [Fact]
    public void The_latest_price_takes_the_first_weight_and_a_short_past_uses_the_weights_that_it_can()
    {
        var forecasts = new WeightedMovingAverage(5, 3, 2).Replay(new History(Made.Series([10, 20, 40, 80, 1])), Period.Since(Made.Day(0))).ForecastPrices;
        Assert.Equal([10, 130 / 8.0, 28, 56], forecasts.Values.Select(price => Math.Round(price, 9)));
    }

    [Fact]
    public void Weights_must_be_present_and_positive()
    {
        Assert.Contains("at least one weight", Assert.Throws<HindcastException>(() => new WeightedMovingAverage()).Message);
        Assert.Contains("-1", Assert.Throws<HindcastException>(() => new WeightedMovingAverage(2, -1)).Message);
    }
}
