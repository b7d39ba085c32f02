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
        int enough = Math.Max(1, (written.Max() + 1) / 2);
        return First(column => IsHeaded(column, Role.Date) && written[column] + Numbers(column).Count >= enough)
            ?? First(column => written[column] >= enough && written[column] * 4 > sample.Count)
            ?? First(column => IsHeaded(column, Role.Time) && Numbers(column).Count >= enough)
            ?? First(column => !HoldsAmounts(column) && Numbers(column) is var cells && cells.Count * 2 > sample.Count && RunsOneWay(cells))
            ?? First(column => written[column] >= enough);

        int? First(Func<int, bool> fits) => Enumerable.Range(0, width).Where(fits).Cast<int?>().FirstOrDefault();
        bool IsHeaded(int column, Role role) => top.Exists(row => Headings.RoleOf(row[column]) == role);
        bool HoldsAmounts(int column) => top.Exists(row => Headings.RoleOf(row[column]) <= Role.NotAPrice);
        List<string> Numbers(int column) => [.. sample.Select(row => row[column]).Where(NumericDates.CouldBe)];
    }

    /// <summary>The sheet with its columns of years, months and perhaps days made into one of dates; null if it has none such.</summary>
    public static Sheet? JoinParts(Sheet sheet)
    {
        foreach (var header in sheet.Rows.Take(100))
        {
            var roles = Array.ConvertAll(header.Cells, Headings.RoleOf);
            int[] parts = [.. new[] { Role.Year, Role.Month, Role.Day }.Select(role => Array.IndexOf(roles, role)).TakeWhile(column => column >= 0)];
            if (parts.Length > 1 && !roles.Contains(Role.Date))
            {
                return sheet with { Rows = [.. sheet.Rows.Select(row => row.Line < header.Line ? row : Joined(row, parts, row.Line == header.Line))] };
            }
        }

        return null;
    }

    private static Row Joined(Row row, int[] parts, bool isHeader)
    {
        string date = isHeader ? "Date" : string.Join('-', parts.Select(column => row[column])).Trim('-');
        return row with { Cells = [.. row.Cells.Select((cell, column) => column == parts[0] ? date : parts.Contains(column) ? "" : cell)] };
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
