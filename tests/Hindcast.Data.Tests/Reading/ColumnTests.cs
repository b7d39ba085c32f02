using static Hindcast.Data.Tests.Fixture;

namespace Hindcast.Data.Tests;

/// <summary>Which column is taken, in files long enough for their figures to be evidence.</summary>
public class ColumnTests
{
    private static readonly MadeDays Days = new();

    [Theory]
    [InlineData("Price", "Close_MA20", "mean")]
    [InlineData("Price", "CloseSMA10", "mean")]
    [InlineData("Adj Close", "close_ema", "mean")]
    [InlineData("Last", "Close (rolling mean)", "mean")]
    [InlineData("Price", "ln(Close)", "log")]
    [InlineData("PRICE", "LOG_CLOSE", "log")]
    [InlineData("Last", "preClose", "previous")]
    [InlineData("Last", "Close_lag1", "previous")]
    [InlineData("Last", "Close (t-1)", "previous")]
    [InlineData("Close", "Close_1", "previous")]
    [InlineData("Last", "Yesterday's Close", "previous")]
    [InlineData("Laatste", "Vorig slot", "previous")]
    [InlineData("Son", "Önceki Kapanış", "previous")]
    [InlineData("Último", "Cierre anterior", "previous")]
    [InlineData("Dernier", "Clôture veille", "previous")]
    [InlineData("Ultimo", "Chiusura precedente", "previous")]
    [InlineData("Цена", "Пред. закрытие", "previous")]
    [InlineData("Kurs", "Schluss (Vortag)", "previous")]
    [InlineData("最新价", "昨收盘", "previous")]
    [InlineData("成交價", "前一日收盤價", "previous")]
    [InlineData("현재가", "전일종가", "previous")]
    [InlineData("Price", "Edellinen close", "previous")]
    [InlineData("Close", "Target", "next")]
    [InlineData("Price", "next_close", "next")]
    [InlineData("Price", "Value", "turnover")]
    [InlineData("Adj Close", "Value (mn)", "turnover")]
    [InlineData("MA.Close", "MA.Adjusted", "other")]
    [InlineData("Close ACME", "Adj Close ACME", "other")]
    [InlineData("Official Close", "Last", "other")]
    [InlineData("收盘价(元)", "前复权收盘价", "other")]
    [InlineData("收盘Close", "开盘Open", "open")]
    [InlineData("日收盘价", "日开盘价", "open")]
    [InlineData("单位净值", "累计净值", "other")]
    [InlineData("NAV (USD)", "Total Net Assets", "other")]
    public void The_real_price_beats_a_column_made_from_it(string real, string made, string kind)
    {
        Assert.Empty(Days.AssertRead(Read(Days.Table($"Date,{made},{real}", $"{{date}},{{{kind}}},{{close}}"))));
        Assert.Empty(Days.AssertRead(Read(Days.Table($"Date,{real},{made}", $"{{date}},{{close}},{{{kind}}}"))));
    }

    [Theory]
    [InlineData("Date,Close_kalman,Price", "{mean},{close}", "\"Close_kalman\" could also be the close")]
    [InlineData("Date,Close_acme,Foo", "{close},{mean}", "\"Foo\" could also be the close")]
    [InlineData("Date,NAV,IBM", "{close},{other}", "\"IBM\" could also be the close")]
    [InlineData("Date,Close-1,Last", "{previous},{close}", "because \"Close-1\" repeats \"Last\" a row late")]
    [InlineData("Date,Price,Value", "100,{close}", "because \"Price\" never changes")]
    [InlineData("Date,Close,Foo", "{close},{next}", "\"Close\" repeats \"Foo\" a row late")]
    public void A_doubtful_choice_gets_a_warning_that_offers_the_columns(string header, string row, string doubt) =>
        Assert.Matches($"{doubt}.*Choose from 2 .*--column", Days.AssertRead(Read(Days.Table(header, "{date}," + row))));

