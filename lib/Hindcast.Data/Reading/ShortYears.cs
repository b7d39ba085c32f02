namespace Hindcast.Data.Reading;

/// <summary>How a year of two digits is counted: 66 is 1966, or the Buddhist 2566, which is 2023, or 1977 in Taiwan.</summary>
internal enum Era
{
    Western,
    Buddhist,
    Taiwanese,
}

/// <summary>Dates a column whose years have two digits, by its language and by the days of the week that each era would give.</summary>
internal sealed class ShortYears(Layout layout, DateText?[] texts, DateOrder order)
{
    private const string WriteInFull = "write the years in full.";

    public DateOnly?[] Read(List<string> warnings)
    {
        // A file that passes from 99 to 100 leaves no doubt.
        if (Array.Exists(texts, text => text is { Era: Era.Taiwanese }))
        {
            return In(Era.Taiwanese);
        }

        var era = Choose(warnings);
        if (era != Era.Western)
        {
            warnings.Add($"The two-digit years were read as {Describe(era)}. If that is wrong, {WriteInFull}");
        }

        return In(era);
    }

    private Era Choose(List<string> warnings)
    {
        var rivals = Rivals();
        string top = string.Concat(layout.Sheet.Rows.Take(100).TakeWhile(row => row.Line <= layout.Header?.Line).SelectMany(row => row.Cells));
        bool isThai = Words.HasThai(layout.Heading(layout.DateColumn)) || Array.Exists(texts, text => text is { Era: Era.Buddhist });
        bool isTaiwanese = rivals.Contains(Era.Taiwanese) && Vocabulary.Of("taiwanese").Any(top.Contains);
        if (isThai || isTaiwanese)
        {
            var local = isThai ? Era.Buddhist : Era.Taiwanese;
            return WeekdaysIn(local).LookShifted && WeekdaysIn(Era.Western).LookRight ? Era.Western : local;
        }

        if (rivals.Count == 0)
        {
            return Era.Western;
        }

        // From March 1997 to 1999 the weekdays are those of the Taiwanese 97 to 99, but only the latter have a 29 February.
        if (rivals.FindAll(era => Count(era) > Count(Era.Western) && WeekdaysIn(era).LookRight) is [var withLeapDay])
        {
            return withLeapDay;
        }

        var western = WeekdaysIn(Era.Western);
        var fitting = rivals.FindAll(era => WeekdaysIn(era).LookRight);
        if (western.LookShifted && fitting is [var only])
        {
            return only;
        }

        if ((western.LookRight ? fitting : rivals) is [_, ..] possible)
        {
            warnings.Add($"The two-digit years were read as Western, but may be {string.Join(", or ", possible.Select(Describe))}. If so, {WriteInFull}");
        }

        return Era.Western;
    }

    // Buddhist years are suspected where Western ones would lie in the future or end before 1976. Taiwan's exchange opened in 51.
    private List<Era> Rivals()
    {
        int[] years = [.. texts.Where(text => text is { ShortYear: true }).Select(text => text?.In(order)?.Year % 100).OfType<int>()];
        bool yearLeads = order == DateOrder.YearFirst && !Array.Exists(texts, text => text is { NamesMonth: true });
        List<Era> rivals = [];
        if (years.Length > 0 && years.Max() is >= 30 and <= 75)
        {
            rivals.Add(Era.Buddhist);
        }

        bool isKorean = layout.Heading(layout.DateColumn).AsSpan().ContainsAnyInRange('가', '힣');
        if (years.Length > 0 && yearLeads && years.Min() > 50 && !isKorean)
        {
            rivals.Add(Era.Taiwanese);
        }

        return rivals;
    }

    private int Count(Era era) => In(era).Count(date => date is not null);

    private Weekdays WeekdaysIn(Era era) => new(In(era).OfType<DateOnly>());

    private DateOnly?[] In(Era era)
    {
        var dates = Array.ConvertAll(texts, text => text is { } some ? (some with { Era = era }).In(order) : null);
        if (era == Era.Western)
        {
            MendCentury(dates);
        }

        return dates;
    }

    // Western years mean 1950 to 2049. Where 2049 stands next to 1950, it and the rows beyond it are a century earlier.
    private static void MendCentury(DateOnly?[] dates)
    {
        int[] dated = [.. Enumerable.Range(0, dates.Length).Where(i => dates[i] is not null)];
        for (int k = 1; k < dated.Length; k++)
        {
            int years = dates[dated[k]]!.Value.Year - dates[dated[k - 1]]!.Value.Year;
            if (Math.Abs(years) == 99)
            {
                Array.ForEach(years < 0 ? dated[..k] : dated[k..], i => dates[i] = dates[i]!.Value.AddYears(-100));
                return;
            }
        }
    }

    private static string Describe(Era era) => era == Era.Buddhist ? "Buddhist: 51 is 2551, which is 2008" : "Taiwanese (ROC): 97 is 2008";
}
