using static Hindcast.Data.Tests.Fixture;

namespace Hindcast.Data.Tests;

public class WorkbookTests
{
    private static readonly string Prices =
        Rows(["Acme"], [], ["Date", "Close"], [new DateTime(2008, 12, 29), 1234.5], [new DateTime(2008, 12, 30, 15, 0, 0), 1250]);

    [Fact]
    public void The_one_sheet_with_prices_is_found()
    {
        var file = Read(Workbook(("About", Rows(["Made up"], ["Year", 2008])), ("Daily", Prices), ("Blank", "")));
        Assert.Equal((Usual, "Excel workbook, sheet \"Daily\"", null), (file.Shown(), file.Format, file.Encoding));
    }

    [Fact]
    public void Prices_on_several_sheets_are_refused_until_one_is_chosen()
    {
        byte[] content = Workbook(("A", Rows(["2008-12-01", 7], ["2008-12-02", 8])), ("B", Prices));
        Assert.Matches("several sheets: \"A\", \"B\".*--sheet", Refusal(content));
        Assert.Equal(Usual, Read(content, new() { Sheet = "b" }).Shown());
        Assert.Equal(Usual, Read(content, new() { Sheet = "2" }).Shown());
        Assert.Contains("no sheet \"C\"", Refusal(content, new() { Sheet = "C" }));
    }

    [Fact]
    public void A_true_number_is_never_ambiguous_even_beside_text_with_decimal_commas() =>
        Assert.Equal("2008-12-29=1.234 2008-12-30=1.25", Read(Workbook(("A", Rows(["Date", "Close"], [39811, 1.234], ["30.12.2008", "1,25"])))).Shown());

    [Fact]
    public void Whole_lines_in_one_column_are_split() =>
        Assert.Equal(Usual, Read(Workbook(("A", Rows(["Date,Close"], ["2008-12-29,1234.5"], ["2008-12-30,1250"])))).Shown());

    [Fact]
    public void A_date_merged_over_its_tickers_belongs_to_each()
    {
        string rows = Rows(["Date", "Ticker", "Close"], [39811, "A", 7], [null, "B", 1234.5], [39812, "A", 9], [null, "B", 1250]);
        const string Merges = "</sheetData><mergeCells><mergeCell ref=\"A2:A3\"/><mergeCell ref=\"A4:A5\"/></mergeCells><sheetData>";
        Assert.Equal(Usual, Read(Workbook(("A", rows + Merges)), new() { Ticker = "B" }).Shown());
    }

    [Fact]
    public void An_error_names_the_row_as_Excel_numbers_it() =>
        Assert.Contains("line 4: the price \"0\" is zero", Refusal(Workbook(("A", Rows(["Date", "Close"], [], ["2008-12-29", 1], ["2008-12-30", 0])))));

    [Fact]
    public void Other_binary_files_are_named_for_what_they_are()
    {
        Assert.Contains("is empty", Refusal(Workbook(("A", ""))));
        Assert.Contains("damaged workbook", Refusal(Workbook(("A", Prices))[..200]));
        Assert.Contains("damaged workbook", Refusal([0xD0, 0xCF, 0x11, 0xE0, 0xA1]));
        Assert.Contains("password", Refusal([0xD0, 0xCF, 0x11, 0xE0, .. Encode("EncryptedPackage", "utf-16")]));
        Assert.Contains("is not text", Refusal([0x89, 0x50, 0x4E, 0x47, 0, 0, 0x0D, 0x49]));
    }
}
