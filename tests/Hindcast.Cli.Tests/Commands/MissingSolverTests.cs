using Hindcast.Cli.Tests.Support;

namespace Hindcast.Cli.Tests.Commands;

public sealed class MissingSolverTests
{
    [Fact]
    public async Task Without_the_native_library_every_fuzzy_fit_says_why_and_other_models_work()
    {
        using var desk = new Desk();
        desk.WriteNotebook("solver.ipynb", "#load \"setup.csx\"", """
            var history = new History(MarketData.Simulated().Load("set").Prices[..80]);
            for (int attempt = 1; attempt <= 2; attempt++)
            {
                try { new FuzzyAutoregression(1, FuzzyDifferencing.Returns).Fit(history); }
                catch (SolverMissingException missing) { Console.WriteLine($"attempt {attempt}: {missing.Message}"); }
            }

            Console.WriteLine($"fitted {Arma.Ar(1).Fit(history) is not null}");
            """);
        (await Launched.RunAsync(desk.Folder, ToolWithoutSolver.Command("run", "solver.ipynb"))).Expect(0);
        string shown = desk.Read("out/solver.ipynb");
        Assert.Matches("attempt 1: The fuzzy models need OR-Tools.*could not be loaded", shown);
        Assert.Contains("attempt 2: The fuzzy models need", shown);
        Assert.Contains("fitted True", shown);
    }
}
