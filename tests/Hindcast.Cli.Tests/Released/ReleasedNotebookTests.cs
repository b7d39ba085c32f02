using Hindcast.Cli.Notebooks;
using Hindcast.Cli.Tests.Support;

namespace Hindcast.Cli.Tests.Released;

/// <summary>The notebooks beside this file are the code cells of release 1.0.0. They are never edited.</summary>
public sealed class ReleasedNotebookTests
{
    // Every cell runs, on fewer days and draws. The ledger's tests hold the results at the papers' settings.
    private static readonly Dictionary<string, string> LessWork = new()
    {
        ["01-nikkei-bayesian-network"] = "trainFrom=2006-01-01 maxOrder=2 draws=10",
        ["02-error-nodes"] = "trainFrom=2006-01-01 maxOrder=2 draws=10 maxClusters=3 placeboTrials=3",
        ["03-set-evolution-strategy"] = "lastYear=2004 generations=40 repeats=1 manyRuns=2 rivalYears=1",
        ["04-fuzzy-ar"] = "trainFrom=1990-01-01",
        ["05-out-of-sample"] = "trainFrom=2006-01-01 scoreFrom=2009-04-01 scoreTo=2010-03-31 resamples=99",
        ["06-your-data"] = "window=250 refitEvery=100000 resamples=99",
    };

    public static TheoryData<string> Names => [.. LessWork.Keys];

    [Fact]
    public async Task Every_cell_of_the_released_notebooks_still_runs()
    {
        using var desk = new Desk();
        foreach (var (name, assignments) in LessWork)
        {
            var notebook = Released(name);
            Parameters.Override([notebook], assignments.Split(' '));
            desk.Write(name + ".ipynb", notebook.ToJson());
        }

        var result = await Launched.RunAsync(desk.Folder, Launched.Hindcast(["run", .. LessWork.Keys.Select(name => name + ".ipynb")]));

        result.Expect(0);
        Assert.All(LessWork.Keys, name => Assert.NotEmpty(ShownTables.Of(desk.PathOf($"out/{name}.ipynb"))));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Todays_notebook_takes_and_uses_every_released_parameter(string name)
    {
        var today = Notebook.Read(Checkout.PathOf("notebooks", name + ".ipynb"));
        var types = Parameters.Of(today).ToDictionary(parameter => parameter.Name, parameter => parameter.Type);
        string otherCode = string.Join('\n', today.Cells.Where(cell => cell.IsCode && !cell.Tags.Contains("parameters")).Select(cell => cell.Source));
        var released = Parameters.Of(Released(name));

        Assert.NotEmpty(released);
        Assert.All(released, parameter =>
        {
            // A type that has become nullable still takes every value that it took.
            Assert.Contains(Assert.Contains(parameter.Name, types), new[] { parameter.Type, parameter.Type + "?" });
            Assert.Matches($@"\b{parameter.Name}\b", otherCode);
        });
    }

    private static Notebook Released(string name) => Notebook.Read(Checkout.PathOf("tests", "Hindcast.Cli.Tests", "Released", name + ".ipynb"));
}
