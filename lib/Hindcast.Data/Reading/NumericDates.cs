using System.Globalization;

namespace Hindcast.Data.Reading;

/// <summary>Dates that are bare numbers. The usual length of a column's numbers says which kind they are.</summary>
/// <param name="Read">Reads one cell; null if it is not a date of this kind.</param>
/// <param name="Name">The name of a kind that could as well be a column of amounts; null for one that could hardly be.</param>
internal sealed record NumericDates(Func<string, DateText?> Read, string? Name = null)
{
    private static readonly DateTime ExcelEpoch = new(1899, 12, 30);

    /// <summary>Whether the cell is a date if its column is one of dates.</summary>
    public static bool CouldBe(string cell) => WholeDigits(cell) >= 2 && Of([cell], orderGiven: false).Read(cell) is { IsPossible: true };

    public static NumericDates Of(IReadOnlyList<string> cells, bool orderGiven)
    {
        string[] numbers = [.. cells.Where(cell => WholeDigits(cell) > 0).OrderBy(WholeDigits)];
        return (numbers.Length * 2 > cells.Count(cell => cell.Length > 0) ? WholeDigits(numbers[numbers.Length / 2]) : 0) switch
        {
            // A spreadsheet can leave a few numbers among dates that are text.
            0 => new(cell => WholeDigits(cell) == 5 ? Serial(cell) : Compact(cell)),
            _ when Mostly(Month) && !(orderGiven && numbers[0].Length == 6) => new(Month),
            <= 5 => new(Serial, "Excel's serial numbers"),
            6 => new(cell => ShortCompact(cell) ?? TaiwaneseCompact(cell), "six-digit dates"),
            _ when Mostly(Compact) => new(Compact),
            7 when Mostly(TaiwaneseCompact) => new(TaiwaneseCompact, "Taiwanese (ROC) dates"),
            <= 8 => new(Compact),
            var digits => UnixTimes(digits, numbers),
        };

        bool Mostly(Func<string, DateText?> read) => numbers.Count(cell => read(cell) is { IsPossible: true }) >= 0.9 * numbers.Length;
    }

    // The unit may change within a file, which adds three digits at once. A file that runs through 1970 loses its digits one by one.
    private static NumericDates UnixTimes(int usualDigits, string[] numbers)
    {
        bool nears1970 = Array.Exists(numbers, cell => WholeDigits(cell) is 11 or 14 or 17);
        int Digits(string cell) => nears1970 || WholeDigits(cell) < 9 ? usualDigits : WholeDigits(cell);
        return new(cell => Unix(cell, Digits(cell) switch { <= 10 => 1, <= 13 => 1e3, <= 16 => 1e6, _ => 1e9 }), "Unix times");
    }

    // The digits before the decimal mark; 0 if the cell is not a bare number.
    private static int WholeDigits(string cell)
    {
        var text = cell.AsSpan(cell.StartsWith('-') ? 1 : 0);
        int mark = text.IndexOfAnyExceptInRange('0', '9');
        return mark < 0 ? text.Length : text[mark] is '.' or ',' && !text[(mark + 1)..].ContainsAnyExceptInRange('0', '9') ? mark : 0;
    }

    private static double Value(string cell) => WholeDigits(cell) > 0 ? double.Parse(cell.Replace(',', '.'), CultureInfo.InvariantCulture) : double.NaN;

    // 200812, 2008.12 or 12.2008.
    private static DateText? Month(string cell)
    {
        string? digits = cell.StartsWith('-') ? null : (cell.Length, WholeDigits(cell)) switch
        {
            (6, 6) => cell,
            (7, 4) when cell[4] == '.' => cell.Remove(4, 1),
            (7, 2) when cell[2] == '.' => cell[3..] + cell[..2],
            _ => null,
        };
        return digits is null ? null : DateText.Of(DateText.Number(digits.AsSpan(0, 4)), DateText.Number(digits.AsSpan(4)), 1) with { MonthAlone = true };
    }

    private static DateText? ShortCompact(string cell) => cell.Length == 6 && WholeDigits(cell) == 6
        ? new DateText(DateText.Number(cell.AsSpan(0, 2)), DateText.Number(cell.AsSpan(2, 2)), DateText.Number(cell.AsSpan(4)), DateText.AnyOrder) { ShortYear = true }
        : null;

    // 1120102. Beside such dates, those before the year 100 have six digits.
    private static DateText? TaiwaneseCompact(string cell) => cell.Length is 6 or 7 && WholeDigits(cell) == cell.Length
        ? DateText.Taiwanese(DateText.Number(cell.AsSpan(..^4)), DateText.Number(cell.AsSpan(^4..^2)), DateText.Number(cell.AsSpan(^2..)))
        : null;

    // 20081230, with or without the hours, minutes and seconds. A data frame may have added ".0".
    private static DateText? Compact(string cell)
    {
        string digits = cell.EndsWith(".0", StringComparison.Ordinal) ? cell[..^2] : cell;
        var time = TimeSpan.Zero;
        bool timed = digits.Length is 12 or 14 && TimeSpan.TryParseExact(digits[8..], ["hhmm", "hhmmss"], CultureInfo.InvariantCulture, out time);
        return (digits.Length == 8 || timed) && DateText.Compact(digits.AsSpan(0, 8)) is { } date
            ? date with { Clock = timed ? new(time, null) : null }
            : null;
    }

    // From 1927 to 2099. Smaller numbers are more likely years or row numbers.
    private static DateText? Serial(string cell) =>
        Value(cell) is >= 10_000 and < 73_051 and var days ? At(ExcelEpoch.AddSeconds(Math.Round(days * 86_400)), null) : null;

    private static DateText? Unix(string cell, double perSecond) =>
        Value(cell) / perSecond is > -4e9 and < 4e9 and var seconds ? At(DateTime.UnixEpoch.AddSeconds(seconds), TimeSpan.Zero) : null;

    private static DateText At(DateTime time, TimeSpan? offset) => DateText.Of(time.Year, time.Month, time.Day) with { Clock = new(time.TimeOfDay, offset) };
}
