using System.IO.Compression;
using System.Security;
using System.Text;
using static System.FormattableString;

namespace Hindcast.Data.Tests;

/// <summary>Small made-up files. In their text a "¶" ends a line, so that a case fits on one.</summary>
internal static class Fixture
{
    /// <summary>What most fixtures hold, each in its own spelling.</summary>
    public const string Usual = "2008-12-29=1234.5 2008-12-30=1250";

    public static PriceFile Read(string text, PriceFileOptions options = null) => Read(Encoding.UTF8.GetBytes(text.Replace('¶', '\n')), options);

    public static PriceFile Read(byte[] content, PriceFileOptions options = null) => PriceFile.Read(content, "prices.csv", options ?? new());

    public static string Refusal(string text, PriceFileOptions options = null) => Assert.Throws<HindcastException>(() => Read(text, options)).Message;

    public static string Refusal(byte[] content, PriceFileOptions options = null) => Assert.Throws<HindcastException>(() => Read(content, options)).Message;

    public static string Shown(this PriceFile file) =>
        string.Join(' ', file.Prices.Dates.Zip(file.Prices.Values, (date, price) => Invariant($"{date:O}={price}")));

    public static byte[] Encode(string text, string encoding) =>
        (CodePagesEncodingProvider.Instance.GetEncoding(encoding) ?? Encoding.GetEncoding(encoding)).GetBytes(text.Replace('¶', '\n'));

    /// <summary>The XML of a sheet's rows. A string is text, a DateTime a number formatted as a date, and anything else a number.</summary>
    public static string Rows(params object[][] rows) => string.Concat(rows.Select((row, r) => $"<row r=\"{r + 1}\">" + string.Concat(row.Select((cell, c) =>
    {
        string start = Invariant($"<c r=\"{(char)('A' + c)}{r + 1}\"");
        return cell switch
        {
            null => "",
            string text => $"{start} t=\"inlineStr\"><is><t>{SecurityElement.Escape(text)}</t></is></c>",
            DateTime time => Invariant($"{start} s=\"1\"><v>{time.ToOADate()}</v></c>"),
            _ => Invariant($"{start}><v>{cell}</v></c>"),
        };
    })) + "</row>"));

    public static byte[] Workbook(params (string Name, string Rows)[] sheets)
    {
        const string Main = "xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
        const string Related = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        string Each(Func<string, int, string> xml) => string.Concat(sheets.Select((sheet, i) => xml(sheet.Name, i + 1)));
        return Zip(
        [
            ("xl/workbook.xml", $"<workbook {Main} xmlns:r=\"{Related}\"><sheets>"
                + Each((name, i) => $"<sheet name=\"{name}\" sheetId=\"{i}\" r:id=\"s{i}\"/>") + "</sheets></workbook>"),
            ("xl/_rels/workbook.xml.rels", "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">"
                + Each((_, i) => $"<Relationship Id=\"s{i}\" Type=\"{Related}/worksheet\" Target=\"worksheets/sheet{i}.xml\"/>") + "</Relationships>"),
            ("xl/styles.xml", $"<styleSheet {Main}><cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"14\" applyNumberFormat=\"1\"/></cellXfs></styleSheet>"),
            .. sheets.Select((sheet, i) => ($"xl/worksheets/sheet{i + 1}.xml", $"<worksheet {Main}><sheetData>{sheet.Rows}</sheetData></worksheet>")),
        ]);
    }

    public static byte[] Zip(params (string Name, string Text)[] entries)
    {
        using var content = new MemoryStream();
        using (var archive = new ZipArchive(content, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in entries)
            {
                var entry = archive.CreateEntry(name, CompressionLevel.Fastest);
                entry.LastWriteTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using var writer = new StreamWriter(entry.Open());
                writer.Write(text);
            }
        }

        return content.ToArray();
    }
}
