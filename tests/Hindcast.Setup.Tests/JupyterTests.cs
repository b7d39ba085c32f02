using System.Text.Json.Nodes;
using Hindcast.Cli.Notebooks;
using Hindcast.Cli.Tests.Support;

namespace Hindcast.Setup.Tests;

[Collection(nameof(FreshClone))]
public sealed class JupyterTests(FreshClone clone)
{
    private string First => clone.Notebooks[0];

    [Fact]
    public async Task Every_notebook_is_valid_and_shows_the_runners_tables_under_Jupyters_client()
    {
        await clone.SetUpAsync();

        // One at a time: kernels that start together may pick the same HTTP port, and one then dies.
        foreach (string notebook in clone.Notebooks)
        {
            (await ExecuteAsync(clone.PathOf($"notebooks/{notebook}"), clone.Desk.PathOf(notebook))).Expect(0);
            await clone.AssertSameTablesAsync(clone.Desk.PathOf(notebook));
        }
    }

    [Fact]
    public async Task A_notebook_opened_before_the_build_says_what_to_run()
    {
        await clone.SetUpAsync();
        Directory.Move(clone.PathOf("artifacts/jupyter"), clone.PathOf("artifacts/aside"));
        var result = await ExecuteAsync(clone.PathOf($"notebooks/{First}"), clone.Desk.PathOf("early.ipynb"));
        Directory.Move(clone.PathOf("artifacts/aside"), clone.PathOf("artifacts/jupyter"));
        result.Expect(1);
        var first = Notebook.Read(clone.Desk.PathOf("early.ipynb")).Cells.First(cell => cell.IsCode);
        Assert.Contains("to build Hindcast, run environment/setup.sh", string.Concat(first.Outputs.Select(output => output.Text)));
    }

    [Theory]
    [InlineData("notebooks/setup.csx", "the cell failed")]
    [InlineData("environment/kernels/.net-csharp/kernel.json", "The kernel did not answer")]
    public async Task Set_ups_trial_of_a_cell_says_what_failed(string file, string message)
    {
        await clone.SetUpAsync();
        string whole = File.ReadAllText(clone.PathOf(file));
        File.WriteAllText(clone.PathOf(file), whole.Replace("artifacts/", "nowhere/"));
        var trial = await RunPythonAsync("environment/try_kernel.py");
        File.WriteAllText(clone.PathOf(file), whole);
        Assert.Contains(message, trial.Expect(1).Error);
    }

    [Fact]
    public async Task The_library_can_be_built_again_while_a_kernel_is_open()
    {
        await clone.SetUpAsync();
        using var desk = new Desk();
        string notebook = desk.WriteNotebook(
            "open.ipynb",
            $"#load \"{clone.PathOf("notebooks/setup.csx")}\"",
            """
            string library = typeof(Hindcast.HindcastException).Assembly.Location;
            using (var held = System.IO.File.Open(library, System.IO.FileMode.Open, System.IO.FileAccess.Read, System.IO.FileShare.None))
            {
                System.IO.File.WriteAllText("open", "");
                while (!System.IO.File.Exists("rebuilt")) await Task.Delay(100);
            }
            """,
            "new Hindcast.Display.Figure(\"Still working\", \"x\", \"y\").Line(\"a\", new[] { 1, 2 }, [3, 4])");
        var execution = ExecuteAsync(notebook, desk.PathOf("done.ipynb"));
        await Launched.WaitUntilAsync(() => execution.IsCompleted || File.Exists(desk.PathOf("open")), "the kernel is open");

        File.SetLastWriteTimeUtc(clone.PathOf("lib/Hindcast/HindcastException.cs"), DateTime.UtcNow);
        var rebuild = await clone.RunAsync(clone.PathOf("environment/setup.sh"));
        desk.Write("rebuilt", "");

        (await execution).Expect(0);
        rebuild.Expect(0);
        Assert.Contains("Plotly.newPlot", Notebook.Read(desk.PathOf("done.ipynb")).Cells[2].Outputs.Single()[Output.Html]);

        // The launcher builds for the touched file now, so that its own tests find it settled.
        (await clone.RunAsync(clone.PathOf("hindcast"), "--version")).Expect(0);
    }

    [BrowserFact]
    public async Task In_the_classic_Notebook_a_changed_parameter_gives_figures_with_no_network()
    {
        await clone.SetUpAsync();
        using var home = new Desk();
        using var server = new Launched(
            clone.Root,
            [clone.PathOf("environment/jupyter.sh"), "--no-browser", "--ip=127.0.0.1"],
            [.. FreshClone.Data, ("JUPYTER_RUNTIME_DIR", home.Folder), ("JUPYTER_DATA_DIR", home.Folder), ("JUPYTER_CONFIG_DIR", home.Folder)]);
        await Launched.WaitUntilAsync(() => server.HasExited || Directory.GetFiles(home.Folder, "*server-*-open.html").Length > 0, "Jupyter listens");
        var address = JsonNode.Parse(await File.ReadAllTextAsync(Directory.GetFiles(home.Folder, "*server-*.json").Single()));
        Assert.NotEmpty((string)address["token"]);

        await using var browser = await OfflineBrowser.StartAsync();
        var tab = browser.Tab;
        await tab.GotoAsync($"{address["url"]}notebooks/{First}?token={address["token"]}");
        await tab.WaitForFunctionAsync("window.Jupyter?.notebook?.kernel?.info_reply?.language_info");
        await tab.EvaluateAsync("""
            () => {
              Jupyter.notebook.set_autosave_interval(0);
              Jupyter.notebook.clear_all_output();
              const cell = Jupyter.notebook.get_cells().find(cell => cell.metadata.tags?.includes("parameters"));
              cell.set_text(cell.get_text().replace(/(int \w*[sS]eed\w* = )\d+/, (_, declaration) => declaration + "424242"));
            }
            """);
        Assert.Contains("424242", await tab.EvaluateAsync<string>("Jupyter.notebook.get_cells().map(cell => cell.get_text()).join()"));
        await tab.ClickAsync("#cellmenu a.dropdown-toggle, a#celllink");
        await tab.ClickAsync("#run_all_cells a");
        await tab.WaitForFunctionAsync("Jupyter.notebook.get_cells().every(cell => cell.cell_type !== 'code' || Number.isInteger(cell.input_prompt_number))");
        await tab.WaitForFunctionAsync("!Jupyter.notebook.kernel_busy");

        int figures = await tab.Locator(".hindcast-plot").CountAsync();
        Assert.True(figures > 0);
        Assert.Equal(figures, await browser.CountDrawnFiguresAsync());
        Assert.Empty(await tab.Locator(".output_error, .js-error").AllTextContentsAsync());
        Assert.Contains("Verdicts are given only at the paper's settings", string.Concat(await tab.Locator(".hindcast-table").AllTextContentsAsync()));
    }

    private Task<Finished> ExecuteAsync(string notebook, string executed) =>
        RunPythonAsync(Checkout.PathOf("tests", "Hindcast.Setup.Tests", "execute.py"), notebook, executed);

    // The client is Debian's, which only Debian's own Python sees.
    private Task<Finished> RunPythonAsync(params string[] arguments) =>
        Launched.RunAsync(clone.Root, ["/usr/bin/python3", .. arguments], [.. FreshClone.Data, ("JUPYTER_PATH", clone.PathOf("environment"))]);
}
