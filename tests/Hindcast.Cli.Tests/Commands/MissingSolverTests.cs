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

    [RealDataFact]
    public async Task Without_it_check_says_why_the_fuzzy_results_were_not_run_and_still_judges_another_paper()
    {
        using var desk = new Desk();
        var check = (await Launched.RunAsync(desk.Folder, ToolWithoutSolver.Command("check", "fuzzy-ar", "nikkei-bn"))).Expect(1);
        Assert.Matches("fuzzy-ar.*not run.*need OR-Tools", check.Error);
        Assert.DoesNotMatch("nikkei-bn|Exception", check.Error);
        Assert.Contains("nikkei-bn", check.Out);
    }

    [Fact]
    public async Task Without_it_the_fuzzy_papers_notebook_runs_to_its_end_and_gives_the_cause()
    {
        using var desk = new Desk();
        (await Launched.RunAsync(desk.Folder, ToolWithoutSolver.Command("run", "04"))).Expect(0);
        string page = File.ReadAllText(Directory.GetFiles(desk.PathOf("out"), "04-*.html").Single());
        Assert.Contains("native library could not be loaded", page);
    }
}
