using static Hindcast.Data.Tests.Fixture;

namespace Hindcast.Data.Tests;

public class NumberTests
{
    [Theory]
    [InlineData("1,234.5", 1234.5)]
    [InlineData("1.234,5", 1234.5)]
    [InlineData("1\u202F234,5", 1234.5)]
    [InlineData("1’234.5", 1234.5)]
    [InlineData("1,234,567", 1234567)]
    [InlineData("1.234.567", 1234567)]
    [InlineData("12,34,567.5", 1234567.5)]
    [InlineData("1234,567", 1234.567)]
    [InlineData("0,125", 0.125)]
    [InlineData(".5", 0.5)]
    [InlineData("12.", 12)]
    [InlineData("1.2345E+03", 1234.5)]
    [InlineData("+12", 12)]
    [InlineData("$1,234.50", 1234.5)]
    [InlineData("HK$ 12.5", 12.5)]
    [InlineData("1.234,50 €", 1234.5)]
    [InlineData("12.5 USD", 12.5)]
    [InlineData("12,5 руб.", 12.5)]
    [InlineData("Fr. 12.50", 12.5)]
    [InlineData("1,234円", 1234)]
    [InlineData("฿1,234", 1234)]
    [InlineData("￥１２３４", 1234)]
    public void A_spelling_of_a_price_needs_no_options(string cell, double price) => Assert.Equal(price, Read($"Date;Close¶2008-12-30;{cell}").Prices[0]);

    [Theory]
    [InlineData("1,23,4")]
    [InlineData("1.2.3")]
    [InlineData("12 5")]
    [InlineData("1,234 567.8")]
    [InlineData("12.5%")]
    [InlineData("1.2K")]
    [InlineData("1O0")]
    [InlineData("10-12")]
    [InlineData("Infinity")]
    [InlineData("=1+1")]
    [InlineData("#####")]
    public void Text_that_only_resembles_a_number_is_refused(string cell) =>
        Assert.Matches("line 3: the price .* is not a number", Refusal($"Date;Close¶2008-12-29;10¶2008-12-30;{cell}"));

    [Fact]
    public void Holidays_are_skipped_and_counted()
    {
        string[] blanks = ["null", ".", "-", "N/A", "", "NaN", "#N/A", "—", "#VALUE!", "#DIV/0!", "#WERT!", "#N/A Invalid Security"];
        string holidays = string.Concat(blanks.Select((blank, i) => $"¶2008-12-{11 + i},{blank}"));
        var file = Read($"Date,Close{holidays}¶2008-12-26¶2008-12-29,1234.5¶2008-12-30,1250");
        Assert.Equal((Usual, 13), (file.Shown(), file.Skipped));
    }

    [Theory]
    [InlineData("Date;Close¶2008-12-29;1,234¶2008-12-30;1,250", DecimalMark.Point, DecimalMark.Comma)]
    [InlineData("Date,Close¶2008-12-29,\"1,234\"¶2008-12-30,\"1,250\"", DecimalMark.Point, DecimalMark.Comma)]
    [InlineData("Date;Close¶2008-12-29;1.234¶2008-12-30;1.250", DecimalMark.Comma, DecimalMark.Point)]
    [InlineData("Date;Close;Volume¶2008-12-29;1.234;50000", DecimalMark.Comma, DecimalMark.Point)]
    [InlineData("Date\tClose\tVolume¶29.12.2008\t1.234\t50000", DecimalMark.Comma, DecimalMark.Point)]
    public void Numbers_that_fit_both_marks_are_refused_until_one_is_given(string text, DecimalMark large, DecimalMark small)
    {
        Assert.Matches("line 2: the numbers are ambiguous.*--decimal-mark", Refusal(text));
        Assert.Equal(1234, Read(text, new() { DecimalMark = large }).Prices[0]);
        Assert.Equal(1.234, Read(text, new() { DecimalMark = small }).Prices[0]);
    }

    [Theory]
    [InlineData("Date;Close¶2008-12-29;1,234¶2008-12-30;1,25", 1.234)]
    [InlineData("Datum;Schluss¶29.12.2008;1,234", 1.234)]
    [InlineData("\"x\"¶\"2008-12-29\" 1.234", 1.234)]
    [InlineData("Date;Close;Volume¶2008-12-29;1,234;5,000,000", 1234)]
    [InlineData("Date;Close;Change¶2008-12-29;1.234;-0,5%", 1234)]
    [InlineData("日付,終値¶2008-12-29,\"1,234\"", 1234)]
    [InlineData("Date,Close¶2008-12-29,1.234", 1.234)]
    [InlineData("날짜,종가¶2008-12-29,\"1,234\"", 1234)]
    [InlineData("<DATE>;<CLOSE>¶20081229;1.234", 1.234)]
    [InlineData("Date\tClose\tVolume¶2008-12-29\t1.234\t50000", 1.234)]
    [InlineData("Datum;Schluss;Volumen¶29.12.2008;1,234;50000", 1.234)]
    public void The_rest_of_the_file_can_settle_the_mark(string text, double price) => Assert.Equal(price, Read(text).Prices[0]);
}
