using System.Globalization;

namespace Hindcast.Data.Reading;

/// <summary>A cell split into the three numbers of a date, in the order written. Which is which may need the rest of the column.</summary>
/// <param name="A">The first number.</param>
/// <param name="B">The second.</param>
/// <param name="C">The third.</param>
/// <param name="Orders">The orders that its form allows: one for 2008-12-30 or 30 Dec 2008, two for 30/12/2008, three for 30/12/08.</param>
internal readonly record struct DateText(int A, int B, int C, DateOrder[] Orders)
{
    public static readonly DateOrder[] AnyOrder = [DateOrder.DayFirst, DateOrder.MonthFirst, DateOrder.YearFirst];

    private const int BuddhistEra = 543;
    private const int TaiwaneseEra = 1911;
    private static readonly DateOrder[] YearFirst = [DateOrder.YearFirst], DayFirst = [DateOrder.DayFirst], MonthFirst = [DateOrder.MonthFirst];
    private static readonly DateOrder[] YearLast = [DateOrder.DayFirst, DateOrder.MonthFirst], MonthInside = [DateOrder.DayFirst, DateOrder.YearFirst];

    /// <summary>The cell names no day, and is dated the first.</summary>
    public bool MonthAlone { get; init; }

    public bool ShortYear { get; init; }

    public bool NamesMonth { get; init; }

    /// <summary>How a short year is counted. A cell by itself shows that only by Thai words, or by a year of three digits.</summary>
    public Era Era { get; init; }

    public Clock? Clock { get; init; }

    public bool IsPossible => (In(Orders[0]) ?? In(Orders[^1]) ?? In(Orders[Orders.Length / 2])) is not null;

    public static DateText Of(int year, int month, int day) => new(year, month, day, YearFirst);

    /// <summary>Null unless the cell has the form of a date. A bare number has not: see <see cref="NumericDates"/>.</summary>
    public static DateText? Parse(string cell)
    {
        if (cell.Length is < 5 or > 64)
        {
            return null;
        }

        var clock = Reading.Clock.Cut(ref cell);
        var date = (clock is not null && cell.Trim(' ', 'T') is { Length: 8 } digits ? Compact(digits) : null) ?? Split(cell);
        return date is { } some ? some with { Clock = clock } : null;
    }

    /// <summary>Eight digits. No date is valid both with its year first and with it last.</summary>
    public static DateText? Compact(ReadOnlySpan<char> digits) => digits.ContainsAnyExceptInRange('0', '9') ? null
        : Of(Number(digits[..4]), Number(digits[4..6]), Number(digits[6..])) is { IsPossible: true } date ? date
        : new DateText(Number(digits[..2]), Number(digits[2..4]), Number(digits[4..]), YearLast);

    /// <summary>A date whose year counts from 1912 and has three digits; null if that year is far off.</summary>
    public static DateText? Taiwanese(int year, int month, int day) =>
        year is > 50 and < 140 ? Of(year + TaiwaneseEra, month, day) with { Era = Era.Taiwanese } : null;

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
        year = ShortYear ? InFull(year) : year >= 2400 ? year - BuddhistEra : year;
        bool allowed = Orders.Length == 1 || Array.IndexOf(Orders, order) >= 0;
        bool exists = year is >= 1600 and <= 2200 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        return allowed && exists ? new(year, month, day) : null;
    }

    private int InFull(int year) => year + Era switch
    {
        Era.Buddhist => 2500 - BuddhistEra,
        Era.Taiwanese => TaiwaneseEra,
        _ => year < 50 ? 2000 : 1900,
    };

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
                if (count == 3 || end - start > 4 || (end - start == 3 && count > 0))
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
            else if (first is not (' ' or '-' or '/' or '.' or ',' or '(' or ')' or '\'' or '_' or '*'))
            {
                return null;
            }
        }

        parts[0] = era > 0 ? (parts[0].Value + era, 4) : parts[0];
        if (parts[0].Digits == 3)
        {
            return named < 0 ? WithThreeDigitYear(parts, count, cell) : null;
        }

        if ((count == 3 ? WithDay(parts, named, cell) : count == 2 ? WithoutDay(parts, named, cell) : null) is not { } date)
        {
            return null;
        }

        return date with { NamesMonth = named >= 0, Era = date.ShortYear && Words.HasThai(cell) ? Era.Buddhist : Era.Western };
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
            : a.Digits == 4 || cell.AsSpan().ContainsAny('年', '년') ? YearFirst
            : named == 0 ? MonthFirst
            : named == 1 ? (longYear || Words.HasThai(cell) ? DayFirst : MonthInside)
            : longYear ? YearLast : AnyOrder;
        return orders is null ? null : new DateText(a.Value, b.Value, c.Value, orders) { ShortYear = !longYear };
    }

    // 112.05 and 112,05 are prices.
    private static DateText? WithThreeDigitYear((int Value, int Digits)[] parts, int count, string cell)
    {
        if (count == 2 && cell.AsSpan().ContainsAny('/', '年') && Taiwanese(parts[0].Value, parts[1].Value, 1) is { } month)
        {
            return month with { MonthAlone = true };
        }

        bool isDay = count == 3 && cell.AsSpan().ContainsAny("/-.年") && !cell.Contains(',') && parts[1].Digits <= 2 && parts[2].Digits <= 2;
        return isDay ? Taiwanese(parts[0].Value, parts[1].Value, parts[2].Value) : null;
    }

    // 2008.12 and 12,2008 are also numbers, and are left to NumericDates.
    private static DateText? WithoutDay((int Value, int Digits)[] parts, int named, string cell)
    {
        var (year, month) = named == 0 || parts[1].Digits == 4 ? (parts[1], parts[0]) : (parts[0], parts[1]);
        bool isMonth = named >= 0 ? year.Digits >= 2 : year.Digits == 4 && cell.Any("-/年년Mm".Contains);
        return isMonth ? Of(year.Value, month.Value, 1) with { MonthAlone = true, ShortYear = year.Digits == 2 } : null;
    }
}
