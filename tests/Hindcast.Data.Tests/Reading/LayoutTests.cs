using static Hindcast.Data.Tests.Fixture;

namespace Hindcast.Data.Tests;

public class LayoutTests
{
    [Theory]
    [InlineData("Date,Close¶2008-12-29,1234.5¶2008-12-30,1250¶")]
    [InlineData("Date,Close\r\n2008-12-30,1250\r\n2008-12-29,1234.5\r\n\u001A")]
    [InlineData("Date,Close\r2008-12-29,1234.5\r2008-12-30,1250")]
    [InlineData("Date;Close¶2008-12-29;1234,5¶2008-12-30;1250")]
    [InlineData("Date\tClose¶Dec 29, 2008\t1,234.5¶Dec 30, 2008\t1,250")]
    [InlineData("Date|Close¶2008-12-29|1234.5¶2008-12-30|1250")]
    [InlineData("Date         Open  Close  Adj Close¶2008-12-29   1     1234,5   2¶2008-12-30   1     1250     2")]
    [InlineData("Date Close¶Dec 29, 2008 1,234.5¶Dec 30, 2008 1,250")]
    [InlineData("Date Close¶2008-12-26 -¶2008-12-29 15:00:00 1234.5¶2008-12-30 15:00:00 1250")]
    [InlineData("Date Time Close¶2008-12-29 15:00:00 1234.5¶2008-12-30 15:00:00 1250")]
    [InlineData("Date Acme 225¶2008-12-29 1234.5¶2008-12-30 1250")]
    [InlineData("Price,Close¶Ticker,7203¶Date,¶2008-12-29,1234.5¶2008-12-30,1250")]
    [InlineData("sep=;¶Date;Close¶2008-12-29;1234.5¶2008-12-30;1250")]
    [InlineData("\"Date,Close\"¶\"2008-12-29,1234.5\"¶\"2008-12-30,1250\"")]
    [InlineData("  DATE , \"cLoSe\" ,¶¶ 2008-12-29\u00A0, \"1234.5\" ,¶,,¶=\"2008-12-30\",'1250',")]
    [InlineData("2008-12-29,1234.5¶2008-12-30,1250")]
    [InlineData("20081229,1234.5¶20081230,1250")]
    [InlineData("Close,Date¶1234.5,2008-12-29¶1250,2008-12-30")]
    [InlineData(",Date,Acme¶0,2008-12-29,1234.5¶1,2008-12-30,1250")]
    [InlineData("Date,Acme,Volume¶2008-12-29,1234.5,20081201¶2008-12-30,1250,20081202")]
    [InlineData("Year,Month,Day,Close¶2008,12,29,1234.5¶2008,12,30,1250")]
    [InlineData("\"Open\" \"Close\"¶\"2008-12-29\" 1 1234.5¶\"2008-12-30\" 1 1250")]
    [InlineData("\"Date\",\"Close\"¶\"1\",\"2008-12-29\",1234.5¶\"2\",\"2008-12-30\",1250")]
    [InlineData("Date,\"Close¶(USD)\",Note¶2008-12-29,1234.5,\"two¶lines\"¶2008-12-30,1250,5\" disk")]
    [InlineData("Date,Close,Close¶2008-12-29,1234.5,1234.5¶2008-12-30,1250,1250")]
    [InlineData("Price,Open,Close¶Ticker,ACME,ACME¶Date,,¶2008-12-29,1,1234.5¶2008-12-30,1,1250")]
    [InlineData("Ticker,ACME,ACME¶Price,Open,Close¶Date,,¶2008-12-29,1,1234.5¶2008-12-30,1,1250")]
    [InlineData("Acme, Inc.¶Downloaded,2009-01-05¶¶Date,Close¶,USD¶2008-12-29,1234.5¶2008-12-30,1250¶¶Source: a vendor")]
    [InlineData("2009-01-05¶Date,Close¶2008-12-29,1234.5¶2008-12-30,1250")]
    [InlineData("Date,Close¶2008-12-29,1234.5¶Date,Close¶2008-12-30,1250")]
    public void A_layout_needs_no_options_and_gives_no_warning(string text)
    {
        var file = Read(text);
        Assert.Equal(Usual, file.Shown());
        Assert.Empty(file.Warnings);
    }

    [Theory]
    [InlineData("Close", "Adj Close")]
    [InlineData("Close*", "Adj Close**")]
    [InlineData("Close Price", "Prev Close")]
    [InlineData("Close (unadjusted)", "Close (adjusted)")]
    [InlineData("Exchange close", "Close time")]
    [InlineData("Close", "Last")]
    [InlineData("Close (USD)", "Close (%)")]
    [InlineData("ACME.Close", "ACME.Adjusted")]
    [InlineData("4. close", "5. adjusted close")]
    [InlineData("Adj Close", "Open")]
    [InlineData("Price", "Change %")]
    [InlineData("終値（円）", "前日終値")]
    [InlineData("終値", "調整後終値")]
    [InlineData("ราคาปิด (บาท)", "ราคาเปิด")]
    [InlineData("ZAMKNIĘCIE", "Otwarcie")]
    [InlineData("Schlusskurs", "Erster")]
    [InlineData("Цена", "Откр.")]
    public void The_close_is_taken_whichever_comes_first(string close, string other)
    {
        Assert.Equal(Usual, Read($"Date,{other},{close}¶2008-12-29,7,1234.5¶2008-12-30,9,1250").Shown());
        Assert.Equal(Usual, Read($"Date,{close},{other}¶2008-12-29,1234.5,7¶2008-12-30,1250,9").Shown());
    }

