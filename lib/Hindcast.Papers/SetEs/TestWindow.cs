using Hindcast.Baselines;
using Hindcast.Evaluation;
using Hindcast.Evolution;
using Hindcast.Series;

namespace Hindcast.Papers.SetEs;

/// <summary>One of the three test windows, with its baselines. A method is scored on every day for which the window holds the prices that it needs.</summary>
internal sealed class TestWindow(int index, History days, MarketFactors factors, WeightedMovingAverage movingAverage)
{
    public int Index => index;

    public History Days => days;

    /// <summary>The days that equation 5 and the random walk forecast.</summary>
    public Period Scored { get; } = days.Prices[1..].Period;

    public FunctionScorer Scorer { get; } = new(factors, days);

    public double RandomWalkMape { get; } = new NoChange().Replay(days, days.Prices.Period).PriceMape;

    public double MovingAverageMape { get; } = movingAverage.Replay(days, days.Prices[movingAverage.Weights.Count..].Period).PriceMape;
}
