namespace Hindcast.Data.Reading;

/// <summary>Finds the column of dates. Bare numbers may be prices or volumes, so they count only under a heading, or when they run one way.</summary>
internal static class DateColumnFinder
{
    public static int? Find(Sheet sheet, string? asked)
    {
        var sample = Sheet.Sample(sheet.Rows);
        int width = sample.Max(row => row.Width);
        var top = sample.Take(100).Where(row => !Array.Exists(row.Cells, cell => DateText.Parse(cell) is not null)).ToList();
        if (asked is not null)
        {
            return First(column => top.Exists(row => Headings.Same(asked, row[column]) && !NumberText.IsNumber(row[column])))
                ?? Layout.Numbered(asked, width)
                ?? throw sheet.Error($"has no column {Words.Quote(asked)}. Give a heading, or a number from 1, to {Cure.DateColumn}.");
        }

        int[] written = Array.ConvertAll([.. Enumerable.Range(0, width)], column => sample.Count(row => DateText.Parse(row[column]) is not null));
        if (written.Max() <= 2 && sample.FindAll(Layout.HasDatesAlong) is [var along])
        {
            throw sheet.Error(along, "the dates run along this line, but must run down a column. Transpose the table.");
        }

        int enough = Math.Max(1, (written.Max() + 1) / 2);
        bool anyWritten = written.Max() * 4 > sample.Count;
        return First(column => IsHeaded(column, Role.Date) && written[column] + Numbers(column).Count >= enough
                && (written[column] >= enough || !anyWritten || LeansOneWay(Numbers(column))))
            ?? First(column => IsMostlyWritten(column) && Varies(column))
            ?? First(IsMostlyWritten)
            ?? First(column => IsHeaded(column, Role.Time) && Numbers(column).Count >= enough)
            ?? First(column => Numbers(column) is var cells && cells.Count * 2 > sample.Count && RunsOneWay(cells)
                && (IsPlainlyDates(cells) || !HoldsAmounts(sheet, column)))
            ?? First(column => written[column] >= enough);

        int? First(Func<int, bool> fits) => Enumerable.Range(0, width).Where(fits).Cast<int?>().FirstOrDefault();
        bool IsHeaded(int column, Role role) => top.Exists(row => Headings.RoleOf(row[column]) == role);
        bool IsMostlyWritten(int column) => written[column] >= enough && written[column] * 4 > sample.Count;
        List<string> Numbers(int column) => [.. sample.Select(row => row[column]).Where(NumericDates.CouldBe)];

        // A fund's day of launch, or the day of the download, is the same in every row.
        bool Varies(int column) => sample.Select(row => row[column]).Where(Layout.CouldBeDate).Distinct().Skip(1).Any();
    }

    /// <summary>The sheet with its columns of years, months and perhaps days made into one of dates; null if it has none such.</summary>
    public static Sheet? JoinParts(Sheet sheet)
    {
        foreach (var header in sheet.Rows.Take(100))
        {
            var roles = Array.ConvertAll(header.Cells, Headings.RoleOf);
            int[] parts = [.. new[] { Role.Year, Role.Month, Role.Day }.Select(role => Array.IndexOf(roles, role)).TakeWhile(column => column >= 0)];
            var below = sheet.Rows.Where(row => row.Line > header.Line).Take(100);
            if (parts.Length > 1 && !roles.Contains(Role.Date) && below.Any(row => DateText.Parse(DateOf(row, parts)) is not null))
            {
                CellStore store = new();
                return sheet with { Rows = sheet.Rows.ConvertAll(row => row.Line < header.Line ? row : Joined(row, parts, row == header, store)) };
            }
        }

        return null;
    }

    private static string DateOf(Row row, int[] parts) => string.Join('-', parts.Select(column => row[column])).Trim('-');

    private static Row Joined(Row row, int[] parts, bool isHeader, CellStore store)
    {
        string date = isHeader ? "Date" : DateOf(row, parts);
        string[] cells = [.. row.Cells.Select((cell, column) => column == parts[0] ? date : parts.Contains(column) ? "" : cell)];
        return store.Add(row.Line, cells, [.. cells.Select((_, column) => row.IsTyped(column))]);
    }

    // Only the header counts, and not a word in a title.
    private static bool HoldsAmounts(Sheet sheet, int column)
    {
        var layout = HeaderFinder.Find(sheet with { Rows = [.. sheet.Rows.Take(200)] }, column);
        bool isLabelled = layout.Body.Take(3).Any(row => Headings.RoleOf(row[column]) == Role.Ticker);
        return !isLabelled && Headings.RoleOf(layout.Heading(column)) <= Role.NotAPrice;
    }

    // No ten amounts in a row are all days of the calendar in eight digits.
    private static bool IsPlainlyDates(List<string> cells) => cells.Count >= 10 && cells.TrueForAll(cell => cell.Length == 8 && !cell.Contains('.'));

    // Dates may repeat, or start again for another ticker; prices rise and fall.
    private static bool LeansOneWay(List<string> cells)
    {
        int[] steps = [.. cells.Zip(cells.Skip(1), (a, b) => Math.Sign(string.CompareOrdinal(b, a))).Where(step => step != 0)];
        return cells.Count < 3 || Math.Abs(steps.Sum()) > 0.5 * steps.Length;
    }

    private static bool RunsOneWay(List<string> cells)
    {
        var numeric = NumericDates.Of(cells, orderGiven: false);
        return Array.Exists(DateText.AnyOrder, order =>
        {
            var dates = cells.Select(cell => numeric.Read(cell)?.In(order)).OfType<DateOnly>().ToList();
            return Math.Abs(dates.Zip(dates.Skip(1), (a, b) => Math.Sign(b.CompareTo(a))).Sum()) >= 0.8 * (cells.Count - 1);
        });
    }
}
