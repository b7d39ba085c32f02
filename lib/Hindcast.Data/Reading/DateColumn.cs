namespace Hindcast.Data.Reading;

/// <summary>The dates of a whole column, read in the one order that fits it.</summary>
/// <param name="Times">For each row its date and time of day, or null if it has no date.</param>
/// <param name="Order">The order of day, month and year.</param>
internal sealed record DateColumn(DateTime?[] Times, DateOrder Order)
{
    private const int AboutAYear = 300;

    public static DateColumn Read(Layout layout, PriceFileOptions options, List<string> warnings)
    {
        var texts = Parse(layout, options, warnings);
        var order = options.DateOrder ?? Settle(layout, texts, warnings);
        if (Array.Find(texts, text => text is not null) is not { } first)
        {
            return new(new DateTime?[texts.Length], order);
        }

        var dates = Array.Exists(texts, text => text is { ShortYear: true })
            ? new ShortYears(layout, texts, order).Read(warnings)
            : Array.ConvertAll(texts, text => text?.In(order));
        if (first is { MonthAlone: true, ShortYear: true } && MedianStep(dates) >= AboutAYear)
        {
            var row = layout.Body[Array.FindIndex(texts, text => text is not null)];
            throw layout.Sheet.Error(row, $"dates such as {Words.Quote(row[layout.DateColumn])} seem to have no year. Save the file again with full dates.");
        }

        warnings.AddRange(first.MonthAlone ? ["The dates name months alone; each price is dated the first of its month."] : []);

        var zone = options.TimeZone is null ? null : Clock.Zone(options.TimeZone);
        var times = new DateTime?[dates.Length];
        for (int i = 0; i < times.Length; i++)
        {
            times[i] = dates[i] is { } date ? At(date, texts[i]?.Clock ?? TimeIn(layout.Body[i][layout.DateColumn + 1]), zone) : null;
        }

        if (zone is not null && !Array.Exists(texts, text => text?.Clock?.Offset is not null))
        {
            times = AsMidnights(times, zone) ?? times;
        }

        return new(times, Array.Exists(texts, text => text?.Orders.Length > 1) ? order : first.Orders[0]);
    }

    private static DateText?[] Parse(Layout layout, PriceFileOptions options, List<string> warnings)
    {
        var sample = Sheet.Sample(layout.Body).ConvertAll(row => row[layout.DateColumn]);
        var numeric = NumericDates.Of(sample, options.DateOrder is not null);
        string heading = layout.Heading(layout.DateColumn);
        if (numeric.Name is not null && options.DateColumn is null && Headings.RoleOf(heading) is not (Role.Date or Role.Time))
        {
            warnings.Add($"No heading names the dates, so {layout.Describe(layout.DateColumn)} was read as {numeric.Name}. "
                + $"If that is wrong, use {Cure.DateColumn}.");
        }

        var texts = new DateText?[layout.Body.Count];
        for (int i = 0; i < texts.Length; i++)
        {
            string cell = layout.Body[i][layout.DateColumn];
            texts[i] = DateText.Parse(cell) ?? numeric.Read(cell);
        }

        // Among days, a month alone is a caption or a date that has lost its day. Among full years, one of three digits is a slip.
        bool monthly = texts.Count(text => text is { MonthAlone: true }) > texts.Count(text => text is { MonthAlone: false });
        bool western = texts.Count(text => text is { Era: Era.Western, ShortYear: false }) > texts.Count(text => text is { Era: Era.Taiwanese });
        for (int i = 0; i < texts.Length; i++)
        {
            if (texts[i] is { } text && ((text.MonthAlone && !monthly) || (text.Era == Era.Taiwanese && western)))
            {
                texts[i] = null;
            }
        }

        return texts;
    }

