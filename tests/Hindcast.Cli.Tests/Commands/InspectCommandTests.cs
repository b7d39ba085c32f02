using System.Text.Json.Nodes;
using Hindcast.Cli.Tests.Support;

namespace Hindcast.Cli.Tests.Commands;

public sealed class InspectCommandTests : IDisposable
{
    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Theory]
    [InlineData("C", "UTC")]
    [InlineData("th_TH.UTF-8", "Pacific/Kiritimati")]
    [InlineData("de_DE.UTF-8", "America/Los_Angeles")]
    public async Task The_JSON_is_the_same_under_any_culture_and_time_zone(string culture, string zone)
    {
        desk.Write("prices.csv", "time,close\n1230249600,null\n1230508800,1234.5\n1230681599,1250\n");
        var result = (await Launched.RunAsync(desk.Folder, Launched.Hindcast("inspect", "prices.csv", "--json"), ("LC_ALL", culture), ("TZ", zone))).Expect(0);
        Assert.Equal(
            """{"rows":2,"skipped":1,"first":{"date":"2008-12-29","close":1234.5},"last":{"date":"2008-12-30","close":1250}}""",
            JsonNode.Parse(result.Out).ToJsonString());
        Assert.Contains("Column: close", result.Error);
    }

    [Fact]
    public async Task The_text_says_what_was_taken_and_warnings_go_to_standard_error()
    {
        var result = (await Inspect("Datum;Erster;Schlusskurs\n29.12.2008;1;100,5\n30.12.2008;1;20,1\n")).Expect(0);
        Assert.All(["Schlusskurs", "day-first", "comma", "utf-8", "2008-12-30  20.1"], fact => Assert.Contains(fact, result.Out));
        Assert.Contains("looks like a split", result.Error);
    }

    [Fact]
    public async Task An_ambiguous_file_exits_2_with_its_line_and_the_option_that_settles_it()
    {
        var result = (await Inspect("Date,Close\n01/02/2008,1\n", "--json")).Expect(2);
        Assert.Matches("^hindcast: prices.csv, line 2: .*--date-order.*\\s*$", result.Error);
        Assert.Empty(result.Out);
    }

    [Fact]
    public async Task Each_option_reaches_the_reader()
    {
        const string Text = """
            Expiry;Traded;Symbol;Bid;Ask
            2009-03-20;01/02/2008 20:00Z;A;1,234;9
            2009-03-20;01/02/2008 21:00Z;A;1,250;9
            2009-03-20;01/02/2008 22:00Z;B;7,000;9
            2009-03-20;03/02/2008 20:00Z;A;shut;9
            """;
        string[] options =
        [
            "--column", "bid", "--date-column", "traded", "--date-order", "dmy", "--decimal-mark", "comma", "--encoding", "latin1",
            "--ticker", "A", "--time-zone", "+09:00", "--duplicates", "last", "--skip-bad-rows",
        ];
        string shown = (await Inspect(Text, options)).Expect(0).Out;
        Assert.All(["2008-02-02  1.25", "iso-8859-1", "Skipped rows  2"], fact => Assert.Contains(fact, shown));
    }

    private Task<Finished> Inspect(string text, params string[] options)
    {
        desk.Write("prices.csv", text);
        return Launched.RunAsync(desk.Folder, Launched.Hindcast(["inspect", "prices.csv", .. options]));
    }
}
