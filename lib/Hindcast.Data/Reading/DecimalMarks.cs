namespace Hindcast.Data.Reading;

/// <summary>Finds whether a file writes 1,234.5 or 1.234,5.</summary>
internal static class DecimalMarks
{
    /// <summary>The price column decides if it can, then the other columns, then the file's conventions. Otherwise the user must.</summary>
    public static DecimalMark Settle(Layout layout, List<Row> rows, int column)
    {
        var written = rows.FindAll(row => !row.IsTyped(column));
        if ((Vote(Sheet.Sample(written).Select(row => row[column])) ?? Vote(written.Select(row => row[column]))) is { } own)
        {
            return own;
        }

        if (written.Find(row => IsAmbiguous(row[column])) is not { } doubtful)
        {
            return DecimalMark.Point;
        }

        // Volumes and changes carry a suffix, as in 24,20M or 0,33%.
        var others = Sheet.Sample(rows).SelectMany(row => row.Cells.Where((_, other) => other != layout.DateColumn && !row.IsTyped(other)));
        if (Vote(others.Select(cell => cell.TrimEnd('%', 'K', 'M', 'B'))) is { } shared)
        {
            return shared;
        }

        // Japanese and Thai have no decimal comma, and a program that had one would not put bare numbers between commas.
        string cell = doubtful[column], heading = layout.Heading(column);
        return Words.HasJapanese(heading + cell) || Words.HasThai(heading + cell) || layout.Sheet is { Separator: ',', QuotesNumbers: false }
            ? DecimalMark.Point
            : throw layout.Sheet.Error(doubtful, $"the numbers are ambiguous: {Words.Quote(cell)} is "
                + Invariant($"{NumberText.Parse(cell, DecimalMark.Point)} if the decimal mark is a point, ")
                + Invariant($"but {NumberText.Parse(cell, DecimalMark.Comma)} if it is a comma. Say which with {Cure.DecimalMark}."));
    }

    private static bool IsAmbiguous(string cell) =>
        NumberText.Parse(cell, DecimalMark.Point) is { } point && NumberText.Parse(cell, DecimalMark.Comma) is { } comma && point != comma;

    // Cells that go against the majority are reported later, as prices that cannot be read.
    private static DecimalMark? Vote(IEnumerable<string> cells)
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
}
