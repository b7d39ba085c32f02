using System.Text.RegularExpressions;

namespace Hindcast.Data.Reading;

/// <summary>Finds whether a file writes 1,234.5 or 1.234,5.</summary>
internal static partial class DecimalMarks
{
    /// <summary>The price column decides if it can, then the other columns, then the file's conventions. Otherwise the user must.</summary>
    public static DecimalMark Settle(Layout layout, List<Row> rows, int column)
    {
        var written = rows.Where(row => !row.IsTyped(column));
        var sampled = Sheet.Sample(rows).Where(row => !row.IsTyped(column));
        if ((Vote(sampled.Select(row => row[column])) ?? Vote(written.Select(row => row[column]))) is { } own)
        {
            return own;
        }

        if (written.Where(row => IsAmbiguous(row[column])).Take(1).ToList() is not [var doubtful])
        {
            return DecimalMark.Point;
        }

        // Volumes and changes carry a suffix, as in 24,20M or 0,33%.
        var others = Sheet.Sample(rows).SelectMany(row => row.Cells.Where((_, other) => other != layout.DateColumn && !row.IsTyped(other)));
        if (Vote(others.Select(cell => cell.TrimEnd('%', 'K', 'M', 'B'))) is { } shared)
        {
            return shared;
        }

        string cell = doubtful[column];
        return Conventional(layout, doubtful, column)
            ?? throw layout.Sheet.Error(doubtful, $"the numbers are ambiguous: {Words.Quote(cell)} is "
                + Invariant($"{NumberText.Parse(cell, DecimalMark.Point)} if the decimal mark is a point, ")
                + Invariant($"but {NumberText.Parse(cell, DecimalMark.Comma)} if it is a comma. Say which with {Cure.DecimalMark}."));
    }

    private static DecimalMark? Conventional(Layout layout, Row row, int column)
    {
        // East Asia and Thailand have no decimal comma, and a program that had one would not put bare numbers between commas.
        string cell = row[column];
        string words = layout.Heading(column) + cell;
        if (Words.HasEastAsian(words) || Words.HasThai(words) || layout.Sheet is { Separator: ',', QuotesNumbers: false })
        {
            return DecimalMark.Point;
        }

        // MetaTrader and MetaStock, whose headings are such as <CLOSE>, never mark thousands.
        var ownMark = cell.Contains('.') ? DecimalMark.Point : DecimalMark.Comma;
        if (layout.Heading(column) is ['<', .., '>'])
        {
            return ownMark;
        }

        // Nor does R, which quotes its names between spaces; and where dates are 30.12.2008 between semicolons, no comma marks them.
        string date = row[layout.DateColumn];
        bool isContinental = layout.Sheet.Separator == ';' && ownMark == DecimalMark.Comma && date is [_, _, '.', _, _, '.', ..];
        if (isContinental || (layout.Sheet is { Separator: ' ', QuotesText: true, QuotesNumbers: false } && ownMark == DecimalMark.Point))
        {
            return ownMark;
        }

        // Nor does a file with a bare 8412021 beside its prices. But a spreadsheet formats each column apart, so the layout must agree.
        bool isUngrouped = Enumerable.Range(layout.DateColumn + 1, row.Count - layout.DateColumn - 1).Any(other => !row.IsTyped(other)
            && Headings.RoleOf(layout.Heading(other)) is Role.NotAPrice or Role.Unknown && LongInteger().IsMatch(row[other]));
        bool layoutAgrees = layout.Sheet.Separator == ';'
            ? ownMark == DecimalMark.Comma || PlatformDate().IsMatch(date)
            : ownMark == DecimalMark.Point && (PlatformDate().IsMatch(date) || date is [_, _, _, _, '-' or '/', ..]);
        return isUngrouped && layoutAgrees ? ownMark : null;
    }

    private static bool IsAmbiguous(string cell) =>
        NumberText.Parse(cell, DecimalMark.Point) is { } point && NumberText.Parse(cell, DecimalMark.Comma) is { } comma && point != comma;

    /// <summary>Null if no cell shows its mark. Cells that go against the majority are reported later, as bad prices.</summary>
    public static DecimalMark? Vote(IEnumerable<string> cells)
    {
        int points = 0, commas = 0;
        foreach (string cell in cells)
        {
            bool point = NumberText.Parse(cell, DecimalMark.Point) is not null, comma = NumberText.Parse(cell, DecimalMark.Comma) is not null;
            points += point && !comma ? 1 : 0;
            commas += comma && !point ? 1 : 0;
        }

        return points + commas == 0 ? null : points >= commas ? DecimalMark.Point : DecimalMark.Comma;
    }

    [GeneratedRegex("^[1-9][0-9]{3,}$")]
    private static partial Regex LongInteger();

    // 2008.12.30 or 20081230, as trading platforms write them.
    [GeneratedRegex(@"^[0-9]{4}\.?[0-9]{2}\.?[0-9]{2}\b")]
    private static partial Regex PlatformDate();
}
