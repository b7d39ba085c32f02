using Deedle;
using Microsoft.Data.Analysis;

namespace Hindcast.Display;

/// <summary>Frames and series as short tables: the head, the tail and the size. Only the cells shown are read.</summary>
internal static class FrameTables
{
    private const int LongestText = 80;

    public static Table Of(DataFrame frame) => Short(
        $"DataFrame: {Size(frame.Rows.Count, frame.Columns.Count)}",
        checked((int)frame.Rows.Count),
        [.. frame.Columns.Select(column => column.Name)],
        row => row,
        (row, column) => frame[row, column]);

    public static Table Of(DataFrameColumn column) => Short(
        $"DataFrame column: {Excerpt.Counted(column.Length, "row")}", checked((int)column.Length), [column.Name], row => row, (row, _) => column[row]);

    public static Table Of<TKey, TValue>(Series<TKey, TValue> series) => Short(
        $"Deedle series: {Excerpt.Counted(series.KeyCount, "row")}",
        series.KeyCount,
        ["Value"],
        row => series.GetKeyAt(row),
        (row, _) => ValueAt(series, row));

    public static Table Of<TRow, TColumn>(Frame<TRow, TColumn> frame) => Short(
        $"Deedle frame: {Size(frame.RowCount, frame.ColumnCount)}",
        frame.RowCount,
        [.. frame.ColumnKeys.Select(key => Cell.From(key, 4).Text)],
        row => frame.GetRowKeyAt(row),
        (row, column) => ValueAt(frame.GetRowAt<object>(row), column));

    private static object? ValueAt<TKey, TValue>(Series<TKey, TValue> series, int position) =>
        series.TryGetAt(position) is { HasValue: true } found ? found.Value : null;

    private static string Size(long rows, int columns) => $"{Excerpt.Counted(rows, "row")} × {Excerpt.Counted(columns, "column")}";

    private static Table Short(string title, int rowCount, string[] heads, Func<int, object?> keyAt, Func<int, int, object?> valueAt)
    {
        int?[] columns = Excerpt.Positions(heads.Length, Excerpt.Columns);
        Cell[] RowAt(int? position) => position is { } row
            ? [Shown(keyAt(row)), .. columns.Select(column => column is { } present ? Shown(valueAt(row, present)) : Excerpt.Gap)]
            : [Excerpt.Gap, .. columns.Select(_ => Excerpt.Gap)];

        string[] shownHeads = ["", .. columns.Select(column => column is { } present ? heads[present] : Excerpt.Gap.Text)];
        return new(title, shownHeads, Excerpt.Positions(rowCount, Excerpt.Rows).Select(RowAt));
    }

    private static Cell Shown(object? value)
    {
        var cell = value switch
        {
            null => new Cell("missing") { Tone = Tone.Muted, Value = "" },

            // Seven digits suit a column of any scale, where fixed decimals would show a small number as zero.
            double number when !double.IsNaN(number) => new Cell(Invariant($"{number:G7}")) { Value = number },
            _ => Cell.From(value, 4),
        };
        return cell.Text.Length <= LongestText ? cell : new(cell.Text[..LongestText] + "…");
    }
}