    [Theory]
    [InlineData("終値調整値")]
    [InlineData("adj close")]
    [InlineData("3")]
    public void Another_column_is_chosen_by_its_heading_its_meaning_or_its_number(string column)
    {
        var file = Read("日付,終値,終値調整値¶2008-12-29,7,1234.5¶2008-12-30,9,1250", new() { Column = column });
        Assert.Equal((Usual, "終値調整値"), (file.Shown(), file.Column));
    }

    [Theory]
    [InlineData("Date,Symbol,Close¶2008-12-29,A,7¶2008-12-29,B,1234.5¶2008-12-30,A,9¶2008-12-30,B,1250")]
    [InlineData("Date,Symbol,Close¶2008-12-22,A,7¶2008-12-23,A,9¶2008-12-29,B,1234.5¶2008-12-30,B,1250")]
    [InlineData("Firm,Date,Close¶A,2008-12-29,7¶A,2008-12-30,9¶B,2008-12-29,1234.5¶B,2008-12-30,1250")]
    [InlineData("Price,Close,Close,Open,Open¶Ticker,A,B,A,B¶Date,,,,¶2008-12-29,7,1234.5,1,1¶2008-12-30,9,1250,1,1")]
    public void Several_tickers_are_refused_until_one_is_chosen(string text)
    {
        Assert.Matches("several tickers: \"A\", \"B\".*--ticker", Refusal(text));
        Assert.Equal(Usual, Read(text, new() { Ticker = "b" }).Shown());
        Assert.Contains("no ticker \"C\"", Refusal(text, new() { Ticker = "C" }));
    }

    [Fact]
    public void One_ticker_in_two_spellings_is_one() =>
        Assert.Equal(Usual, Read("Date,Symbol,Close¶2008-12-29,Caf\u00E9,1234.5¶2008-12-30,CAFE\u0301,1250").Shown());

    [Fact]
    public void Tables_side_by_side_keep_their_own_dates() =>
        Assert.Equal(Usual, Read("Date,A,,Date,B¶2008-12-22,7,,2008-12-29,1234.5¶2008-12-23,9,,2008-12-30,1250", new() { Column = "B" }).Shown());

    [Fact]
    public void Another_column_of_dates_can_be_chosen() =>
        Assert.Equal(Usual, Read("Expiry,Traded,Close¶2009-03-20,2008-12-29,1234.5¶2009-03-20,2008-12-30,1250", new() { DateColumn = "traded" }).Shown());

    [Fact]
    public void With_no_header_the_close_is_known_by_how_the_columns_behave()
    {
        var file = Read("2008-12-29,1200,1240,1190,1234.5,5000¶2008-12-30,1235,1260,1230,1250,6000");
        Assert.Equal((Usual, "column 5"), (file.Shown(), file.Column));
        Assert.Contains("no header", Assert.Single(file.Warnings));
        Assert.Contains("no clear column", Refusal("2008-12-29,1234.5,1240,1190,1200,5000¶2008-12-30,1250,1260,1230,1235,6000"));
    }

    [Theory]
    [InlineData("utf-8", "\uFEFF日付,始値,終値", "終値")]
    [InlineData("utf-8", "Date,Open,Clôture", "Clôture")]
    [InlineData("utf-16", "\uFEFF日付,始値,終値", "終値")]
    [InlineData("utf-16BE", "\uFEFF日付,始値,終値", "終値")]
    [InlineData("utf-16", "Date,Open,Close", "Close")]
    [InlineData("utf-16BE", "Date,Open,Close", "Close")]
    [InlineData("utf-32", "\uFEFFDate,Open,Close", "Close")]
    [InlineData("shift_jis", "日付,始値,終値", "終値")]
    [InlineData("euc-jp", "日付,始値,終値", "終値")]
    [InlineData("windows-874", "วันที่,ราคาเปิด,ราคาปิด", "ราคาปิด")]
    [InlineData("windows-1252", "Date,Ouverture,Clôture", "Clôture")]
    [InlineData("windows-1251", "Дата,Откр.,Цена", "Цена")]
    [InlineData("windows-1250", "Data,Otwarcie,Zamknięcie", "Zamknięcie")]
    [InlineData("gb2312", "日期,开盘,收盘", "收盘")]
    [InlineData("big5", "Date,Open,收盤價", "收盤價")]
    [InlineData("ks_c_5601-1987", "날짜,시가,종가", "종가")]
    [InlineData("windows-1254", "Tarih,Açılış,Kapanış", "Kapanış")]
    public void The_encoding_is_found_and_named(string encoding, string header, string column)
    {
        var file = Read(Encode($"{header}¶2008-12-29,7,1234.5¶2008-12-30,9,1250", encoding));
        Assert.Equal((Usual, column), (file.Shown(), file.Column));
        Assert.Equal(encoding, file.Encoding, ignoreCase: true);
        Assert.Empty(file.Warnings);
    }

    [Fact]
    public void A_code_page_that_nothing_shows_is_a_warning_until_it_is_named()
    {
        byte[] content = Encode("Date,Δείκτης¶2008-12-29,1234.5¶2008-12-30,1250", "windows-1253");
        Assert.Contains("--encoding", Assert.Single(Read(content).Warnings));
        Assert.Equal("Δείκτης", Read(content, new() { Encoding = "cp1253" }).Column);
        Assert.Matches("no clear column.*--encoding", Refusal(Encode("Date,Δείκτης,Άνοιγμα¶2008-12-29,1,2", "windows-1253")));
        Assert.Contains("\"greekish\" is not known", Refusal(content, new() { Encoding = "greekish" }));
    }

    [Fact]
    public void Pasted_text_may_be_indented()
    {
        var file = PriceFile.Parse("\n    Date\tClose\n    2008-12-29\t1234.5\n    2008-12-30\t1250\n", "Pasted");
        Assert.Equal((Usual, "Pasted", null), (file.Shown(), file.Prices.Name, file.Encoding));
    }
}