    [Theory]
    [InlineData("Date,Close,High,Low", "{high},{low},{open}", "outside the high and the low")]
    [InlineData("Date,Price,High,Low", "{mean},{high},{low}", "outside the high and the low")]
    [InlineData("Date,Close,Foo", "225,{close}", "never changes, though \"Foo\" does")]
    [InlineData("Date,Eilinen close,Kurssi", "{previous},{close}", "a row late")]
    [InlineData("Date,Close,Foo", "{volume},{close}", "scatters")]
    [InlineData("Date,Close,Volume", "225,{volume}", "never changes, though \"Volume\" does")]
    [InlineData("Date,Close,High,Low", "{previous},{high},{low}", "the high and the low")]
    [InlineData("Date,Price,Ylin,Alin,Päätös", "{mean},{high},{low},{close}", "outside the high and the low")]
    public void Figures_that_belie_their_heading_get_a_warning(string header, string row, string doubt)
    {
        string warning = Assert.Single(Read(Days.Table(header, "{date}," + row)).Warnings, warning => warning.Contains("--column"));
        Assert.Matches($"wrong ones.*{doubt}", warning);
    }

    [Theory]
    [InlineData("Date,Close,Last", "{previous},{close}", "repeats \"Last\" a row late")]
    [InlineData("Date,Value,Kurssi", "{turnover},{close}", "scatters")]
    [InlineData("Date,Value,Kurssi,High,Low", "{turnover},{close},{high},{low}", "outside the high and the low")]
    [InlineData("Date,log_close", "{log}", "no clear column")]
    [InlineData("Date,MA.Close,V.Close", "{other},{close}", "several could be it")]
    public void Where_the_figures_favour_another_column_the_user_chooses(string header, string row, string cause) =>
        Assert.Matches($"{cause}.*--column", Refusal(Days.Table(header, "{date}," + row)));

    [Theory]
    [InlineData("Date\tName\tClose\tTraded Volume", "{date}\tSample 225\t{close}\t{volume}")]
    [InlineData("Date;Name;Close;Traded Volume", "{date};Sample 225;{close};{volume}")]
    [InlineData("Date | Name | Close", "{date} | Sample 225 | {close}")]
    [InlineData("Date, Name, Close", "{date}, Sample 225, {close}")]
    [InlineData("Close,High,Low,Open", "{date},{close},{high},{low},{open}")]
    [InlineData("Open,Close,", "{date},{open},{close}")]
    [InlineData("Date,Close,High,Low", "{date},{close},{high},{low},")]
    [InlineData("Date,Close,High,Low", "{date},{close},{high},{low},{mean}")]
    [InlineData("Price,Close,High,Low", "{date},{close},{high},{low},")]
    [InlineData("Price,Close,High,Low¶Ticker,A,A,A¶Date,,,", "{date},{close},{high},{low},{mean}")]
    [InlineData("Price,Close,High¶Ticker,A,A¶Date,,", "{date},{close},{high},")]
    [InlineData("NAV Date,NAV,Volume", "{date},{close},{volume},")]
    [InlineData("Päivä,Close,High", "{date},{close},{high},")]
    [InlineData("Date,Price,,Volume¶,Open,Close,", "{date},{open},{close},{volume}")]
    [InlineData("Closing prices, daily close¶¶,Acme", "{date},{close}")]
    [InlineData("Total return index", "{yyyyMMdd},{close}")]
    [InlineData("Volume and price history¶Source,a vendor¶,Acme", "{yyyyMMdd},{close}")]
    [InlineData("Prices: open, high, low, close¶Day,Acme,Volume", "{date},{close},{volume}")]
    [InlineData("Field,Close¶Trade day,Open,Last,Volume", "{date},{open},{close},{volume}")]
    [InlineData("Year,Month¶Date,Close", "{date},{close}")]
    [InlineData("Launched,Valued,NAV", "2001-05-04,{date},{close}")]
    [InlineData("Date,Close,Avaus,Ylin,Alin", "{date},{close},{open},{high},{low}")]
    [InlineData("Date;Close", "{yyyyMMdd} 160000;{close}")]
    [InlineData("Date,Close", "{yyyyMMdd}T160000Z,{close}")]
    [InlineData("Date,Close", "{ddMMMyyyy}:16:00:00,{close}")]
    public void Headings_stay_over_their_columns(string header, string row) => Assert.Empty(Days.AssertRead(Read(Days.Table(header, row))));

