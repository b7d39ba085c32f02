using System.Globalization;

namespace Hindcast.Data.Reading;

/// <summary>Where a sheet's table is.</summary>
/// <param name="Sheet">All the rows.</param>
/// <param name="DateColumn">The column of dates, from 0.</param>
/// <param name="Header">The row that names the columns, if there is one.</param>
/// <param name="Labels">The header and the rows beside it, which may name tickers.</param>
/// <param name="Body">All rows below the header, footers included.</param>
internal sealed record Layout(Sheet Sheet, int DateColumn, Row? Header, List<Row> Labels, List<Row> Body)
{
    public static bool CouldBeDate(string cell) => DateText.Parse(cell) is { IsPossible: true } || NumericDates.CouldBe(cell);

    /// <summary>Whether a cell that is no date was meant as one: a bare number, or text with two or more numbers in it.</summary>
    public static bool IsMeantAsDate(string cell) =>
        NumberText.IsNumber(cell) || cell.Where((c, i) => char.IsAsciiDigit(c) && (i == 0 || !char.IsAsciiDigit(cell[i - 1]))).Count() > 1;

    public static Layout Find(Sheet sheet, int dateColumn)
    {
        var rows = sheet.Rows;
        bool IsDated(Row row) => CouldBeDate(row[dateColumn]);
        bool IsHeaderLike(Row row) =>
            !IsDated(row) && !IsMeantAsDate(row[dateColumn]) && row.Cells.Where((_, column) => column != dateColumn).Any(cell => cell.Length > 0);

        // A title may hold a date, so the table begins at the first of two dated rows, if it has two.
        int start = Enumerable.Range(0, rows.Count - 1).FirstOrDefault(i => IsDated(rows[i]) && IsDated(rows[i + 1]), -1);
        int firstDated = rows.FindIndex(IsDated);
        start = start >= 0 ? start : firstDated >= 0 ? rows.FindLastIndex(Math.Min(rows.Count - 1, firstDated + 2), IsDated) : rows.Count;

        // The row with the most known headings. With none, the nearest above the first date; of equals, the nearest unless dates come between.
        int header = -1, mostKnown = 0;
        for (int i = Math.Max(0, start - 100); i < start; i++)
        {
            int known = IsHeaderLike(rows[i]) ? Headings.CountKnown(rows[i]) : -1;
            if (known > mostKnown || (known == mostKnown && (i < firstDated || firstDated < 0)))
            {
                (header, mostKnown) = (i, known);
            }
        }

        var body = rows[(header + 1)..];
        if (header < 0)
        {
            return new(sheet, dateColumn, null, [], body);
        }

        if (Realigned(rows[header], body.Find(IsDated), dateColumn, sheet.Separator) is { } realigned)
        {
            return new(sheet, dateColumn, realigned, [realigned], body);
        }

        var above = rows[Math.Max(0, header - 1)..header].Where(row => row.Width >= rows[header].Width);
        var below = body.Take(3)
            .TakeWhile(row => IsHeaderLike(row) && (Headings.RoleOf(row[0]) == Role.Ticker || !Array.Exists(row.Cells, NumberText.IsNumber)));
        return new(sheet, dateColumn, rows[header], [.. above, rows[header], .. below], body);
    }

    public string Heading(int column) => Header?[column] ?? "";

    /// <summary>The heading, or the column's number if it has none.</summary>
    public string Name(int column) => Heading(column).Length > 0 ? Words.Printable(Heading(column), 80) : Invariant($"column {column + 1}");

    /// <summary>The same, fit for the middle of a sentence.</summary>
    public string Describe(int column) => Heading(column).Length > 0 ? Words.Quote(Heading(column)) : Name(column);

    /// <summary>The column that a user named by its number from 1; null if the text is no such number.</summary>
    public static int? Numbered(string text, int width) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && number >= 1 && number <= width ? number - 1 : null;

    private static Row? Realigned(Row header, Row? first, int dateColumn, char? separator)
    {
        // R, and pandas when it prints, give the column of row names no heading and no place for one.
        if (first?.Cells.Length == header.Cells.Length + 1
            && (Headings.RoleOf(header[dateColumn]) <= Role.NotAPrice || (dateColumn > 0 && Headings.RoleOf(header[dateColumn - 1]) == Role.Date)))
        {
            return header with { Cells = ["", .. header.Cells] };
        }

        // Over two columns, "Date Nikkei 225" is two headings.
        bool oneName = separator == ' ' && dateColumn == 0 && header.Cells.Length > 2 && first is { Width: 2 } && NumberText.IsNumber(first[1])
            && header.Cells.Skip(1).Count(word => Headings.RoleOf(word) != Role.Unknown) < 2;
        return oneName ? header with { Cells = [header[0], string.Join(' ', header.Cells[1..])] } : null;
    }
}
