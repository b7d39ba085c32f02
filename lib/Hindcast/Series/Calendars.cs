using Deedle;

namespace Hindcast.Series;

/// <summary>Moves a series from one calendar to another, and to Deedle and back.</summary>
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

    /// <summary>A Deedle series in the order of its dates, without the days whose value is missing.</summary>
    public static TimeSeries ToTimeSeries(this Series<DateOnly, double> series, string name) => InOrder(name, series.Observations);

    /// <summary>The same for keys that have a time of day, which is dropped. No day may then occur twice.</summary>
    public static TimeSeries ToTimeSeries(this Series<DateTime, double> series, string name) =>
        InOrder(name, series.Observations.Select(day => KeyValuePair.Create(DateOnly.FromDateTime(day.Key), day.Value)));

    private static TimeSeries InOrder(string name, IEnumerable<KeyValuePair<DateOnly, double>> observations)
    {
        var days = observations.OrderBy(day => day.Key).ToArray();
        return new(name, days.Select(day => day.Key), days.Select(day => day.Value));
    }
}
