using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace Hindcast.Data.Reading;

/// <summary>Reads the sheet of an .xlsx workbook that holds prices.</summary>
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
            CheckArchive(content, name);

            // ExcelDataReader asks for Windows-1252 even when it has no use for it.
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using var reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(content));
            List<(string, bool, Sheet)> sheets = [];
            long scanned = 0, kept = 0, characters = 0;
            do
            {
                List<Row> rows = [];
                for (int line = 1; reader.Read(); line++)
                {
                    scanned += reader.FieldCount + 10;
                    if (scanned > MostCellsScanned || kept > Limits.Cells || line > ExcelsLastRow)
                    {
                        throw Limits.TooManyCells(name);
                    }

                    if (ReadRow(reader, line, name) is { } row)
                    {
                        rows.Add(rows.Count < Limits.Rows ? row : throw Limits.TooManyRows(name));
                        kept += row.Cells.Length;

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
        catch (Exception failure) when (failure is not (HindcastException or OutOfMemoryException))
        {
            // The library meets damage with exceptions of any type.
            throw new HindcastException($"{name} is a damaged workbook. Download it again, or save it again as .xlsx or CSV.", failure);
        }
    }

    // An entry is never unpacked beyond the length that it declares, so the sum of those is a true bound.
    private static void CheckArchive(byte[] content, string name)
    {
        using var archive = new ZipArchive(new MemoryStream(content));
        if (archive.Entries.Sum(entry => (double)entry.Length) > Limits.UnpackedBytes)
        {
            throw TooLargeUnpacked(name);
        }

        if (!archive.Entries.Any(entry => entry.Name.Equals("workbook.xml", StringComparison.OrdinalIgnoreCase)))
        {
            throw new HindcastException($"{name} is a zip archive but not an .xlsx workbook. Unpack it, or save the prices as .xlsx or CSV.");
        }
    }

    private static HindcastException TooLargeUnpacked(string name) =>
        Limits.Exceeded(name, Invariant($"unpacks to more than {Limits.UnpackedBytes >> 20} MB"));

    private static Row? ReadRow(IExcelDataReader reader, int line, string name)
    {
        int width = reader.FieldCount;
        while (width > 0 && reader.IsDBNull(width - 1))
        {
            width--;
        }

        var row = new Row(line, new string[width], new bool[width]);
        long length = 0;
        for (int column = 0; column < width; column++)
        {
            object? value = reader.GetValue(column);
            row.Typed![column] = value is double or int;
            row.Cells[column] = value is DateTime time
                ? time.ToString(time.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture)
                : Words.Clean(Convert.ToString(value, CultureInfo.InvariantCulture) ?? "");
            length += row.Cells[column].Length;
            if (length > Limits.LineLength)
            {
                throw Limits.Exceeded(name, Invariant($"has more than {Limits.LineLength:N0} characters on line {line}"));
            }
        }

        return row.Width > 0 ? row : null;
    }
}
