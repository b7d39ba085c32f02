using Deedle;

namespace Hindcast.Series;

/// <summary>Moves a series from one calendar to another.</summary>
public static class Calendars
{
    /// <summary>
    /// The latest value known on each of the dates, so that holidays are carried forward.
    /// Dates before the series begins or after it ends are left out.
    /// </summary>
    public static TimeSeries CarriedTo(this TimeSeries series, IEnumerable<DateOnly> dates)
    {
        DateOnly[] covered = [.. dates.Where(series.Period.Contains)];
        return new(series.Name, covered, series.ToDeedle().GetItems(covered, Lookup.ExactOrSmaller).Values);
    }

    /// <summary>The last observation of each calendar month, under its own date.</summary>
    public static TimeSeries MonthEnds(this TimeSeries series) =>
        series.CarriedTo(series.Dates.GroupBy(date => (date.Year, date.Month), (_, days) => days.Last()));

    /// <summary>A copy for further work in Deedle.</summary>
    public static Series<DateOnly, double> ToDeedle(this TimeSeries series) => new([.. series.Dates], [.. series.Values]);
}
