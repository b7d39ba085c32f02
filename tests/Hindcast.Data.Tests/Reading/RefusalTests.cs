using static Hindcast.Data.Tests.Fixture;

namespace Hindcast.Data.Tests;

public class RefusalTests
{
    [Theory]
    [InlineData("", "is empty")]
    [InlineData("\uFEFF ¶¶", "is empty")]
    [InlineData(",,¶,,", "is empty")]
    [InlineData("Date,Close¶", "header but no rows")]
    [InlineData("¶<!DOCTYPE html><html><body>429 Too Many Requests</body></html>", "web page")]
    [InlineData("{\"error\": \"no key\"}", "is JSON")]
    [InlineData("Exceeded the daily hits limit", "no column of dates; it begins \"Exceeded")]
    [InlineData("Close,Volume¶39811,20081229¶39812,20081230", "no column of dates")]
    [InlineData("Date¶2008-12-29¶2008-12-30", "nothing beside its dates")]
    [InlineData("Date,Alpha,Beta¶2008-12-29,1,2", "no clear column.*2 \"Alpha\", 3 \"Beta\".*--column")]
    [InlineData("Date,Open,Volume¶2008-12-29,1,2", "no clear column")]
    [InlineData("Date,Close,Close¶2008-12-29,1,2", "no clear column")]
    [InlineData("2008-12-29,1234,5¶2008-12-30,1250,0", "no clear column")]
    [InlineData("Date,Close¶2008-12-29,null", "no prices in \"Close\"")]
    [InlineData("Date,Close¶Dec 22,10¶Dec 23,11¶Dec 24,12", "line 2.*no year")]
    [InlineData("Date,Close¶13/12/2008,10¶12/14/2008,11", "line 2.*--date-order")]
    [InlineData("Date,Close¶13/12/2008,10¶14/12/2008,10¶12/15/2008,11", "line 4.*--date-order")]
    [InlineData("Date,Close¶2008-12-29,10¶2008-12-29,11", "line 3: the date 2008-12-29 has two prices: 11 here and 10 on line 2.*--duplicates")]
    [InlineData("Date,Close,Note¶2008-12-26,10,\"open¶2008-12-29,11,¶2008-12-30,12,shut\"", "line 2: a quotation mark is not closed")]
    [InlineData("Date,Close,Note¶2008-12-26,10,\"休場¶2008-12-29,11,¶", "line 2: a quotation mark is not closed")]
    [InlineData("Date,Open,Close¶2008-12-29,10,11¶Date,Close,Open¶2008-12-30,12,13", "line 3: a second table")]
    [InlineData("Date,Close,¶2008-12-29,990,¶2008-12-30,1,234.5", "line 3: the price may be \"1,234.5\", cut in two")]
    [InlineData("Date Open Close Volume¶2008-12-29 10 11 12¶2008-12-30 11 12", "line 3: it has 3 cells where 4")]
    public void What_cannot_be_read_is_refused_with_its_cause(string text, string message) => Assert.Matches($"^prices.csv.*{message}", Refusal(text));

    [Theory]
    [InlineData("2008-12-26,0", "is zero")]
    [InlineData("2008-12-26,-5", "is negative")]
    [InlineData("2008-12-26,(5.5)", "is negative")]
    [InlineData("2008-12-26,closed", "is not a number")]
    [InlineData("2008-12-26,1e300", "too large")]
    [InlineData("2008-12-26,\"1234,5\"", "does not fit a decimal point")]
    [InlineData("2008-12-26,1,234.5", "3 cells where 2")]
    [InlineData("2008-02-30,1200", "is not a date")]
    [InlineData("2008-12,1200", "is not a date")]
    [InlineData("26 joulukuuta 2008,1200", "is not a date")]
    public void A_bad_row_is_an_error_wherever_it_stands_unless_it_may_be_skipped(string bad, string message)
    {
        for (int place = 0; place <= 2; place++)
        {
            List<string> rows = ["2008-12-29,1234.5", "2008-12-30,1250.0"];
            rows.Insert(place, bad);
            string text = "Date,Close¶" + string.Join('¶', rows);
            Assert.Matches($"line {place + 2}: .*{message}.*--skip-bad-rows", Refusal(text));
            var file = Read(text, new() { SkipBadRows = true });
            Assert.Equal((Usual, 1, $"Skipped for a bad date or price: line {place + 2}."), (file.Shown(), file.Skipped, Assert.Single(file.Warnings)));
        }
    }

