using Hindcast.Cli.Notebooks;
using Hindcast.Cli.Tests.Support;

namespace Hindcast.Cli.Tests.Running;

public sealed class ReadingOptionsTests : IDisposable
{
    private readonly Desk desk = new();

    public ReadingOptionsTests()
    {
        desk.Write("two.csv", "Date,A,B\n01/02/2020,1,5\n01/03/2020,2,6\n01/03/2020,3,7\n");
        desk.WriteNotebook(
            "mine.ipynb",
            "#load \"setup.csx\"\nusing Hindcast.Data;",
            "var prices = MarketData.Open().Load(\"two.csv\").Prices;\n$\"{prices.Dates[^1]:O} {prices[^1]}\"",
            "$\"{MarketData.Open(new() { Reader = new() { Column = \"A\" } }).Load(\"two.csv\").Prices[^1]}\"");
    }

    public void Dispose() => desk.Dispose();

    [Fact]
    public async Task The_options_reach_a_notebook_yield_to_its_own_and_are_recorded()
    {
        (await Run("--column", "B", "--date-order", "dmy", "--duplicates", "last")).Expect(0);
        var cells = Notebook.Read(desk.PathOf("out/mine.ipynb")).Cells;
        Assert.Equal(["2020-03-01 7", "3"], cells.Skip(1).Select(cell => cell.Outputs.Single()[Output.Plain]));
        Assert.Matches("--date-order</td><td[^>]*>dmy<", desk.Read("out/index.html"));
    }

    [Fact]
    public async Task A_snapshot_would_not_hold_them_and_is_refused() =>
        Assert.Contains("--snapshot", (await Run("--column", "B", "--snapshot")).Expect(2).Error);

    private Task<Finished> Run(params string[] options) => Launched.RunAsync(desk.Folder, Launched.Hindcast(["run", "mine.ipynb", .. options]));
}
