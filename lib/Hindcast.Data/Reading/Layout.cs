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
    private const int FewestDatesAlong = 10;

    /// <summary>A warning, if the header was lined up with the rows on weak evidence.</summary>
    public string? Doubt { get; init; }

    public static bool CouldBeDate(string cell) => DateText.Parse(cell) is { IsPossible: true } || NumericDates.CouldBe(cell);

    /// <summary>Whether a cell that is no date was meant as one: a bare number, or text with two or more numbers in it.</summary>
    public static bool IsMeantAsDate(string cell) =>
        NumberText.IsNumber(cell) || cell.Where((c, i) => char.IsAsciiDigit(c) && (i == 0 || !char.IsAsciiDigit(cell[i - 1]))).Count() > 1;

    /// <summary>Whether a row has so many different dates that the table must lie on its side.</summary>
    public static bool HasDatesAlong(Row row) =>
        row.Count >= FewestDatesAlong && row.Cells.Distinct().Count(cell => DateText.Parse(cell) is not null) >= Math.Max(FewestDatesAlong, row.Width / 2 + 1);

    public string Heading(int column) => Header?[column] ?? "";

    /// <summary>The heading, or the column's number if it has none.</summary>
    public string Name(int column) => Heading(column).Length > 0 ? Words.Printable(Heading(column), 80) : Invariant($"column {column + 1}");

    /// <summary>The same, fit for the middle of a sentence.</summary>
    public string Describe(int column) => Heading(column).Length > 0 ? Words.Quote(Heading(column)) : Name(column);

    /// <summary>The column that a user named by its number from 1; null if the text is no such number.</summary>
    public static int? Numbered(string text, int width) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && number >= 1 && number <= width ? number - 1 : null;
}
