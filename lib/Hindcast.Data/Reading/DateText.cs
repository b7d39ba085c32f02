using System.Globalization;

namespace Hindcast.Data.Reading;

/// <summary>A cell split into the three numbers of a date, in the order written. Which is which may need the rest of the column.</summary>
/// <param name="A">The first number.</param>
/// <param name="B">The second.</param>
/// <param name="C">The third.</param>
/// <param name="Orders">The orders that its form allows: one for 2008-12-30 or 30 Dec 2008, two for 30/12/2008, three for 30/12/08.</param>
internal sealed record DateText(int A, int B, int C, DateOrder[] Orders)
{
    public static readonly DateOrder[] AnyOrder = [DateOrder.DayFirst, DateOrder.MonthFirst, DateOrder.YearFirst];

    private const int BuddhistEra = 543;
    private static readonly DateOrder[] YearFirst = [DateOrder.YearFirst], DayFirst = [DateOrder.DayFirst], MonthFirst = [DateOrder.MonthFirst];
    private static readonly DateOrder[] YearLast = [DateOrder.DayFirst, DateOrder.MonthFirst], MonthInside = [DateOrder.DayFirst, DateOrder.YearFirst];

    /// <summary>The cell names no day, and is dated the first.</summary>
    public bool MonthAlone { get; init; }

    public bool ShortYear { get; init; }

    public bool Thai { get; init; }

    public Clock? Clock { get; init; }

    public bool IsPossible => Array.Exists(Orders, order => In(order) is not null);

    public static DateText Of(int year, int month, int day) => new(year, month, day, YearFirst);

    /// <summary>Null unless the cell has the form of a date. A bare number has not: see <see cref="NumericDates"/>.</summary>
    public static DateText? Parse(string cell)
    {
        if (cell.Length is < 5 or > 64)
        {
            return null;
        }

        var clock = Reading.Clock.Cut(ref cell);
        var date = clock is not null && cell.Trim(' ', 'T') is { Length: 8 } digits ? Compact(digits) : Split(cell);
        return clock is null || date is null ? date : date with { Clock = clock };
    }

    /// <summary>Eight digits. No date is valid both with its year first and with it last.</summary>
    public static DateText? Compact(ReadOnlySpan<char> digits) => digits.ContainsAnyExceptInRange('0', '9') ? null
        : Of(Number(digits[..4]), Number(digits[4..6]), Number(digits[6..])) is { IsPossible: true } date ? date
        : new(Number(digits[..2]), Number(digits[2..4]), Number(digits[4..]), YearLast);

    public static int Number(ReadOnlySpan<char> digits) => int.Parse(digits, NumberStyles.None, CultureInfo.InvariantCulture);

    /// <summary>The date if the column has the given order; a cell whose form allows only one keeps its own.</summary>
    public DateOnly? In(DateOrder order)
    {
        var (year, month, day) = (Orders.Length == 1 ? Orders[0] : order) switch
        {
            DateOrder.YearFirst => (A, B, C),
            DateOrder.DayFirst => (C, B, A),
            _ => (C, A, B),
        };
        year = ShortYear ? year + (Thai ? 2500 - BuddhistEra : year < 50 ? 2000 : 1900) : year >= 2400 ? year - BuddhistEra : year;
        bool allowed = Orders.Length == 1 || Array.IndexOf(Orders, order) >= 0;
        bool exists = year is >= 1600 and <= 2200 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        return allowed && exists ? new(year, month, day) : null;
    }

    private static DateText? Split(string cell)
    {
        cell = cell.Replace("元年", "1年", StringComparison.Ordinal);
        var parts = new (int Value, int Digits)[3];
        int count = 0, named = -1, era = 0;
        for (int start = 0, end = 0; start < cell.Length; start = end)
        {
            char first = cell[end++];
            if (char.IsAsciiDigit(first))
            {
                end = EndOfRun(cell, end, char.IsAsciiDigit);
                if (count == 3 || end - start is 3 or > 4)
                {
                    return null;
                }

                parts[count++] = (Number(cell.AsSpan(start..end)), end - start);
            }
            else if (Words.IsLetter(first))
            {
                // Thai shortens a month with full stops inside the word.
                end = Words.HasThai(cell) ? EndOfRun(cell, end, c => c == '.' || Words.IsLetter(c)) : EndOfRun(cell, end, Words.IsLetter);
                string word = Words.Fold(cell[start..end]).Replace(".", "", StringComparison.Ordinal);
                if (DateWords.Month(word) is > 0 and var month && named < 0 && count < 3)
                {
                    named = count;
                    parts[count++] = (month, 0);
                }
                else if (count == 0 && DateWords.Era(word) > 0)
                {
                    era = DateWords.Era(word);
                }
                else if (!DateWords.IsFiller(word))
                {
                    return null;
                }
            }
            else if (first is not (' ' or '-' or '/' or '.' or ',' or '(' or ')' or '\'' or '_'))
            {
                return null;
            }
        }

        parts[0] = era > 0 ? (parts[0].Value + era, 4) : parts[0];
        var date = count == 3 ? WithDay(parts, named, cell) : count == 2 ? WithoutDay(parts, named, cell) : null;
        return date is { ShortYear: true } && Words.HasThai(cell) ? date with { Thai = true } : date;
    }

    private static int EndOfRun(string cell, int position, Func<char, bool> belongs)
    {
        while (position < cell.Length && belongs(cell[position]))
        {
            position++;
        }

        return position;
    }

    private static DateText? WithDay((int Value, int Digits)[] parts, int named, string cell)
    {
        var (a, b, c) = (parts[0], parts[1], parts[2]);
        bool longYear = a.Digits == 4 || c.Digits == 4;
        var orders = b.Digits == 4 || named == 2 || (!longYear && a.Digits < 2 && c.Digits < 2) ? null
            : a.Digits == 4 || cell.Contains('年') ? YearFirst
            : named == 0 ? MonthFirst
            : named == 1 ? (longYear || Words.HasThai(cell) ? DayFirst : MonthInside)
            : longYear ? YearLast : AnyOrder;
        return orders is null ? null : new(a.Value, b.Value, c.Value, orders) { ShortYear = !longYear };
    }

    // 2008.12 and 12,2008 are also numbers, and are left to NumericDates.
    private static DateText? WithoutDay((int Value, int Digits)[] parts, int named, string cell)
    {
        var (year, month) = named == 0 || parts[1].Digits == 4 ? (parts[1], parts[0]) : (parts[0], parts[1]);
        bool isMonth = named >= 0 ? year.Digits >= 2 : year.Digits == 4 && cell.AsSpan().ContainsAny("-/年Mm");
        return isMonth ? Of(year.Value, month.Value, 1) with { MonthAlone = true, ShortYear = year.Digits == 2 } : null;
    }
}
