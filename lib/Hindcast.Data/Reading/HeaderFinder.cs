namespace Hindcast.Data.Reading;

/// <summary>Tells a table's header from its titles, and lines it up with the rows.</summary>
internal sealed class HeaderFinder
{
    private const int MostTitles = 100;
    private const int MostLabelsAbove = 8;
    private const int MostLabelsBelow = 3;

    private readonly Sheet sheet;
    private readonly List<Row> rows;
    private readonly int dateColumn;
    private readonly int firstDated;
    private readonly int start;
    private readonly List<Row> dated;
    private readonly int width;

    private HeaderFinder(Sheet sheet, int dateColumn)
    {
        this.sheet = sheet;
        this.dateColumn = dateColumn;
        rows = sheet.Rows;
        firstDated = rows.FindIndex(IsDated);

        // A title may hold a date, so the table begins at the first of two dated rows, if it has two.
        start = Enumerable.Range(0, rows.Count - 1).FirstOrDefault(i => IsDated(rows[i]) && IsDated(rows[i + 1]), -1);
        if (start < 0)
        {
            start = firstDated < 0 ? rows.Count : rows.FindLastIndex(Math.Min(rows.Count - 1, firstDated + 2), IsDated);
        }

        dated = Sheet.Sample(rows).FindAll(row => start < rows.Count && row.Line >= rows[start].Line && IsDated(row));
        width = dated.Count == 0 ? 0 : dated.CountBy(row => row.Width).MaxBy(count => (count.Value, count.Key)).Key;
    }

    public static Layout Find(Sheet sheet, int dateColumn) => new HeaderFinder(sheet, dateColumn).Find();

    private Layout Find()
    {
        int place = Place();
        var body = rows[(place + 1)..];
        if (place < 0)
        {
            return new(sheet, dateColumn, null, [], body);
        }

        var header = rows[place];
        List<Row> below = [.. body.Take(MostLabelsBelow).TakeWhile(IsLabel)];
        bool datesAreLabelled = below.Exists(row => Headings.RoleOf(row[dateColumn]) is Role.Date or Role.Ticker);
        if (!datesAreLabelled && Realigned(header) is { } realigned)
        {
            // R quotes its names unless it is told not to. Without that sign, an unknown first heading could be that of the dates.
            bool isUnknown = Headings.RoleOf(header[0]) == Role.Unknown && Headings.RoleOf(realigned[dateColumn]) != Role.Date;
            bool isGuess = realigned.Count > header.Count && isUnknown && !sheet.QuotesText && width > 2 && dateColumn == 0;
            return new(sheet, dateColumn, realigned, [realigned], body)
            {
                Doubt = isGuess ? "The header is one cell short, so the dates were taken to have no heading. If they have, add the last one." : null,
            };
        }

        // A row with gaps names groups of columns; a title has none.
        var above = rows[Math.Max(0, place - MostLabelsAbove)..place]
            .FindAll(row => (row == rows[place - 1] && row.Width >= header.Width) || row.Cells.Take(row.Width).Contains(""));
        header = Spread(header, column => above.Concat(below).Any(row => NamesTwoTickers(row, column)));
        Row Filled(Row label) => Spread(label, column => header[column].Length > 0);
        return new(sheet, dateColumn, header, [.. above.Select(Filled), header, .. below.Select(Filled)], body);
    }

    // The row with the most known headings, a close counting twice.
    // With none, the nearest above the first date; of equals, the nearest unless dates come between.
    private int Place()
    {
        int[] candidates = [.. Enumerable.Range(0, start).TakeLast(MostTitles).Where(i => IsHeaderLike(rows[i]))];
        int lastComplete = candidates.LastOrDefault(i => i < firstDated && IsComplete(rows[i]), -1);
        int place = -1;
        int mostKnown = 0;
        foreach (int i in candidates.Where(i => i >= lastComplete || !IsTitle(rows[i])))
        {
            int known = Headings.CountKnown(rows[i]) + (Beside(rows[i]).Any(cell => Headings.RoleOf(cell) == Role.Close) ? 1 : 0);
            if (known > mostKnown || (known == mostKnown && (i < firstDated || firstDated < 0)))
            {
                place = i;
                mostKnown = known;
            }
        }

        return place;
    }

    private bool IsDated(Row row) => Layout.CouldBeDate(row[dateColumn]);

