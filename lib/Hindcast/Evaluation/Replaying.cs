using Hindcast.Series;

namespace Hindcast.Evaluation;

/// <summary>The one loop that takes a model through time.</summary>
public static class Replaying
{
    /// <summary>
    /// Forecasts each day of a period from the days before it, with the coefficients held fixed.
    /// The history's very first day has no past and is not forecast.
    /// </summary>
    public static Backtest Replay(this IFittedForecaster model, History history, Period period)
    {
        var prices = history.Prices;
        var positions = prices.Positions(period);
        var forecastFrom = model.StartWalk();
        var days = new List<BacktestDay>();
        for (int t = Math.Max(positions.Start.Value, 1); t < positions.End.Value; t++)
        {
            TimeLimit.Check();
            var forecast = forecastFrom(history[..t]);
            if (!double.IsFinite(forecast.Return))
            {
                throw new HindcastException(Invariant($"{model.Name} forecast a return of {forecast.Return} for {prices.Dates[t]:O}."));
            }

            days.Add(new(prices.Dates[t], prices[t - 1], prices[t], forecast));
        }

        return new(model.Name, days) { UnconvergedFits = model.Converged ? 0 : 1 };
    }
}
