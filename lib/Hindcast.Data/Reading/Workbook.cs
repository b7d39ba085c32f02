using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Hindcast.Data.Reading;

/// <summary>Reads the sheet of an .xlsx or .xls workbook that holds prices.</summary>
internal static class Workbook
{
    // Formatting alone can stretch a sheet to a million empty rows, which cost time though they hold nothing.
    private const long MostCellsScanned = 10L * Limits.Cells;
    private const int ExcelsLastRow = 1 << 20;

    public static Sheet Read(byte[] content, string name, string? asked)
    {
        var sheets = ReadAll(content, name);
        string names = Words.List(sheets.Select(sheet => Words.Quote(sheet.Title)));
        if (asked is not null)
        {
            return sheets.Find(sheet => sheet.Title.Trim().Equals(asked.Trim(), StringComparison.OrdinalIgnoreCase)).Sheet
                ?? (int.TryParse(asked, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? sheets.ElementAtOrDefault(number - 1).Sheet : null)
                ?? throw new HindcastException($"{name} has no sheet {Words.Quote(asked)}. Give one of {names} to {Cure.Sheet}.");
        }

        var filled = sheets.FindAll(sheet => sheet.Sheet.Rows.Count > 0);
        var priced = filled.FindAll(sheet => sheet.Visible && Sheet.Sample(sheet.Sheet.Rows).Count(HasDateAndNumber) > 1);
        return priced.Count > 1
            ? throw new HindcastException($"{name} has prices on several sheets: {Words.List(priced.Select(sheet => Words.Quote(sheet.Title)))}. "
                + $"Choose one with {Cure.Sheet}.")
            : priced.Concat(filled).FirstOrDefault().Sheet ?? throw new HindcastException($"{name} is empty. Download or save it again.");
    }

    private static bool HasDateAndNumber(Row row) =>
        Array.FindIndex(row.Cells, Layout.CouldBeDate) is >= 0 and var date && row.Cells.Where((_, column) => column != date).Any(NumberText.IsNumber);

    private static List<(string Title, bool Visible, Sheet Sheet)> ReadAll(byte[] content, string name)
    {
        try
        {
            using var reader = Open(content, name);
            CellStore store = new();
            List<(string, bool, Sheet)> sheets = [];
            long scanned = 0, kept = 0, characters = 0;
            do
            {
                List<Row> rows = [];
                var merged = new MergedRows(reader.MergeCells ?? []);
                for (int line = 1; reader.Read(); line++)
                {
                    scanned += reader.FieldCount + 10;
                    if (scanned > MostCellsScanned || kept > Limits.Cells || line > ExcelsLastRow)
                    {
                        throw Limits.TooManyCells(name);
                    }

                    if (ReadRow(reader, line, name, merged, store) is { } row)
                    {
                        rows.Add(rows.Count < Limits.Rows ? row : throw Limits.TooManyRows(name));
                        kept += row.Count;

                        // Many cells may share one long string.
                        characters += row.Cells.Sum(cell => cell.Length);
                        if (characters > Limits.UnpackedBytes)
                        {
                            throw TooLargeUnpacked(name);
                        }
                    }
                }

                string title = reader.Name ?? "";
                sheets.Add((title, reader.VisibleState is null or "visible", new(name, $"Excel workbook, sheet {Words.Quote(title)}", rows)));
            }
            while (reader.NextResult());
            return sheets;
        }
        catch (Exception failure) when (failure is InvalidPasswordException || IsEncrypted(content))
        {
            throw new HindcastException($"{name} is a workbook with a password. Save it again without one.", failure);
        }
        catch (Exception failure) when (failure is not (HindcastException or OutOfMemoryException))
        {
            // The library meets damage with exceptions of any type.
            throw new HindcastException($"{name} is a damaged workbook. Download it again, or save it again as .xlsx or CSV.", failure);
        }
    }

    private static IExcelDataReader Open(byte[] content, string name)
    {
        // ExcelDataReader asks for Windows-1252 even when it has no use for it.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        if (FileKinds.IsOldWorkbook(content))
        {
            return ExcelReaderFactory.CreateBinaryReader(new MemoryStream(content));
        }

        // An entry is never unpacked beyond the length that it declares, so the sum of those is a true bound.
        using var archive = new ZipArchive(new MemoryStream(content));
        return archive.Entries.Sum(entry => (double)entry.Length) > Limits.UnpackedBytes
            ? throw TooLargeUnpacked(name)
            : ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(content));
    }

    // An .xlsx with a password is kept inside a file of the old kind.
    private static bool IsEncrypted(byte[] content) => content.AsSpan().IndexOf(Encoding.Unicode.GetBytes("EncryptedPackage")) >= 0;

    private static HindcastException TooLargeUnpacked(string name) =>
        Limits.Exceeded(name, Invariant($"unpacks to more than {Limits.UnpackedBytes >> 20} MB"));

    private static Row? ReadRow(IExcelDataReader reader, int line, string name, MergedRows merged, CellStore store)
    {
        int width = reader.FieldCount;
        while (width > 0 && reader.IsDBNull(width - 1))
        {
            width--;
        }

        var cells = new string[width];
        var typed = new bool[width];
        long length = 0;
        for (int column = 0; column < width; column++)
        {
            object? value = merged.Value(line - 1, column, reader.GetValue(column));
            typed[column] = value is double or int;
            cells[column] = value is DateTime time
                ? time.ToString(time.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture)
                : Words.Clean(Convert.ToString(value, CultureInfo.InvariantCulture) ?? "");
            length += cells[column].Length;
            if (length > Limits.LineLength)
            {
                throw Limits.Exceeded(name, Invariant($"has more than {Limits.LineLength:N0} characters on line {line}"));
            }
        }

        return length > 0 ? store.Add(line, cells, typed) : null;
    }

    /// <summary>Repeats a date or a ticker that is merged down several rows, as pandas writes them. A price is never repeated.</summary>
    private sealed class MergedRows(CellRange[] ranges)
    {
        private readonly ILookup<(int Row, int Column), int> lastRows = ranges.ToLookup(range => (range.FromRow, range.FromColumn), range => range.ToRow);
        private readonly Dictionary<int, (object Value, int LastRow)> open = [];

        public object? Value(int row, int column, object? own)
        {
            if (own is null)
            {
                return open.TryGetValue(column, out var above) && row <= above.LastRow ? above.Value : null;
            }

            if (lastRows.Contains((row, column)) && (column == 0 || own is not (double or int)))
            {
                open[column] = (own, lastRows[(row, column)].Max());
            }

            return own;
        }
    }
}
