namespace Hindcast.Data.Reading;

/// <summary>Warnings about prices that can be read but look wrong. They give ratios and never prices, which may not be free to publish.</summary>
internal static class Oddities
{
    private const int MostJumpsShown = 5;

    public static IEnumerable<string> AtEnds(Layout layout, int column)
    {
        if (layout.Header is { } header && NumberText.IsNumber(header[column]) && Headings.CountKnown(header) == 0)
        {
            yield return Invariant($"Line {header.Line} was taken for the header, though it may be a price with no date.");
        }

        if (layout.Sheet.EndsMidLine && layout.Body is [.., var before, var last] && NumberText.IsNumber(last[column])
            && last.Count == column + 1 && Math.Min(before.Width, layout.Header?.Width ?? int.MaxValue) > last.Count)
        {
            yield return Invariant($"The file ends in the middle of line {last.Line}, so that price may be cut short.");
        }
    }

    /// <summary>The observations are in the order of the file.</summary>
    public static IEnumerable<string> Disorder(List<Observation> days)
    {
        double[] steps = Steps(days, (before, after) => Math.Sign(after.Date.CompareTo(before.Date)));
        int direction = steps.Sum() >= 0 ? 1 : -1;
        int stray = Array.FindIndex(steps, step => step * direction < 0);
        if (stray >= 0)
        {
            yield return Invariant($"The dates are out of order, first at line {days[stray + 1].Row.Line}, and were sorted. ")
                + "Check that none is mistyped or has day and month swapped.";
        }
    }

    /// <summary>The observations are one for each date, oldest first.</summary>
    public static IEnumerable<string> In(List<Observation> days, int skipped) => [.. Jumps(days), .. Gap(days), .. Calendar(days),
        .. skipped > days.Count ? (string[])[Invariant($"Most rows gave no price: {skipped} were skipped and {days.Count} read.")] : []];

    // A market can move by 40% in a month, and has in a day; so such a move counts only if it is far beyond this series' usual one.
    private static IEnumerable<string> Jumps(List<Observation> days)
    {
        double[] moves = Steps(days, (before, after) => Math.Abs(Math.Log(after.Price / before.Price)));
        double least = Math.Clamp(10 * Median(moves), Math.Log(1.4), Math.Log(1.8));
        int[] jumps = [.. Enumerable.Range(0, moves.Length).Where(t => moves[t] >= least)];
        foreach (int t in jumps.Take(MostJumpsShown))
        {
            double factor = Math.Exp(moves[t]), tens = Math.Log10(factor);
            string cause = tens > 0.5 && Math.Abs(tens - Math.Round(tens)) < 0.06 ? "a slipped decimal point or a split" : "a split or a wrong price";
            string way = days[t + 1].Price > days[t].Price ? "rises" : "falls";
            yield return Invariant($"The price {way} by a factor of {factor:0.##} on {days[t + 1].Date:O} (line {days[t + 1].Row.Line}). ")
                + $"This jump looks like {cause}.";
        }

        if (jumps.Length > MostJumpsShown)
        {
            yield return Invariant($"There are {jumps.Length - MostJumpsShown} more such jumps.");
        }
    }

    private static IEnumerable<string> Gap(List<Observation> days)
    {
        double[] gaps = Steps(days, (before, after) => after.Date.DayNumber - before.Date.DayNumber);
        int t = gaps.Length > 0 ? Array.IndexOf(gaps, gaps.Max()) : -1;
        if (t >= 0 && gaps[t] > Math.Max(45, 10 * Median(gaps)))
        {
            yield return $"There is no price between {days[t].Date:O} and {days[t + 1].Date:O}; models will take that as one step.";
        }
    }

    private static IEnumerable<string> Calendar(List<Observation> days)
    {
        // Midnight in London is 23:00 UTC in summer, so only part of the year is shifted.
        int late = days.Count(day => day.Time.Hour >= 22);
        int early = days.Count(day => day.Time.Hour < 2);
        var weekdays = new Weekdays(days.Select(day => day.Date));
        if (days.Count >= 3 && late > 0 && early > 0 && late + early >= 0.95 * days.Count)
        {
            yield return "Some times lie just before midnight and the others at it or just after, so some dates may be a day out. "
                + $"Name the market's zone with {Cure.TimeZone}.";
        }
        else if (weekdays.LookShifted)
        {
            yield return "Prices fall on weekends in place of weekdays. Unless the market keeps such a week, the dates are shifted: "
                + $"by a time zone, which {Cure.TimeZone} can name, or by years that are Buddhist, Taiwanese (ROC) or otherwise not Western.";
        }
        else if (!weekdays.LookRight && days.Count >= 3 && CouldBeMidnights(days))
        {
            yield return "The times may be midnight in a zone further east, which would make each date a day early. "
                + $"If so, name the market's zone with {Cure.TimeZone}.";
        }

        if (days[^1].Time > DateTime.UtcNow.AddYears(1))
        {
            yield return $"The last date, {days[^1].Date:O}, lies in the future. Check the years; two digits mean 1950 to 2049, if they are not Buddhist.";
        }
    }

    // For files whose weekdays are too few, or too many, to tell: 23:00 is midnight in much of Europe, and Sunday is the eve of a week.
    private static bool CouldBeMidnights(List<Observation> days)
    {
        bool Has(DayOfWeek weekday) => days.Exists(day => day.Time.DayOfWeek == weekday);
        bool isEves = Has(DayOfWeek.Sunday) && !Has(DayOfWeek.Friday) && !Has(DayOfWeek.Saturday);
        return days.TrueForAll(day => day.Time is { Hour: >= 10, Minute: 0 or 30, Second: 0 })
            && (isEves || (days.TrueForAll(day => day.Time.Hour >= 22) && days.Exists(day => day.Time.Hour == 23)));
    }

    private static double[] Steps(List<Observation> days, Func<Observation, Observation, double> step) => [.. days.Zip(days.Skip(1), step)];

    private static double Median(double[] values) => values.Length == 0 ? 0 : MathNet.Numerics.Statistics.ArrayStatistics.MedianInplace([.. values]);
}
