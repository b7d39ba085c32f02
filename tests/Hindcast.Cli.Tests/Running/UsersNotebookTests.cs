using AngleSharp.Html.Parser;
using Hindcast.Cli.Notebooks;
using Hindcast.Cli.Tests.Support;

namespace Hindcast.Cli.Tests.Running;

/// <summary>One run of a user's own notebook, outside the checkout, on a file of theirs and the simulated market.</summary>
public sealed class UsersRun : IAsyncLifetime
{
    internal const string Label = "</script><img src=x onerror=\"window.ran=1\">\"; Environment.Exit(3); //\n#!html\n@input:x $x$";

    internal Desk Desk { get; } = new();

    internal string Before { get; private set; }

    internal Finished Result { get; private set; }

    internal IReadOnlyList<Cell> Cells { get; private set; }

    public async ValueTask InitializeAsync()
    {
        Desk.Write("my prices.csv", "Date,Close\n2020-01-13,7654.25\n2020-01-14,7655.25\n2020-01-15,7656.25\n");
        Desk.Write("work/helper.csx", "int Twice(int n) => 2 * n;");
        string[] cells =
        [
            "# Mine\n\nSee [the helper](helper.csx), [this](mine.ipynb#mine) and [nothing](absent.md).",
            "#load \"setup.csx\"\n#load \"helper.csx\"\nusing Hindcast.Data;\nusing Hindcast.Display;\nusing Hindcast.Series;",
            "// parameters\nstring file = \"nikkei\";\nstring label = \"plain\";\nint seed = 21;",
            """
            var own = MarketData.Open().Load(file);
            var history = new History(own.Prices);
            object[] values = [own, own.Prices, history, new[] { own.Prices }, new { own.Prices }, (history, 1),
                new Dictionary<int, History> { [1] = history }];
            foreach (var value in values) { value.Display(); value.Display("text/plain"); }
            """,
            """
            Console.WriteLine(label);
            label.Display();
            label.DisplayAs("text/markdown");
            new Table(label, [label], [[label], ["=1+1"]]).Display();
            new Figure(label, label, label).Line(MarketData.Simulated().Load("set").Prices[..5].Named(label))
            """,
            "#!value --name pasted\nDate,Close\n2020-01-01,5",
            "#!set --value @value:pasted --name pasted\n$\"{pasted.Split('\\n')[1]} {Twice(seed)}\"",
            "#!html\n<b id=\"mine\">bold</b>",
            "var status = \"working\".Display();\nstatus.Update(\"nearly\");\nstatus.Update(\"finished\");",
            "## Findings\n\nNo model wins.",
        ];
        string[] edited = [.. cells, "// yours\nIForecaster[] yours = [new NoChange()];"];
        Before = File.ReadAllText(Desk.WriteEdited("work/mine.ipynb", [.. cells, "// yours\nIForecaster[] yours = [];"], edited));
        Result = (await Launched.RunAsync(Desk.Folder, Launched.Hindcast("run", "work/mine.ipynb",
            "-p", "file=my prices.csv", "-p", $"label={Label}"))).Expect(0);
        Cells = Notebook.Read(Desk.PathOf("out/mine.ipynb")).Cells;
    }

    public ValueTask DisposeAsync()
    {
        Desk.Dispose();
        return ValueTask.CompletedTask;
    }
}

public sealed class UsersNotebookTests(UsersRun run) : IClassFixture<UsersRun>
{
    [Fact]
    public void The_input_is_left_alone_and_only_the_report_is_printed()
    {
        Assert.Equal(run.Before, run.Desk.Read("work/mine.ipynb"));
        Assert.EndsWith(Path.Combine("out", "index.html"), Assert.Single(run.Result.Out.Trim().Split('\n')));
    }

    [Fact]
    public void A_relative_path_is_found_from_the_users_folder_and_its_prices_are_never_shown()
    {
        Assert.Contains("2020-01-13 to 2020-01-15", run.Cells[4].Outputs[0][Output.Html]);
        Assert.Equal(14, run.Cells[4].Outputs.Count);
        Assert.DoesNotMatch(@"765[456]\.25", run.Desk.Read("out/mine.ipynb"));
    }

    [Fact]
    public void A_parameter_arrives_as_it_was_typed() => Assert.Equal(UsersRun.Label, run.Cells[5].Outputs[1][Output.Plain]);

    [Fact]
    public void Value_and_html_cells_and_updated_displays_work()
    {
        Assert.Equal("2020-01-01,5 42", run.Cells[7].Outputs.Single()[Output.Plain]);
        Assert.Equal("<b id=\"mine\">bold</b>", run.Cells[8].Outputs.Single()[Output.Html]);
        Assert.Equal("finished", run.Cells[9].Outputs[^1][Output.Plain]);
        Assert.DoesNotContain(run.Cells[9].Outputs, output => output[Output.Plain] == "nearly");
    }

    [Theory]
    [InlineData("out/mine.html")]
    [InlineData("out/index.html")]
    public void Each_page_records_the_run_and_keeps_text_as_text(string name)
    {
        var page = new HtmlParser().ParseDocument(run.Desk.Read(name));
        string record = page.QuerySelector(".provenance").TextContent;
        Assert.Matches("Commit([0-9a-f]{40}|unknown)", record);
        Assert.Matches("my prices.csv[0-9a-f]{64}", record);
        Assert.Contains("seed21", record);
        Assert.Contains("<img src=x", record);
        Assert.Empty(page.QuerySelectorAll("img"));
        Assert.Contains("simulated", page.QuerySelector(".warning").TextContent);
    }

    [Fact]
    public void With_no_ledger_the_page_still_opens_with_what_differs_and_folds_its_findings()
    {
        var page = new HtmlParser().ParseDocument(run.Desk.Read("out/mine.html"));
        string[] differences = [.. page.QuerySelectorAll("main > .changed li").Select(item => item.TextContent)];
        Assert.Equal(["file", "label"], differences[..2].Select(difference => difference.Split(" is ")[0]));
        Assert.Equal(["yours is [new NoChange()], from an edited cell", "simulated series: set"], differences[2..]);
        Assert.Contains("No model wins.", page.QuerySelector("details.findings:not([open])").TextContent);
    }

    [Fact]
    public void Links_lead_from_the_report_to_what_they_named() => Assert.Equal(
        ["../work/helper.csx", "mine.html#mine", null],
        new HtmlParser().ParseDocument(run.Desk.Read("out/mine.html")).QuerySelectorAll(".text a").Select(link => link.GetAttribute("href")));

    [Fact]
    public void Tables_are_exported_under_plain_names_and_without_formulas()
    {
        string path = Directory.GetFiles(run.Desk.PathOf("out/tables/mine")).Order(StringComparer.Ordinal).Last();
        Assert.Matches("^[0-9]+-script-img[a-z0-9-]+.csv$", Path.GetFileName(path));
        Assert.Contains("'=1+1", File.ReadAllText(path));
    }

    [BrowserFact]
    public async Task In_a_browser_no_text_runs_and_the_figure_is_marked_as_simulated()
    {
        await using var browser = await OfflineBrowser.StartAsync();
        await browser.OpenAsync(run.Desk.PathOf("out/mine.html"));
        await browser.Tab.WaitForSelectorAsync(".hindcast-plot .annotation");

        Assert.Contains("SIMULATED", await browser.Tab.TextContentAsync(".hindcast-plot .annotation"));
        Assert.False(await browser.Tab.EvaluateAsync<bool>("'ran' in window || document.images.length > 0"));
        Assert.Empty(browser.Errors);
    }
}
