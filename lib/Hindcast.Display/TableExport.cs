using System.Globalization;
using System.Text;
using Microsoft.Data.Analysis;

namespace Hindcast.Display;

/// <summary>A table's unrounded values, as a frame and as CSV.</summary>
internal static class TableExport
{
    public static DataFrame ToDataFrame(IReadOnlyList<string> heads, Cell[][] rows) =>
        new(UniqueNames(heads).Select((name, column) => TypedColumn(name, [.. rows.Select(row => row[column])])));

    public static string ToCsv(IReadOnlyList<string> heads, Cell[][] rows)
    {
        // As text, since the writer would give 0.1 as 0.10000000000000001.
        var columns = UniqueNames(heads.Select(AsInertText))
            .Select((name, column) => new StringDataFrameColumn(name, rows.Select(row => AsInertText(TextOf(row[column])))));
        using var stream = new MemoryStream();
        DataFrame.SaveCsv(new DataFrame(columns), stream, encoding: new UTF8Encoding(false), cultureInfo: CultureInfo.InvariantCulture);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    private static DataFrameColumn TypedColumn(string name, Cell[] cells)
    {
        object?[] values = [.. cells.Select(ValueOf)];
        if (values.All(value => value is double or null))
        {
            return new DoubleDataFrameColumn(name, values.Cast<double?>());
        }

        return values.All(value => value is DateTime or null)
            ? new DateTimeDataFrameColumn(name, values.Cast<DateTime?>())
            : new StringDataFrameColumn(name, cells.Select(TextOf));
    }

    private static object? ValueOf(Cell cell) => (cell.Value ?? cell.Text) switch
    {
        _ when cell == Cell.Undefined => double.NaN,
        DateOnly date => date.ToDateTime(TimeOnly.MinValue),
        "" => null,
        var value => value,
    };

    private static string TextOf(Cell cell) =>
        cell.Value is DateOnly or DateTime ? Cell.From(cell.Value, 0).Text : Invariant($"{cell.Value ?? cell.Text}");

    private static IEnumerable<string> UniqueNames(IEnumerable<string> heads)
    {
        HashSet<string> taken = [];
        foreach (var (column, head) in heads.Index())
        {
            string name = head.Length > 0 ? head : Invariant($"column {column + 1}");
            while (!taken.Add(name))
            {
                name += "_";
            }

            yield return name;
        }
    }

    // The writer quotes a line feed but not a carriage return, which would start a new cell.
    private static string AsInertText(string text)
    {
        bool formula = text.TrimStart() is ['=' or '+' or '-' or '@', ..]
            && !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _);
        return (formula ? "'" : "") + text.ReplaceLineEndings("\n");
    }
}
