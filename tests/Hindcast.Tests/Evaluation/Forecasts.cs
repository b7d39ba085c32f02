using Hindcast.Evaluation;
using Hindcast.Series;

namespace Hindcast.Tests.Evaluation;

/// <summary>Backtests and comparisons from plain numbers.</summary>
internal static class Forecasts
{
    public static Backtest Of(IEnumerable<double> forecasts, IEnumerable<double> actual) => Of(forecasts.Select(value => new Forecast(value)), actual);

    public static Backtest Of(IEnumerable<Forecast> forecasts, IEnumerable<double> actual) =>
        new("Model", forecasts.Zip(actual).Select((day, t) => new BacktestDay(Made.Day(t), 100, LogReturn.Apply(100, day.Second), day.First)));

    public static Comparison Compare(IEnumerable<double> modelLosses, IEnumerable<double> rivalLosses) =>
        new(Made.Series(modelLosses, "Model"), Made.Series(rivalLosses, "Rival"));

    public static double[] Autoregression(double slope, int count, int seed)
    {
        double[] values = Made.Noise(count, seed);
        for (int t = 1; t < count; t++)
        {
            values[t] += slope * values[t - 1];
        }

        return values;
    }
}
