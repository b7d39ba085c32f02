using Hindcast.Evaluation;
using Hindcast.Fuzzy;
using Hindcast.Series;

namespace Hindcast.Papers.FuzzyAr;

/// <summary>The paper's procedure, which makes the whole series fuzzy before it predicts any of it.</summary>
public static class LookingAhead
{
    /// <summary>
    /// Estimates each month of a period from the fuzzy numbers before it. With <see cref="Neighbours.BothSides"/> the last of
    /// those spans the very price that is being estimated, so the bands are not forecasts. Months with too short a past are left out.
    /// </summary>
    public static Backtest ReplayLookingAhead(this FuzzyFit fit, History history, Period period)
    {
        var prices = history.Prices;
        var positions = prices.Positions(period);
        var prepared = new PreparedPrices(fit.Differencing, prices[..positions.End]);
        return new(fit.Name, Enumerable.Range(0, prices.Count).Take(positions).Where(t => t >= fit.PricesNeeded)
            .Select(t => new BacktestDay(prices.Dates[t], prices[t - 1], prices[t], fit.ForecastAt(prepared, t))));
    }
}
