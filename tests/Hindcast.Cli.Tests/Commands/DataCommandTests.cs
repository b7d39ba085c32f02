using System.Text.Json.Nodes;
using Hindcast.Cli.Commands;
using Hindcast.Cli.Tests.Support;
using Hindcast.Data;

namespace Hindcast.Cli.Tests.Commands;

public sealed class DataCommandTests : IDisposable
{
    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [RealDataFact]
    public async Task Every_series_is_listed_with_its_state_span_and_source()
    {
        var result = (await Launched.RunAsync(Checkout.Root, Launched.Hindcast("data"))).Expect(0);
        Assert.All(MarketData.Keys, key => Assert.Matches($@"\n{key} .* verified +\d{{4}}-\d\d-\d\d to .*@[0-9a-f]{{7}}", result.Out));
        Assert.Contains("reconstruction", result.Error);
    }

    [Fact]
    public async Task Missing_series_exit_1_and_say_how_to_get_them()
    {
        var result = (await Launched.RunAsync(desk.Folder, Launched.Hindcast("data", "--json"), ("HINDCAST_SIMULATE", "1"))).Expect(1);
        Assert.Equal(MarketData.Keys, Rows(result).Select(row => (string)row["key"]));
        Assert.All(Rows(result), row => Assert.Equal(("missing", null), ((string)row["state"], (string)row["fingerprint"])));
        Assert.Contains("HINDCAST_DATA", result.Error);
    }

    [Fact]
    public async Task The_option_overrules_the_variable_and_one_unreadable_file_hides_no_other()
    {
        desk.Write("mine/set.csv", "Date,Close\n2008-12-30,10\n");
        desk.Write("mine/djia.csv", "<html>Log in</html>");
        var result = (await Launched.RunAsync(desk.Folder, Launched.Hindcast("data", "--data", "mine", "--json"), ("HINDCAST_DATA", "nowhere"))).Expect(2);
        var states = Rows(result).ToDictionary(row => (string)row["key"], row => (string)row["state"]);
        Assert.Equal((MarketData.Keys.Count, "yours", "unreadable"), (states.Count, states["set"], states["djia"]));
        Assert.Contains("djia.csv is a web page", result.Error);
    }

    [Fact]
    public void A_download_is_a_bar_on_a_terminal_and_one_line_in_a_log()
    {
        static string Shown(bool isTerminal)
        {
            using var messages = new StringWriter();
            DownloadProgress[] reports = [new("set.csv", 0, null), new("set.csv", 2000, 4000), new("set.csv", 4000, null) { Ended = true }];
            Array.ForEach(reports, new DownloadBar(messages, isTerminal).Report);
            return messages.ToString();
        }

        Assert.Matches(@"set\.csv +\[#{12} {12}\] 2 kB *\r +\r$", Shown(isTerminal: true));
        Assert.Equal("Downloading set.csv…", Shown(isTerminal: false).Trim());
    }

    [Fact]
    public void Downloads_that_overlap_share_one_bar()
    {
        using var messages = new StringWriter();
        DownloadProgress[] reports = [new("a.csv", 0, null), new("b.csv", 1000, 2000), new("a.csv", 4000, null) { Ended = true }];
        Array.ForEach(reports, new DownloadBar(messages, isTerminal: true) { Expected = 3 }.Report);
        Assert.Matches(@"\r1 of 3 files +\[#{12} {12}\] 5 kB *\r$", messages.ToString());
    }

    [Fact]
    public async Task Other_series_are_fetched_only_when_named_or_with_all()
    {
        Task<Finished> Data(params string[] arguments) =>
            Launched.RunAsync(desk.Folder, Launched.Hindcast(["data", "--json", .. arguments]), ("HINDCAST_SIMULATE", "1"));
        Assert.Equal(["gold", "dax"], Rows(await Data("DAX", "gold")).Select(row => (string)row["key"]));
        Assert.Equal(MarketData.AllKeys, Rows(await Data("--all")).Select(row => (string)row["key"]));
        Assert.Contains("jp-8801", (await Data("golf")).Expect(2).Error);
    }

    private static JsonArray Rows(Finished result) => JsonNode.Parse(result.Out).AsArray();
}
