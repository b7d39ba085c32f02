using static System.FormattableString;
using static Hindcast.Data.Tests.Fixture;

namespace Hindcast.Data.Tests;

/// <summary>Eras and time zones, in files long enough for their weekdays to be evidence.</summary>
public class CalendarTests
{
    [Theory]
    [InlineData("2023-01-02", "Date")]
    [InlineData("2006-11-01", "Date")]
    [InlineData("1997-06-02", "Date")]
    [InlineData("2008-01-02", "วันที่")]
    public void Two_digit_Buddhist_years_are_known_by_their_weekdays(string start, string heading)
    {
        MadeDays days = new(start: start);
        string text = days.Table($"{heading},Close", day => Invariant($"{day:dd/MM}/{(day.Year + 543) % 100}"));
        Assert.Contains("read as Buddhist", days.AssertRead(Read(text)));
    }

    [Theory]
    [InlineData("2008-01-02", "Date,Close", "{0}/{1:MM/dd}", "read as Taiwanese")]
    [InlineData("2010-01-04", "日期,收盤價", "{0}/{1:MM/dd}", "read as Taiwanese")]
    [InlineData("2010-11-15", "Date,Close", "{0}/{1:MM/dd}", "")]
    [InlineData("2010-11-15", "Date,Close", "{0}{1:MMdd}", "")]
    [InlineData("2023-01-02", "Date,Close", "{0}{1:MMdd}", "")]
    [InlineData("2023-01-02", "Date,Close", "{0}.{1:MM.dd}", "")]
    [InlineData("2023-01-02", "Date,Close", "{0}年{1:M月d日}", "")]
    [InlineData("2008-01-02", "Date,Close", "民國{0}年{1:M月d日}", "")]
    public void Taiwanese_years_are_read(string start, string header, string format, string warning)
    {
        MadeDays days = new(start: start, count: 90);
        string text = days.Table(header, day => string.Format(System.Globalization.CultureInfo.InvariantCulture, format, day.Year - 1911, day));
        string warnings = days.AssertRead(Read(text));
        Assert.Contains(warning, warnings);
        Assert.Equal(warning == "", warnings == "");
    }

    [Theory]
    [InlineData("1966-01-03", "Date", "dd/MM/yy")]
    [InlineData("1997-01-02", "Date", "yy/MM/dd")]
    [InlineData("2023-01-02", "วันที่", "dd/MM/yy")]
    [InlineData("2023-01-02", "收盤日期", "yy/MM/dd")]
    public void Western_years_that_fit_their_weekdays_stay_Western(string start, string heading, string format)
    {
        MadeDays days = new(start: start);
        Assert.Empty(days.AssertRead(Read(days.Table($"{heading},Close", $"{{{format}}},{{close}}"))));
    }

    [Theory]
    [InlineData("Date,Close¶31/01/66,10¶28/02/66,11¶31/03/66,12", "may be Buddhist")]
    [InlineData("Date,Close¶99/01/29,10¶99/02/26,11¶99/03/31,12", "may be Taiwanese")]
    public void An_era_that_nothing_settles_gets_a_warning(string text, string warning) => Assert.Contains(warning, Assert.Single(Read(text).Warnings));

    [Fact]
    public void A_leap_day_tells_the_era_where_the_weekdays_fit_both()
    {
        MadeDays days = new(start: "2008-02-27", count: 300);
        string text = days.Table("Date,Close", day => Invariant($"{day.Year - 1911}/{day:MM/dd}"));
        Assert.Contains("read as Taiwanese", days.AssertRead(Read(text)));
    }

    [Theory]
    [InlineData("2023-04-03T23:00Z,10¶2023-04-04T23:00Z,11¶2023-04-05T23:00Z,12")]
    [InlineData("2023-04-02T15:00Z,10¶2023-04-03T15:00Z,11¶2023-04-04T15:00Z,12")]
    public void A_few_times_that_may_be_midnights_get_a_warning(string rows) =>
        Assert.Contains("--time-zone", Assert.Single(Read($"Date,Close¶{rows}").Warnings));

    [Fact]
    public void A_year_that_has_lost_a_digit_is_not_Taiwanese() =>
        Assert.Contains("line 3", Refusal("Date,Close¶2008-12-26,10¶108-12-29,11¶2008-12-30,12"));

    [Theory]
    [InlineData("Europe/London", "2023-02-01", "{0:s}Z")]
    [InlineData("Europe/Lisbon", "2023-10-23", "{1}")]
    [InlineData("Europe/Dublin", "2023-02-01", "{0:s}")]
    [InlineData("Europe/Berlin", "2023-02-01", "{1}000")]
    [InlineData("Australia/Sydney", "2023-02-01", "{0:s}+00:00")]
    [InlineData("Asia/Kolkata", "2023-02-01", "{0:s}")]
    public void Midnight_stored_as_UTC_gets_a_warning_until_the_zone_is_given(string zone, string start, string format)
    {
        MadeDays days = new(start: start);
        string text = days.Table("Date,Close", day =>
        {
            var utc = TimeZoneInfo.ConvertTimeToUtc(day.ToDateTime(default), TimeZoneInfo.FindSystemTimeZoneById(zone));
            return string.Format(System.Globalization.CultureInfo.InvariantCulture, format, utc, new DateTimeOffset(utc).ToUnixTimeSeconds());
        });
        Assert.Contains("--time-zone", Assert.Single(Read(text).Warnings));
        Assert.Empty(days.AssertRead(Read(text, new() { TimeZone = zone })));
    }

    [Fact]
    public void Two_midnights_on_one_date_name_the_zone_as_the_cure() =>
        Assert.Contains("--time-zone", Refusal("Date,Close¶2023-03-25T00:00Z,10¶2023-03-26T00:00Z,11¶2023-03-26T23:00Z,12"));

    [Theory]
    [InlineData(-1, 1)]
    [InlineData(1, 1)]
    [InlineData(-1, 3)]
    public void Dates_shifted_onto_weekends_get_a_warning(int shift, int fromMonth)
    {
        string text = new MadeDays().Table("Date,Close", day => $"{day.AddDays(day.DayOfYear >= 30 * fromMonth - 30 ? shift : 0):O}");
        Assert.Contains(Read(text, new() { Duplicates = DuplicateDates.Last }).Warnings, warning => warning.Contains("weekends"));
    }

    [Theory]
    [InlineData(DayOfWeek.Sunday)]
    [InlineData(DayOfWeek.Saturday)]
    [InlineData(null)]
    public void A_week_of_six_or_seven_days_gets_none(DayOfWeek? rest)
    {
        var dates = Enumerable.Range(0, 60).Select(new DateOnly(2023, 1, 1).AddDays).Where(date => date.DayOfWeek != rest);
        Assert.Empty(Read("Date,Close" + string.Concat(dates.Select(date => $"¶{date:O},10"))).Warnings);
    }

    [Theory]
    [InlineData("2023-01-02", 1, 1000)]
    [InlineData("2023-01-02", 1_000_000, 1000)]
    [InlineData("1995-01-02", 1, 1000)]
    [InlineData("1970-03-02", 1000, 1000)]
    public void The_unit_of_Unix_times_may_change_within_a_file(string start, long before, long after)
    {
        MadeDays days = new(start: start, count: 400);
        long Seconds(DateOnly day) => (day.DayNumber - new DateOnly(1970, 1, 1).DayNumber) * 86_400L;
        string text = days.Table("time,close", day => Invariant($"{Seconds(day) * (day < days.Dates[150] ? before : after)}"));
        Assert.Empty(days.AssertRead(Read(text)));
    }
}
