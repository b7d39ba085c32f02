using System.Globalization;
using System.Text.RegularExpressions;

namespace Hindcast.Data.Tests;

/// <summary>A made-up stock on weekdays, and tables of it.</summary>
internal sealed partial class MadeDays
{
    private readonly Dictionary<string, double[]> columns = [];

    public MadeDays(int seed = 1, int count = 60, string start = "2023-01-02")
    {
        var random = Seeds.Generator(seed);
        var first = DateOnly.Parse(start, CultureInfo.InvariantCulture);
        Dates = [.. Enumerable.Range(0, 2 * count + 2).Select(first.AddDays).Where(IsWeekday).Take(count)];
        double level = 20 + (3000 * random.NextDouble());
        double[] walk = Column(count + 2, _ => level *= Math.Exp(0.05 * (random.NextDouble() - 0.5)));
        double[] close = walk[1..^1];
        double[] open = Column(count, t => walk[t] * (0.995 + (0.01 * random.NextDouble())));
        double[] volume = Column(count, _ => random.Next(100_000, 9_000_000));
        columns["close"] = close;
        columns["open"] = open;
        columns["high"] = Column(count, t => Math.Max(open[t], close[t]) * (1.001 + (0.004 * random.NextDouble())));
        columns["low"] = Column(count, t => Math.Min(open[t], close[t]) * (0.999 - (0.004 * random.NextDouble())));
        columns["volume"] = volume;
        columns["turnover"] = Column(count, t => volume[t] * close[t] / 1e6);
        columns["previous"] = walk[..^2];
        columns["next"] = walk[2..];
        columns["mean"] = Column(count, t => close[Math.Max(0, t - 9)..(t + 1)].Average());
        columns["log"] = Column(count, t => Math.Log(close[t]));
        columns["other"] = Column(count, t => close[^(t + 1)] / 3);
    }

    public DateOnly[] Dates { get; }

    public double[] this[string column] => columns[column];

    /// <summary>In the row, {close} and its like are the day's figures, and any other {text} is a format of its date.</summary>
    public string Table(string header, string row) => header + string.Concat(Dates.Select((date, t) => "¶" + Field().Replace(row, field =>
        columns.TryGetValue(field.Groups[1].Value, out double[] values)
            ? values[t].ToString(CultureInfo.InvariantCulture)
            : date.ToDateTime(default).ToString(field.Groups[1].Value.Replace("date", "yyyy-MM-dd"), CultureInfo.InvariantCulture))));

    public string Table(string header, Func<DateOnly, string> date) =>
        header + string.Concat(Dates.Select((day, t) => FormattableString.Invariant($"¶{date(day)},{columns["close"][t]}")));

    /// <summary>Asserts that the file gave these closes on these dates, and returns its warnings.</summary>
    public string AssertRead(PriceFile file)
    {
        Assert.Equal(Dates, file.Prices.Dates);
        Assert.Equal(columns["close"], file.Prices.Values);
        return string.Join(' ', file.Warnings);
    }

    private static bool IsWeekday(DateOnly date) => date.DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday);

    private static double[] Column(int count, Func<int, double> value) => [.. Enumerable.Range(0, count).Select(t => Math.Round(value(t), 2))];

    [GeneratedRegex("{(.*?)}")]
    private static partial Regex Field();
}
