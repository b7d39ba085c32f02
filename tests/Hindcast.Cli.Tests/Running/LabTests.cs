using AngleSharp.Html.Parser;
using Hindcast.Cli.Notebooks;
using Hindcast.Cli.Tests.Support;

namespace Hindcast.Cli.Tests.Running;

/// <summary>One run of a researcher's notebook, on more threads than there are cores, whose last cell meets its time limit.</summary>
public sealed class LabRun : IAsyncLifetime
{
    internal Desk Desk { get; } = new();

    internal Finished Result { get; private set; }

    internal IReadOnlyList<Cell> Cells { get; private set; }

    public async ValueTask InitializeAsync()
    {
        Desk.WriteNotebook("lab.ipynb", ["#load \"setup.csx\"", .. LabCells.All.Select(cell => cell.Code), LabCells.Endless(seconds: 1)]);
        Result = await Launched.RunAsync(Desk.Folder, Launched.Hindcast("run", "lab.ipynb"), ("DOTNET_PROCESSOR_COUNT", "7"));
        Cells = Notebook.Read(Desk.PathOf("out/lab.ipynb")).Cells;
    }

    public ValueTask DisposeAsync()
    {
        Desk.Dispose();
        return ValueTask.CompletedTask;
    }
}

public sealed class LabTests(LabRun run) : IClassFixture<LabRun>
{
    [Fact]
    public void Frames_charts_sweeps_and_networks_show_as_short_exhibits() => Assert.All(LabCells.All, expected =>
    {
        string html = run.Cells.Single(cell => cell.Source == expected.Code).Outputs.Single()[Output.Html];
        var page = new HtmlParser().ParseDocument(html);
        Assert.Contains(expected.Shows, page.Body.TextContent);
        Assert.NotNull(page.QuerySelector(".hindcast-table, .hindcast-plot"));
        Assert.InRange(html.Length, 1, 15_000);
    });

    [Fact]
    public void A_cell_stops_at_the_notebooks_time_limit() => Assert.Contains("Stopped at the time limit of 1 s.", run.Result.Error);

    [Fact]
    public async Task A_sweep_gives_the_same_digits_on_one_core()
    {
        using var desk = new Desk();
        desk.WriteNotebook("lab.ipynb", "#load \"setup.csx\"", LabCells.All[0].Code, LabCells.Sweep);
        (await Launched.RunAsync(desk.Folder, Launched.Hindcast("run", "lab.ipynb"), ("DOTNET_PROCESSOR_COUNT", "1"))).Expect(0);

        static string Exported(Desk desk) => File.ReadAllText(Directory.GetFiles(desk.PathOf("out/tables/lab"), "*readings.csv").Single());
        Assert.Matches(@"Ward,2,[0-9]\.[0-9]{10}", Exported(desk));
        Assert.Equal(Exported(desk), Exported(run.Desk));
    }

    [BrowserFact]
    public async Task The_curve_and_the_charts_draw_offline_and_fit_a_phone()
    {
        await using var browser = await OfflineBrowser.StartAsync();
        await browser.Tab.SetViewportSizeAsync(375, 700);
        await browser.OpenAsync(run.Desk.PathOf("out/lab.html"));
        await browser.Tab.WaitForFunctionAsync($"document.querySelectorAll('.hindcast-plot:has(.trace path)').length === {LabCells.Figures}");

        Assert.True(await browser.Tab.EvaluateAsync<bool>(
            "[...document.querySelectorAll('.hindcast-plot .main-svg')].every(svg => svg.getBoundingClientRect().right <= innerWidth)"));
        Assert.Empty(browser.RefusedRequests);
        Assert.Empty(browser.Errors);
    }
}
