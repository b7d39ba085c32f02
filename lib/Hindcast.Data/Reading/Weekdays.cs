namespace Hindcast.Data.Reading;

/// <summary>What the days of the week say of a run of dates. A market that trades at weekends trades on the five weekdays too.</summary>
internal sealed class Weekdays
{
    private const int FewestDays = 10;

    public Weekdays(IEnumerable<DateOnly> dates)
    {
        int[] days = [.. dates.Select(date => date.DayNumber)];
        Array.Sort(days);
        int count = 0;
        int consecutive = 0;
        int sundays = 0;
        int weekends = 0;
        int strays = 0;
        for (int i = 0; i < days.Length; i++)
        {
            int step = i == 0 ? int.MaxValue : days[i] - days[i - 1];
            if (step == 0)
            {
                continue;
            }

            count++;
            consecutive += step == 1 ? 1 : 0;
            sundays += DateOnly.FromDayNumber(days[i]).DayOfWeek == DayOfWeek.Sunday ? 1 : 0;
            if (IsWeekend(days[i]))
            {
                weekends++;
                strays += LacksAWeekdayNear(days, days[i]) ? 1 : 0;
            }
        }

        bool isDaily = count >= FewestDays && consecutive * 2 > count;
        LookShifted = isDaily && strays >= Math.Max(2, 0.02 * count) && strays >= 0.7 * weekends;
        LookRight = isDaily && !LookShifted && sundays < 0.02 * count;
    }

    /// <summary>Daily dates that fall on weekends in place of weekdays.</summary>
    public bool LookShifted { get; }

    /// <summary>Daily dates that rest on Sundays. Dates that are few, far apart or on every day look neither right nor shifted.</summary>
    public bool LookRight { get; }

    private static bool IsWeekend(int day) => DateOnly.FromDayNumber(day).DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday;

    // In the seven days around the day, or the nearest seven that the file covers.
    private static bool LacksAWeekdayNear(int[] days, int day)
    {
        int first = Math.Max(days[0], Math.Min(day - 3, days[^1] - 6));
        for (int other = first; other < first + 7; other++)
        {
            if (!IsWeekend(other) && Array.BinarySearch(days, other) < 0)
            {
                return true;
            }
        }

        return false;
    }
}