    [Theory]
    [InlineData("Date,Close,Volume", "{date},{open},{close},{volume}")]
    [InlineData("Date,Close,High,Low", "{date},{open},{close},{high},{low}")]
    [InlineData("Päivä,Close,High", "{date},{close},{high},{low}")]
    [InlineData("Name,Mean,Close,Log,High,Foo,Low", "{date},A,{mean},{close},{log},{high},{volume},{low}")]
    public void A_cell_too_many_is_refused_unless_the_figures_show_where_it_is(string header, string row) =>
        Assert.Contains("columns may have slipped", Refusal(Days.Table(header, row)));

    [Theory]
    [InlineData("\"A\" \"B\"", "\"{date}\" {other} {close}", "")]
    [InlineData("A\tB", "{date}\t{other}\t{close}", "one cell short")]
    [InlineData("\"A\",\"B\",\"Volume\"", "\"{date}\",{other},{close},{volume}", "")]
    [InlineData("\"when\" \"A\" \"B\"", "\"{MMdd}\" {date} {other} {close}", "")]
    public void The_dates_of_an_R_table_have_no_heading(string header, string row, string warning)
    {
        string warnings = Days.AssertRead(Read(Days.Table(header, row), new() { Column = "B" }));
        Assert.Contains(warning, warnings);
        Assert.Equal(warning == "", warnings == "");
    }

    [Theory]
    [InlineData("Price,Close,,Open,¶Ticker,A,B,A,B¶Date,,,,", "{date},{other},{close},1,1")]
    [InlineData("Ticker,A,,B,¶Price,Open,Close,Open,Close¶Date,,,,", "{date},1,{other},1,{close}")]
    [InlineData("Date,A,,B,¶,Open,Close,Open,Close", "{date},1,{other},1,{close}")]
    [InlineData("A US Equity,,,B US Equity,¶Date,PX_LAST,,Date,PX_LAST", "{date},{other},,{date},{close}")]
    [InlineData(",A JP Equity,,B JP Equity,¶,Last Price,Volume,Last Price,Volume¶Dates,PX_LAST,PX_VOLUME,PX_LAST,PX_VOLUME", "{date},{other},1,{close},1")]
    [InlineData("Security,A Index,,Security,B Index¶Period,D,,Period,D¶¶Date,PX_LAST,,Date,PX_LAST", "{date},{other},,{date},{close}")]
    [InlineData("Date,Security,PX_LAST", "{date},A US Equity,{other}¶{date},B US Equity,{close}")]
    [InlineData("PERMNO,date,TICKER,PRC", "1,{yyyyMMdd},A,{other}¶2,{yyyyMMdd},B,{close}")]
    [InlineData("Symbol,Series,Date,Close", "X,A,{date},{other}¶X,B,{date},{close}")]
    public void A_ticker_is_found_in_any_layout_and_never_assumed(string header, string row)
    {
        string text = Days.Table(header, row);
        Assert.Matches("several tickers: \"A.*\", \"B.*--ticker", Refusal(text));
        Assert.Empty(Days.AssertRead(Read(text, new() { Ticker = "B" })));
    }

    [Fact]
    public void A_table_on_its_side_is_named_for_what_it_is()
    {
        string dates = string.Join(',', Days.Dates.Select(date => $"{date:O}"));
        string prices = string.Join(',', Days.Dates.Select(date => date.Day));
        Assert.Matches("line 2: .*Transpose", Refusal($"Updated 2023-04-01 at 10¶Date,{dates}¶Close,{prices}"));
    }

    [Fact]
    public void A_symbol_with_two_series_needs_both_names()
    {
        string text = Days.Table("Symbol,Series,Date,Close", "X,EQ,{date},{close}¶X,BL,{date},{open}¶Y,EQ,{date},{other}");
        Assert.Contains("as in \"X,EQ\"", Refusal(text, new() { Ticker = "X" }));
        Assert.Contains("\"X\", \"Y\"", Refusal(text, new() { Ticker = "EQ" }));
        Days.AssertRead(Read(text, new() { Ticker = "X,EQ" }));
    }

    [Fact]
    public void A_ticker_that_is_named_once_keeps_the_rows_below_it() => Assert.Equal(Usual,
        Read("Ticker,Date,Close¶A,2008-12-29,7¶,2008-12-30,9¶B,2008-12-29,1234.5¶,2008-12-30,1250", new() { Ticker = "B" }).Shown());
}
