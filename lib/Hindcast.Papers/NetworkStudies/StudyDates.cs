using Hindcast.Data;
using Hindcast.Series;

namespace Hindcast.Papers.NetworkStudies;

/// <summary>Turns a notebook's dates into windows. With a user's file, a date that is still the paper's counts as not given.</summary>
internal static class StudyDates
{
    // The papers' month and quarter, in trading days.
    private const int TestDays = 21;
    private const int LaterDays = 63;

    private static readonly string[] FirstDayNames = ["trainFrom", "testFrom", "laterFrom"];

    /// <summary>The training, test and any later window, from the first and last day of each.</summary>
    public static Period[] Windows(MarketData data, NetworkSettings settings, DateOnly[] asked, Period[] papers)
    {
        var ends = papers.SelectMany(window => new[] { window.From, window.To });
        DateOnly?[] given = [.. asked.Zip(ends, (date, papers) => date == papers ? (DateOnly?)null : date)];
        var own = NetworkSettings.Rows.Where(row => !settings.IsAmong(MarketData.AllKeys, row));
        TimeSeries[] files = [.. own.Select(row => data.Load(settings.SeriesOf(row)).Prices)];

        // Dates within the paper's years, for a file that has them, only adjust the paper's windows.
        bool adjusts = given.Max() <= papers[^1].To && files.All(file => file.Period.Contains(papers[^1].From));
        var dates = files.Length == 0 || adjusts ? asked : Completed(given, SharedDays(files));
        return [.. dates.Chunk(2).Select((window, i) => new Period(window[0], window[1], FirstDayNames[i]))];
    }

    private static DateOnly[] SharedDays(TimeSeries[] files)
    {
        DateOnly[] days = [.. files[0].Dates.Where(day => files.All(file => file.Period.Contains(day)))];
        Require.That(days.Length > 0, $"{files[0].Name} and {files[^1].Name} share no day. Run them one at a time.");
        return days;
    }

    // The windows follow each other, and unless a given date says otherwise the last one ends with the file.
    private static DateOnly[] Completed(DateOnly?[] given, DateOnly[] days)
    {
        DateOnly Day(int position) => days[Math.Clamp(position, 0, days.Length - 1)];
        int Start(DateOnly date) => days.Count(day => day < date);
        int End(DateOnly? date) => days.Count(day => !(day > date));

        bool hasLater = given.Length > 4;
        var (laterFrom, laterTo) = hasLater ? (given[4], given[5]) : default;
        int testDays = Math.Clamp(days.Length / 6, 1, TestDays);
        int laterDays = hasLater ? Math.Clamp(days.Length / 6, 1, LaterDays) : 0;
        int testEnd = given[3] is not null ? End(given[3]) : laterFrom is { } from ? Start(from) : End(laterTo) - laterDays;

        var testFrom = given[2] ?? Day(End(given[1]) < testEnd ? End(given[1]) : testEnd - testDays);
        var testTo = given[3] ?? Day(Start(testFrom) + testDays - 1);
        DateOnly[] dates = [given[0] ?? days[0], given[1] ?? Day(Start(testFrom) - 1), testFrom, testTo];
        if (!hasLater)
        {
            return dates;
        }

        // A test that ends with the file leaves no later days, and then serves for both.
        laterFrom ??= End(testTo) < days.Length ? Day(End(testTo)) : testFrom;
        return [.. dates, laterFrom.Value, laterTo ?? Day(Start(laterFrom.Value) + laterDays - 1)];
    }
}
