using Hindcast.Cli.Tests.Support;

namespace Hindcast.Setup.Tests;

[Collection(nameof(FreshClone))]
public sealed class JupyterLabTests(FreshClone clone)
{
    private const string Load = "#load \"setup.csx\"";

    [BrowserFact]
    public async Task Frames_charts_sweeps_and_FSharp_work_offline_and_figures_take_the_pages_width()
    {
        await using var lab = new JupyterLab();
        await lab.StartAsync(clone);
        string fsharp = Assert.Single(Manual.Examples("library.md", "fsharp"));
        string[] cells = [Load, .. LabCells.All.Select(cell => cell.Code), "var monthly = history.Prices.MonthEnds();", fsharp];
        lab.Desk.WriteNotebook("lab.ipynb", [.. cells, "#!set --value @fsharp:changes --name changes --byref\nchanges"]);
        await lab.OpenAsync("lab.ipynb");
        string[] outputs = await lab.RunAllAsync();
        Assert.All(LabCells.All.Zip(outputs[1..]), cell => Assert.Contains(cell.First.Shows, cell.Second));
        Assert.Contains("2005-02-28 to 2009-12", outputs[^1]);
        Assert.Contains("simulated", outputs[0]);

        for (int cell = 0; cell < cells.Length; cell++)
        {
            await lab.ScrollToAsync(cell);
            await lab.Tab.WaitForFunctionAsync("""
                [...document.querySelectorAll(".jp-mod-active .hindcast-plot")].every(plot =>
                  plot.querySelector(".trace path") && Math.abs(plot.querySelector(".main-svg").clientWidth - plot.clientWidth) < 2)
                """);
        }

        Assert.Equal(LabCells.Figures + 1, await lab.Browser.CountDrawnFiguresAsync());

        // The kernel itself asks for a module loader, and does without.
        Assert.All(lab.Browser.RefusedRequests, address => Assert.Contains("/require.js/", address));
    }

    [BrowserFact]
    public async Task After_a_cell_meets_its_time_limit_the_cells_that_need_it_point_to_it_and_the_kernel_goes_on()
    {
        await using var lab = new JupyterLab();
        await lab.StartAsync(clone);
        lab.Desk.WriteNotebook(
            "failing.ipynb",
            Load,
            LabCells.Endless(seconds: 3).Replace("Sweep.Over", "var swept = Sweep.Over", StringComparison.Ordinal) + ";",
            "var rows = swept.Rows;",
            "rows.Count",
            "6 * 7",
            "var broken = undefined + 1;",
            "broken + 1");
        await lab.OpenAsync("failing.ipynb");
        await lab.StartAllAsync();
        await lab.Tab.WaitForFunctionAsync("/Endless: [0-9]+ of 100,000/.test(document.querySelector('.jp-Cell progress')?.parentNode.textContent)");
        await lab.FinishAsync();

        string[] outputs = await lab.OutputsAsync();
        Assert.Matches(@"^\s*Error: .*Stopped at the time limit of 3 s", outputs[1]);
        Assert.Matches("(?s)Not run: this cell needs `swept`.*time limit", outputs[2]);
        Assert.Matches("(?s)Not run: this cell needs `rows`.*time limit", outputs[3]);
        Assert.Equal("42", outputs[4].Trim());
        Assert.Matches("(?s)Not run: this cell needs `broken`.*'undefined'", outputs[6]);
        Assert.DoesNotContain("NullReference", string.Concat(outputs));

        await lab.TypeAsync(1, "var swept = Sweep.Over(Choice.Of(\"Seed\", 1, 2)).Run(\"Score\", _ => 0);");
        await lab.StartAllAsync();
        await lab.FinishAsync();
        Assert.Equal("2", (await lab.OutputsAsync())[3].Trim());
    }

    [BrowserFact]
    public async Task The_first_cell_names_a_stand_by_and_follows_the_departures_of_later_cells()
    {
        const string StandBy = "nikkei-stooq.csv";
        string folder = Environment.GetEnvironmentVariable("HINDCAST_DATA") ?? Checkout.PathOf("..", "shared", "data");
        Assert.SkipUnless(File.Exists(Path.Combine(folder, StandBy)), $"Needs {StandBy} in the folder that HINDCAST_DATA names.");
        using var data = new Desk();
        File.Copy(Path.Combine(folder, StandBy), data.PathOf(StandBy));
        static string Table(string departure) => $"Table.Of(\"Table 1\", [1], (\"n\", n => n)).WithDepartures(\"{departure}\")";

        await using var lab = new JupyterLab();
        await lab.StartAsync(clone, ("HINDCAST_DATA", data.Folder), ("HINDCAST_CACHE", data.PathOf("cache")));
        string figure = "new Figure(\"Prices\", \"Date\", \"Yen\").Line(MarketData.Open().Load(\"nikkei\").Prices[..20])";
        lab.Desk.WriteNotebook("changed.ipynb", Load, figure, Table("seed is 2, not 1"));
        await lab.OpenAsync("changed.ipynb");
        await lab.RunAllAsync();

        var banner = lab.Tab.Locator(".jp-Cell").First;
        Assert.Contains("seed is 2, not 1", await banner.Locator(".hindcast-departure").TextContentAsync());
        Assert.Contains("stand-by takes the place of the pinned series \"nikkei\"", await banner.Locator(".hindcast-caution").First.TextContentAsync());
        Assert.Contains("STAND-BY", await lab.Tab.TextContentAsync(".hindcast-plot .annotation"));

        await lab.TypeAsync(2, Table("<b>lag</b> is 3"));
        await lab.Tab.Keyboard.PressAsync("ControlOrMeta+Enter");
        await lab.ScrollToAsync(0);
        await banner.GetByText("no verdict: <b>lag</b> is 3.").WaitForAsync();
    }
}
