using Hindcast.Series;

namespace Hindcast.Evaluation;

/// <summary>A length of time, counted in observations or in calendar months.</summary>
public sealed record Interval
{
    private readonly int count;
    private readonly bool inMonths;

    private Interval(int count, bool inMonths)
    {
        this.count = count;
        this.inMonths = inMonths;
    }

    /// <summary>A number of rows of the series: trading days, if it is daily.</summary>
    public static Interval Observations(int observations) => new(Require.AtLeast(observations, 1), inMonths: false);

    /// <summary>A number of calendar months, each counted from its first day.</summary>
    public static Interval Months(int months) => new(Require.AtLeast(months, 1), inMonths: true);

    /// <summary>Twelve months for each year.</summary>
    public static Interval Years(int years) => Months(12 * (int)Require.Between(years, 1, 9999));

    /// <inheritdoc/>
    public override string ToString() => inMonths && count % 12 == 0 ? Counted(count / 12, "year") : Counted(count, inMonths ? "month" : "observation");

    /// <summary>The position one interval after <paramref name="position"/>, or the end of the series.</summary>
    internal int After(TimeSeries series, int position) => Move(series, position, count);

    /// <summary>The position one interval before <paramref name="position"/>, or the start of the series.</summary>
    internal int Before(TimeSeries series, int position) => Move(series, position, -count);

    private static string Counted(int number, string unit) => number == 1 ? $"1 {unit}" : Invariant($"{number} {unit}s");

    private static long MonthOf(DateOnly date) => (12L * date.Year) + date.Month - 1;

    private int Move(TimeSeries series, int position, long steps)
    {
        if (!inMonths)
        {
            return (int)Math.Clamp(position + steps, 0, series.Count);
        }

        // The position just past the end stands for the day after the last.
        long month = MonthOf(position < series.Count ? series.Dates[position] : series.Dates[^1].AddDays(1)) + steps;
        return month < MonthOf(series.Dates[0]) ? 0
            : month > MonthOf(series.Dates[^1]) ? series.Count
            : series.CountBefore(new DateOnly((int)(month / 12), (int)(month % 12) + 1, 1));
    }
}
