using System.Text.Json.Nodes;
using Hindcast.Cli.Tests.Support;

namespace Hindcast.Cli.Tests.Commands;

public sealed class ConclusionsCommandTests : IDisposable
{
    private static readonly string[] Questions = ["reproduces", "robust", "replicates"];

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public async Task The_JSON_has_three_answers_with_their_evidence_for_each_recorded_claim()
    {
        var result = (await Run("--recorded", "--json")).Expect(0);
        var rows = JsonNode.Parse(result.Out).AsArray();
        var record = JsonNode.Parse(File.ReadAllText(Checkout.PathOf("data", "conclusions.json")))["conclusions"].AsArray();
        Assert.Equal(record.Select(row => (string)row["robust"]["evidence"]), rows.Select(row => (string)row["robust"]["evidence"]));
        Assert.All(rows, row => Assert.Equal(["paper", "id", "claim", .. Questions], row.AsObject().Select(field => field.Key)));
        Assert.All(rows.SelectMany(row => Questions.Select(question => row[question].AsObject())), grade =>
        {
            Assert.Equal(["answer", "evidence"], grade.Select(field => field.Key));
            Assert.Matches("^(yes|partly|no|untested)$", (string)grade["answer"]);
            Assert.Matches("[0-9].*\\.$", (string)grade["evidence"]);
        });
        Assert.Contains("recorded, not recomputed", result.Error);
    }

    [Fact]
    public async Task Without_the_series_it_shows_the_record_in_80_columns_and_records_nothing()
    {
        var result = (await Launched.RunAsync(desk.Folder, Launched.Hindcast("conclusions", "--record", "."), ("HINDCAST_SIMULATE", "1"))).Expect(1);
        Assert.StartsWith("These conclusions are recorded, not recomputed", result.Out);
        Assert.Matches("normal +yes +yes +yes", result.Out);
        Assert.All(result.Out.Split('\n'), line => Assert.InRange(line.TrimEnd().Length, 0, 80));
        Assert.Contains("Nothing is recorded", result.Error);
        Assert.False(File.Exists(desk.PathOf("conclusions.json")));
    }

    [Fact]
    public async Task The_record_cannot_be_recorded() =>
        Assert.Contains("cannot go with --recorded", (await Run("--recorded", "--record", ".")).Expect(2).Error);

    private Task<Finished> Run(params string[] arguments) => Launched.RunAsync(desk.Folder, Launched.Hindcast(["conclusions", .. arguments]));
}
