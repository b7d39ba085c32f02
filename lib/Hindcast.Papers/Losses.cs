using Hindcast.Evaluation;
using Hindcast.Series;

namespace Hindcast.Papers;

/// <summary>The losses by which the papers judge their models, day by day, under the model's name.</summary>
internal static class Losses
{
    public static TimeSeries SquaredErrors(this Backtest result) => result.Select(day => day.Error * day.Error);

    /// <summary>The absolute error of the price in per cent, whose mean is the MAPE.</summary>
    public static TimeSeries PercentageErrors(this Backtest result) => result.Select(day => 100 * Math.Abs((day.ForecastPrice / day.ActualPrice) - 1));

    /// <summary>The band's width in per cent of the previous price.</summary>
    public static TimeSeries BandWidths(this Backtest result) =>
        result.FittedDays.Select(day => 100 * day.Forecast.Band.GetValueOrDefault().Width / day.PreviousPrice);

    public static TimeSeries IntervalScores(this Backtest result, double level) => new BandScores(result.FittedDays).RelativeIntervalScores(level);

    /// <summary>The forecasts for a period, which must hold at least one.</summary>
    public static Backtest During(this Backtest result, Period period) => result.With(result.Name, result.Days.Where(day => period.Contains(day.Date)));

    /// <summary>Two series of losses on the days that both have.</summary>
    public static Comparison Against(this TimeSeries model, TimeSeries rival) => new(model.OnDaysOf(rival), rival.OnDaysOf(model));

    /// <summary>A skill in squared error as a gain in RMSE, in per cent, which is how the network papers state theirs.</summary>
    public static double RmseGain(double skill) => 100 * (1 - Math.Sqrt(1 - (skill / 100)));

    private static TimeSeries OnDaysOf(this TimeSeries losses, TimeSeries other)
    {
        if (losses.Dates.SequenceEqual(other.Dates))
        {
            return losses;
        }

        HashSet<DateOnly> shared = [.. other.Dates];
        int[] kept = [.. Enumerable.Range(0, losses.Count).Where(t => shared.Contains(losses.Dates[t]))];
        return new(losses.Name, kept.Select(t => losses.Dates[t]), kept.Select(t => losses[t]));
    }
}
