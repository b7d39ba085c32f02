namespace Hindcast.Data.Reading;

/// <summary>From rows of text to prices: finds the table, settles how its dates and numbers are written, then reads each row.</summary>
internal static class PriceReader
{
    public static PriceFile Read(Sheet sheet, string seriesName, string? encoding, PriceFileOptions options, List<string> warnings)
    {
        if (sheet.Rows.Count == 0)
        {
            throw sheet.Error("is empty. Download or save it again.");
        }

        sheet = DelimitedText.Unwrap(sheet) is { Rows.Count: > 0 } unwrapped ? unwrapped : sheet;
        if (sheet.Rows.Exists(row => row.Count > Limits.Columns))
        {
            throw Limits.TooManyColumns(sheet.Name);
        }

        sheet = (options.DateColumn is null ? DateColumnFinder.JoinParts(sheet) : null) ?? sheet;
        var layout = HeaderFinder.Find(sheet, DateColumnFinder.Find(sheet, options.DateColumn) ?? throw NoDates(sheet));
        return Read(layout, seriesName, encoding, options, warnings);
    }

    private static PriceFile Read(Layout layout, string seriesName, string? encoding, PriceFileOptions options, List<string> earlierWarnings)
    {
        List<string> warnings = layout.Doubt is null ? [.. earlierWarnings] : [.. earlierWarnings, layout.Doubt];
        var dates = DateColumn.Read(layout, options, warnings);
        var dated = DatedRows(layout, dates);
        var wanted = options.Ticker is null ? null : Tickers.Select(layout, dated, options.Ticker);
        dated = wanted is null ? dated : dated.FindAll(wanted);
        Tickers.RefuseSeveral(layout, dated, wanted is null ? null : options.Ticker);

        var finder = new PriceColumnFinder(layout, dated, wanted is null ? options.Ticker : null, warnings);
        int column = finder.Find(options.Column);
        if (options.DateColumn is null && OwnDates(layout, dated, column) is { } own)
        {
            return Read(layout with { DateColumn = own }, seriesName, encoding, options with { DateColumn = Invariant($"{own + 1}") }, earlierWarnings);
        }

        var mark = options.DecimalMark ?? DecimalMarks.Settle(layout, dated, column);
        var rows = new RowReader(layout, column, mark, options, warnings);
        var days = rows.Read(dates.Times, wanted, finder.HasUnheadedLast(column));
        if (days.Count == 0)
        {
            throw layout.Sheet.Error($"has no prices in {layout.Describe(column)}: every row was skipped. Choose another column with {Cure.Column}.");
        }

        return new(new(seriesName, days.Select(day => day.Date), days.Select(day => day.Price)))
        {
            Format = layout.Sheet.Format,
            Encoding = encoding,
            Column = layout.Name(column),
            DateColumn = layout.Name(layout.DateColumn),
            DateOrder = dates.Order,
            DecimalMark = mark,
            Skipped = rows.Skipped,
            IgnoredLines = rows.Ignored,
            Warnings = [.. warnings, .. Oddities.In(days, rows.Skipped)],
        };
    }

    // Oldest first.
    private static List<Row> DatedRows(Layout layout, DateColumn dates)
    {
        int[] dated = [.. Enumerable.Range(0, layout.Body.Count).Where(i => dates.Times[i] is not null)];
        if (dated.Length == 0)
        {
            throw layout.Body.FindAll(row => Layout.IsMeantAsDate(row[layout.DateColumn])) is [var row, ..]
                ? layout.Sheet.Error(row, $"{Words.Quote(row[layout.DateColumn])} is not a date, nor is anything else in its column. "
                    + $"Check {Cure.DateColumn} and {Cure.DateOrder}.")
                : NoDates(layout.Sheet);
        }

        Array.Sort(Array.ConvertAll(dated, i => dates.Times[i].GetValueOrDefault().Ticks), dated);
        return [.. dated.Select(i => layout.Body[i])];
    }

    // Tables that stand side by side each have their own dates, to the left of their prices and under the same heading.
    private static int? OwnDates(Layout layout, List<Row> dated, int column)
    {
        var sample = Sheet.Sample(dated);
        for (int other = column - 1; other > layout.DateColumn; other--)
        {
            if (layout.Heading(other) == layout.Heading(layout.DateColumn) && sample.Exists(row => DateText.Parse(row[other]) is not null))
            {
                return other;
            }
        }

        return null;
    }

    private static HindcastException NoDates(Sheet sheet) => sheet.Error(sheet.Rows is [var only] && Headings.CountKnown(only) > 0
        ? "has a header but no rows of prices. Download it again, for a period that has some."
        : $"has no column of dates; it begins {Words.Quote(string.Join(sheet.Separator ?? ' ', sheet.Rows[0].Cells))}. "
            + "Each row needs a date, such as 2008-12-30, and a price. "
            + $"If the file has them, see {Cure.DateColumn} and {Cure.Encoding}.");
}
