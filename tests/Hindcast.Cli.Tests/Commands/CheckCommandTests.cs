using System.Text.Json.Nodes;
using Hindcast.Cli.Commands;
using Hindcast.Cli.Tests.Support;
using Hindcast.Papers;

namespace Hindcast.Cli.Tests.Commands;

public sealed class CheckCommandTests : IDisposable
{
    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [RealDataFact]
    public async Task The_JSON_has_every_claim_with_its_digits_and_cause_and_recording_writes_the_committed_file()
    {
        var rows = JsonNode.Parse((await Check("fuzzy-ar", "--json", "--record", desk.Folder)).Expect(0).Out).AsArray();
        Assert.Equal(File.ReadLines(Checkout.PathOf("data", "claims", "fuzzy-ar.csv")).Count() - 1, rows.Count);
        Assert.All(rows, row => Assert.Equal(
            ["paper", "exhibit", "row", "column", "printed", "described", "given", "difference", "exact", "verdict", "note", "cause", "explained"],
            row.AsObject().Select(field => field.Key)));

        var end = Assert.Single(rows, row => ((string)row["row"], (string)row["column"]) == ("Φ2", "lower"));
        Assert.Equal(("fuzzy-ar", "-1.00", "differs"), ((string)end["paper"], (string)end["printed"], (string)end["verdict"]));
        Assert.Equal((double)end["described"] + 1, (double)end["difference"], 12);
        Assert.All(rows, row => Assert.Equal((string)row["verdict"] is "differs" or "matches-given", row["cause"] is not null));
        Assert.All(rows.Where(row => (string)row["cause"] is null or "unknown"), row => Assert.Null(row["explained"]));
        Assert.Equal(File.ReadAllText(Checkout.PathOf("data", "claims", "fuzzy-ar.csv")), desk.Read("fuzzy-ar.csv"));
    }

    [Theory]
    [InlineData(2.0, 0, "Every verdict is the recorded one.")]
    [InlineData(3.0, 1, "fuzzy-ar, Text, Order, p: recorded matches, now differs.")]
    [InlineData(double.NaN, 1, "fuzzy-ar, Text, Order, p: not run. Could not be computed.")]
    public void A_verdict_that_changed_or_could_not_be_computed_exits_1(double computed, int exitCode, string message)
    {
        Claim claim = new("Text", "Order", "p", "2", ClaimKind.Order, Verdict.Matches);
        var ledger = new Ledger(Paper.FuzzyAr, [claim], [new LedgerPart("Text", "", () => [new("Text", "Order", "p") { Described = computed }])], []);
        using var messages = new StringWriter();
        Assert.Equal(exitCode, CheckCommand.Compare([ledger], messages));
        Assert.Equal(message, messages.ToString().Trim());
    }

    [Fact]
    public async Task Simulated_series_get_no_verdicts_and_none_is_recorded()
    {
        string[] command = Launched.Hindcast("check", "fuzzy-ar", "--json", "--record", ".");
        var result = (await Launched.RunAsync(desk.Folder, command, ("HINDCAST_SIMULATE", "1"))).Expect(1);
        Assert.Equal([null], JsonNode.Parse(result.Out).AsArray().Select(row => (string)row["verdict"]).Distinct());
        Assert.Contains("HINDCAST_SIMULATE", result.Error);
        Assert.Empty(Directory.GetFiles(desk.Folder));
    }

    [Fact]
    public async Task A_users_series_that_lacks_the_papers_years_is_named_as_the_cause()
    {
        desk.Write("mine/nikkei.csv", "Date,Close\n2020-01-02,10\n2020-01-03,11\n");
        Assert.Contains("simulated or your own: nikkei", (await Check("fuzzy-ar", "--data", desk.PathOf("mine"))).Expect(1).Error);
    }

    [Fact]
    public async Task An_unknown_paper_exits_2_with_the_known_ones() =>
        Assert.Contains("nikkei-bn, error-nodes-en, error-nodes-ja, set-es, fuzzy-ar", (await Check("nope")).Expect(2).Error);

    private static Task<Finished> Check(params string[] arguments) => Launched.RunAsync(Checkout.Root, Launched.Hindcast(["check", .. arguments]));
}
