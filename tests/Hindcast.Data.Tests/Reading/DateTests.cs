using System.Globalization;
using static Hindcast.Data.Tests.Fixture;

namespace Hindcast.Data.Tests;

public class DateTests
{
    [Theory]
    [InlineData("2008/12/29", "2008/12/30")]
    [InlineData("2008.12.29", "2008.12.30")]
    [InlineData("29.12.2008", "30.12.2008")]
    [InlineData("12/29/2008", "12/30/2008")]
    [InlineData("12/29/08", "12/30/08")]
    [InlineData("20081229", "20081230")]
    [InlineData("20081229.0", "20081230.0")]
    [InlineData("29122008", "30122008")]
    [InlineData("200812291500", "200812301500")]
    [InlineData("20081229 15:00", "20081230T15:00")]
    [InlineData("29 Dec 2008", "30-DEC-2008")]
    [InlineData("Monday, December 29th, 2008", "Tue Dec 30 2008")]
    [InlineData("29. Dezember 2008", "30 déc. 2008")]
    [InlineData("29 grudnia 2008 r.", "30 декабря 2008 г.")]
    [InlineData("2008年12月29日", "２００８年１２月３０日(火)")]
    [InlineData("平成20年12月29日", "H20.12.30")]
    [InlineData("29 ธ.ค. 2551", "๓๐ ธันวาคม พ.ศ. ๒๕๕๑")]
    [InlineData("29/12/2551", "30/12/2551")]
    [InlineData("39811", "39812.625")]
    [InlineData("2008-12-29", "39812")]
    [InlineData("1230508800", "1230647400")]
    [InlineData("1230508800000", "1230647400000")]
    [InlineData("1230508800000000000", "1230647400000000000")]
    [InlineData("2008-12-29T00:00:00+09:00", "2008-12-30 23:30:00.000-0500")]
    [InlineData("2008-12-29T15:00:00Z", "2008-12-30 16:00 EST")]
    [InlineData("12/29/2008 12:00:00 AM", "12/30/2008 4:00 p.m.")]
    [InlineData("12/29/08 16:00", "12/30/08 0:00:00")]
    [InlineData("29/12/2008 16.00.00", "30.12.2008 9.30.00")]
    [InlineData("2008년 12월 29일", "2008. 12. 30. (화)")]
    [InlineData("2008. 12. 29 오후 3:30:00", "2008/12/30 下午 1:30:00")]
    [InlineData("2008年12月29日 星期一", "2008-12-30 周二")]
    [InlineData("29 Aralık 2008", "30 ARA 2008")]
    public void A_spelling_of_dates_needs_no_options(string first, string second)
    {
        var file = Read($"Date;Close¶{first};1234.5¶{second};1250");
        Assert.Equal(Usual, file.Shown());
        Assert.Empty(file.Warnings);
    }

    [Theory]
    [InlineData("2008-11", "2008-12")]
    [InlineData("11/2008", "12/2008")]
    [InlineData("Nov 2008", "December 2008")]
    [InlineData("Nov-08", "Dec-08")]
    [InlineData("200811", "200812")]
    [InlineData("2008.11", "2008.12")]
    [InlineData("2008M11", "2008M12")]
    [InlineData("2008年11月", "2008年12月")]
    [InlineData("พ.ย. 2551", "ธ.ค. 2551")]
    public void A_month_alone_is_dated_the_first(string first, string second)
    {
        var file = Read($"Date,Close¶{first},10¶{second},11");
        Assert.Equal("2008-11-01=10 2008-12-01=11", file.Shown());
        Assert.Contains("months alone", Assert.Single(file.Warnings));
    }

    [Theory]
    [InlineData("dd/MM/yy", DateOrder.DayFirst)]
    [InlineData("d.M.yyyy", DateOrder.DayFirst)]
    [InlineData("M/d/yy", DateOrder.MonthFirst)]
    [InlineData("yy/MM/dd", DateOrder.YearFirst)]
    [InlineData("dd-MMM-yy", DateOrder.DayFirst)]
    [InlineData("yy-MMM-dd", DateOrder.YearFirst)]
    [InlineData("yyMMdd", DateOrder.YearFirst)]
    [InlineData("ddMMyy", DateOrder.DayFirst)]
    public void The_whole_column_settles_the_order(string format, DateOrder order)
    {
        DateOnly[] dates = [.. Enumerable.Range(0, 25).Select(day => new DateOnly(2009, 3, 1).AddDays(2 * day))];
        var file = Read(Table(dates, format));
        Assert.Equal(dates, file.Prices.Dates);
        Assert.Equal(order, file.DateOrder);
        Assert.Empty(file.Warnings);
    }