    private static DateOrder Settle(Layout layout, DateText?[] texts, List<string> warnings)
    {
        int open = Array.FindIndex(texts, text => text?.Orders.Length > 1);
        if (open < 0)
        {
            return DateOrder.YearFirst;
        }

        var readings = DateText.AnyOrder.Select(order => (Order: order, Dates: Array.ConvertAll(texts, text => text?.In(order)))).ToList();

        // 30/12/08 is also a date with its year first, but the rows would then lie years apart.
        var unlikely = readings.FindAll(reading => texts[open] is { ShortYear: true } && MedianStep(reading.Dates) >= AboutAYear);
        int best = readings.Max(reading => Count(reading.Dates));
        var kept = readings.Except(unlikely).Where(reading => Count(reading.Dates) * 2 >= best).ToList();

        // That tells where the year stands, and never the day from the month.
        var likely = readings.FindAll(reading => kept.Count == 0 || kept.Exists(other => YearLeads(other.Order) == YearLeads(reading.Order)));
        int most = likely.Max(reading => Count(reading.Dates));
        likely.RemoveAll(reading => Count(reading.Dates) < most);

        var (order, dates) = likely[0];
        if (likely.Find(other => !other.Dates.SequenceEqual(dates)) is { Dates: not null } rival)
        {
            int at = Enumerable.Range(0, dates.Length).First(i => dates[i] != rival.Dates[i]);
            string cell = Words.Quote(layout.Body[at][layout.DateColumn]);
            throw layout.Sheet.Error(layout.Body[at], dates[at] is null || rival.Dates[at] is null
                ? $"some dates fit only {Name(order)} and others only {Name(rival.Order)}; {cell} is the first. Correct them, or use {Cure.DateOrder}."
                : $"the dates are ambiguous: {cell} is {dates[at]:O} if {Name(order)}, but {rival.Dates[at]:O} if {Name(rival.Order)}. "
                    + $"Say which with {Cure.DateOrder}.");
        }

        // Within one month, they could truly be years apart.
        if (unlikely.Exists(reading => reading.Order != order && Count(reading.Dates) >= most)
            && dates.OfType<DateOnly>().DistinctBy(date => (date.Year, date.Month)).Count() == 1)
        {
            warnings.Add($"The dates were read {Name(order)}, as days of one month. If there is one row a year, use {Cure.DateOrder}.");
        }

        return order;
    }

    public static string Name(DateOrder order) => order switch { DateOrder.DayFirst => "day-first", DateOrder.MonthFirst => "month-first", _ => "year-first" };

    private static bool YearLeads(DateOrder order) => order == DateOrder.YearFirst;

    private static int Count(DateOnly?[] dates) => dates.Count(date => date is not null);

    private static int MedianStep(DateOnly?[] dates)
    {
        int[] days = [.. dates.Where(date => date is not null).Take(200).Select(date => date!.Value.DayNumber)];
        int[] steps = [.. days.Zip(days.Skip(1), (a, b) => Math.Abs(b - a)).Where(step => step > 0).Order()];
        return steps.Length > 0 ? steps[steps.Length / 2] : 0;
    }

    // Times with no offset keep their date, unless as UTC they are all midnight in the zone.
    private static DateTime?[]? AsMidnights(DateTime?[] times, TimeZoneInfo zone)
    {
        var local = Array.ConvertAll(times, time => time is { } utc ? TimeZoneInfo.ConvertTimeFromUtc(utc, zone) : time);
        return Array.TrueForAll(local, time => time is null || time.Value.TimeOfDay == TimeSpan.Zero) ? local : null;
    }

    private static Clock? TimeIn(string cell) => Clock.Cut(ref cell) is { } clock && string.IsNullOrWhiteSpace(cell) ? clock : null;

    // Without a zone the date is the one written, whatever the offset; 24:00 ends that day.
    private static DateTime At(DateOnly date, Clock? clock, TimeZoneInfo? zone)
    {
        var time = date.ToDateTime(TimeOnly.MinValue).AddSeconds(Math.Min(clock?.Time.TotalSeconds ?? 0, 86_399));
        return zone is not null && clock?.Offset is { } offset ? TimeZoneInfo.ConvertTimeFromUtc(time - offset, zone) : time;
    }
}