    private bool IsHeaderLike(Row row) => !IsDated(row) && !Layout.IsMeantAsDate(row[dateColumn]) && Beside(row).Any(cell => cell.Length > 0);

    private bool IsLabel(Row row) =>
        IsHeaderLike(row) && (Headings.RoleOf(row[0]) == Role.Ticker || !Array.Exists(row.Cells, NumberText.IsNumber));

    private IEnumerable<string> Beside(Row row) => row.Cells.Where((_, column) => column != dateColumn);

    private bool IsComplete(Row row) => Beside(row).Count(cell => cell.Length > 0) >= width - 1;

    // Asked of a row that has a complete one below it: whatever words it holds, is it too wordy or too narrow to be the header?
    private bool IsTitle(Row row)
    {
        string corner = row[dateColumn];
        if (corner.Split(' ').Any(word => Headings.RoleOf(word) is Role.Date or Role.Time) && Headings.CountKnown(row) > 1)
        {
            return false;
        }

        bool isSentence = corner.Contains(' ') && Headings.RoleOf(corner) is not (Role.Date or Role.Time);
        return isSentence || (row.Width < width && Beside(row).Count(cell => Headings.RoleOf(cell) != Role.Unknown) < 2);
    }

    private Row? Realigned(Row header)
    {
        var roles = Array.ConvertAll(header.Cells, Headings.RoleOf);
        var corner = Headings.RoleOf(header[dateColumn]);

        // R, and pandas when it prints, give the column of row names no heading and no place for one.
        int widest = dated.Select(row => row.Width).DefaultIfEmpty().Max();
        if (widest == header.Width + 1 && LacksRowNames(header, roles, corner))
        {
            return header.With(["", .. header.Cells]);
        }

        // The reverse: a place too many, which leaves the heading of the dates to their right.
        if (widest == header.Width - 1 && header[0] == "" && header[dateColumn] == "" && Headings.RoleOf(header[dateColumn + 1]) == Role.Date)
        {
            return header.With(header.Cells[1..]);
        }

        // Over two columns, "Date Nikkei 225" is two headings.
        bool oneName = sheet.Separator == ' ' && dateColumn == 0 && header.Count > 2 && width == 2
            && NumberText.IsNumber(dated[0][1]) && roles.Skip(1).Count(role => role != Role.Unknown) < 2;
        return oneName ? header.With([header[0], string.Join(' ', header.Cells[1..])]) : null;
    }

    private bool LacksRowNames(Row header, Role[] roles, Role corner)
    {
        if (dateColumn > 0 && corner != Role.Date && Headings.RoleOf(header[dateColumn - 1]) == Role.Date)
        {
            return true;
        }

        if (corner == Role.Unknown)
        {
            bool numbersToTheEnd = dated.Exists(row => NumberText.IsNumber(row[header.Count]));
            bool namesRows = dateColumn == 0 || (sheet.QuotesText && dated.TrueForAll(row => row[0].All(char.IsAsciiDigit)));
            return namesRows && header[0] != "" && numbersToTheEnd && Array.TrueForAll(roles, role => role > Role.Low);
        }

        // pandas writes "Price" over the dates, as the name of the row that holds Close and Open.
        return corner <= Role.NotAPrice && !(corner == Role.Price && roles.Contains(Role.Close));
    }

    private static bool NamesTwoTickers(Row label, int column) =>
        label[column - 1] != "" && label[column] != "" && Headings.RoleOf(label[column]) != Role.NotAPrice;

    // Merged cells hold their text in the first alone, and stay so when the sheet is saved as text.
    private Row Spread(Row row, Predicate<int> isMerged)
    {
        List<string> cells = [.. row.Cells];
        cells.AddRange(Enumerable.Repeat("", Math.Max(0, width - cells.Count)));
        int last = row.Count;
        for (int column = 1; column < cells.Count; column++)
        {
            bool besideKnownCorner = column - 1 == dateColumn && Headings.RoleOf(cells[dateColumn]) != Role.Unknown;
            if (cells[column] == "" && column != dateColumn && !besideKnownCorner && isMerged(column))
            {
                cells[column] = cells[column - 1];
                last = Math.Max(last, column + 1);
            }
        }

        return row.With([.. cells.Take(last)]);
    }
}