    [Theory]
    [InlineData("01/02/2008", "01/03/2008")]
    [InlineData("01.02.08", "01.03.08")]
    public void Dates_that_fit_both_orders_are_refused_until_one_is_given(string first, string second)
    {
        string text = $"Date,Close¶{first},10¶{second},11";
        Assert.Matches("line 2: the dates are ambiguous.*2008-02-01 if day-first.*2008-01-02 if month-first.*--date-order", Refusal(text));
        Assert.Equal("2008-02-01=10 2008-03-01=11", Read(text, new() { DateOrder = DateOrder.DayFirst }).Shown());
        Assert.Equal("2008-01-02=10 2008-01-03=11", Read(text, new() { DateOrder = DateOrder.MonthFirst }).Shown());
    }

    [Fact]
    public void Spacing_never_decides_between_day_first_and_month_first() => Assert.Contains("ambiguous", Refusal("Date,Close¶01/01/08,10¶12/01/08,11"));

    [Fact]
    public void One_impossible_day_does_not_turn_the_column_round() =>
        Assert.Contains("line 4", Refusal("Date,Close¶27/02/08,10¶28/02/08,10¶31/02/08,10¶13/03/08,10"));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Two_digit_years_run_back_past_1950(bool newestFirst)
    {
        DateOnly[] dates = [.. Enumerable.Range(0, 1100).Select(step => new DateOnly(1930, 1, 15).AddMonths(step))];
        Assert.Equal(dates, Read(Table(newestFirst ? dates.Reverse() : dates, "MM/dd/yy")).Prices.Dates);
    }

    [Theory]
    [InlineData("Date", "29 ธ.ค. 51", "30 ธ.ค. 51")]
    [InlineData("วันที่", "29/12/51", "30/12/51")]
    public void Two_digit_years_in_Thai_are_Buddhist(string heading, string first, string second)
    {
        var file = Read($"{heading},Close¶{first},1234.5¶{second},1250");
        Assert.Equal(Usual, file.Shown());
        Assert.Contains("Buddhist", Assert.Single(file.Warnings));
    }

    [Fact]
    public void A_Buddhist_leap_day_and_the_first_year_of_an_era_are_dates() =>
        Assert.Equal("2008-02-29=10 2019-05-07=11", Read("Date,Close¶29 ก.พ. 2551,10¶令和元年5月7日,11").Shown());

    [Theory]
    [InlineData("Asia/Tokyo")]
    [InlineData("+09:00")]
    public void Midnight_in_Tokyo_as_a_Unix_time_is_a_warning_until_the_zone_is_given(string zone)
    {
        var days = Enumerable.Range(1, 19).Select(day => new DateTimeOffset(2008, 12, day, 0, 0, 0, TimeSpan.FromHours(9)))
            .Where(day => day.DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday));
        string text = "time,close" + string.Concat(days.Select(day => $"¶{day.ToUnixTimeSeconds()},10"));
        Assert.Contains("--time-zone", Assert.Single(Read(text).Warnings));
        var file = Read(text, new() { TimeZone = zone });
        Assert.Equal(("2008-12-01 to 2008-12-19", 0), (file.Prices.Period.ToString(), file.Warnings.Count));
    }

    [Theory]
    [InlineData("th-TH")]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("ar-SA")]
    public void The_machines_culture_changes_nothing(string culture)
    {
        static string Outcome()
        {
            var file = Read("TITLE¶TIME;PRICE¶29 APRIL 2008 15:00;1.234,5¶30 APRIL 2008 15:00;12,345");
            return $"{file.Shown()} {file.Warnings[0]} {Fingerprints.Of(file.Prices)} {Refusal("Date;Close¶2008-12-29;1,234")}";
        }

        var before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            string expected = Outcome();
            CultureInfo.CurrentCulture = new(culture);
            Assert.Equal(expected, Outcome());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private static string Table(IEnumerable<DateOnly> dates, string format) =>
        "Date,Close" + string.Concat(dates.Select(date => $"¶{date.ToString(format, CultureInfo.InvariantCulture)},10"));
}