    [Theory]
    [InlineData("Date,Close¶2008-12-29,1234.5¶,1240¶2008-12-30,1250", "line 3: it has a price but no date")]
    [InlineData("Date,Close¶2008-12-29,1234.5¶2008-12-26;1240¶2008-12-30,1250", "line 3: \"2008-12-26;1240\" is not a date")]
    [InlineData("2008-13-26,1200¶2008-12-29,1234.5¶2008-12-30,1250", "line 1: \"2008-13-26\" is not a date")]
    public void A_damaged_row_is_not_taken_for_a_note_or_a_header(string text, string message) => Assert.Contains(message, Refusal(text));

    [Fact]
    public void Lines_that_are_not_data_are_listed_and_those_that_could_be_get_a_warning()
    {
        var file = Read("Acme¶Date,Close¶2008-12-29,1234.5¶market shut¶2008-12-30,1250¶Average,1242¶Source: a vendor");
        Assert.Equal([1, 4, 6, 7], file.IgnoredLines);
        Assert.EndsWith("lines 4, 6.", Assert.Single(file.Warnings));
    }

    [Fact]
    public void A_date_repeated_with_the_same_price_is_counted_as_skipped()
    {
        var file = Read("Date,Close¶2008-12-29,1234.5¶2008-12-29,1234.5¶2008-12-30,1250");
        Assert.Equal((Usual, 1, "Skipped for repeating a date: line 3."), (file.Shown(), file.Skipped, Assert.Single(file.Warnings)));
    }

    [Theory]
    [InlineData("Date,Close¶2008-12-30 3:00 PM,12¶2008-12-30 9:00 AM,11")]
    [InlineData("Date,Time,Close¶2008-12-30,15:00,12¶2008-12-30,09:00,11")]
    [InlineData("Date,Close¶2008-12-30,11¶2008-12-30,12")]
    public void Of_several_prices_in_a_day_the_first_or_last_is_kept(string text)
    {
        Assert.Equal("2008-12-30=11", Read(text, new() { Duplicates = DuplicateDates.First }).Shown());
        Assert.Equal("2008-12-30=12", Read(text, new() { Duplicates = DuplicateDates.Last }).Shown());
    }

    [Theory]
    [InlineData("100 101 50 51", "falls by a factor of 2.02 on 2008-12-03 (line 4). This jump looks like a split")]
    [InlineData("100 101 102 103 68 69", "falls by a factor of 1.51")]
    [InlineData("100 101 1020 103", "rises by a factor of 10.1 on 2008-12-03 (line 4). This jump looks like a slipped decimal point")]
    [InlineData("100 101 78 80", null)]
    [InlineData("100 120 95 140 115", null)]
    public void A_jump_gets_a_warning_but_a_crash_or_a_wild_series_does_not(string prices, string? warning)
    {
        var file = Read("Date,Close" + string.Concat(prices.Split(' ').Select((price, day) => $"¶2008-12-0{day + 1},{price}")));
        string warnings = string.Join(' ', file.Warnings);
        Assert.True(warning is null ? warnings.Length == 0 : warnings.Contains(warning, StringComparison.Ordinal), warnings);
    }

    [Theory]
    [InlineData("2008-12-01 2008-12-03 2008-12-02 2008-12-04", "out of order, first at line 4")]
    [InlineData("2008-01-01 2008-01-02 2008-01-03 2008-12-04", "no price between 2008-01-03 and 2008-12-04")]
    [InlineData("2108-12-01 2108-12-02", "in the future")]
    [InlineData("15/12/08 16/12/08", "as days of one month")]
    public void Odd_dates_get_a_warning(string dates, string warning) =>
        Assert.Contains(warning, Assert.Single(Read("Date,Close" + string.Concat(dates.Split(' ').Select(date => $"¶{date},10"))).Warnings));

    [Theory]
    [InlineData("Date,Close,Volume¶2008-12-29,10.25,7¶2008-12-30,10.5", "ends in the middle of line 3")]
    [InlineData(",10¶2008-12-29,11¶2008-12-30,12", "Line 1 was taken for the header")]
    public void A_doubtful_first_or_last_line_gets_a_warning(string text, string warning) => Assert.Contains(warning, Assert.Single(Read(text).Warnings));

    [Fact]
    public void A_files_text_cannot_steer_the_terminal_or_flood_it()
    {
        string message = Refusal($"Date,Close¶2008-12-29,10¶2008-12-30,\u001B[2J{new string('x', 5000)}");
        Assert.DoesNotContain('\u001B', message);
        Assert.InRange(message.Length, 1, 300);
    }

    [Fact]
    public void A_missing_file_or_a_folder_is_named()
    {
        Assert.Contains("no file \"nowhere.csv\"", Assert.Throws<HindcastException>(() => PriceFile.Read("nowhere.csv")).Message);
        Assert.Contains("is a folder", Assert.Throws<HindcastException>(() => PriceFile.Read(Checkout.Root)).Message);
    }
}
