using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using Hindcast.Cli.Running;
using Hindcast.Cli.Tests.Support;

namespace Hindcast.Cli.Tests.Report;

/// <summary>A notebook whose prose states a paper's findings, run at another order than the paper's.</summary>
public sealed class ChangedRun : IAsyncLifetime
{
    internal Desk Desk { get; } = new();

    internal NotebookRun Run { get; private set; }

    public async ValueTask InitializeAsync()
    {
        string path = Desk.WriteNotebook(
            "changed.ipynb",
            "# A paper\n\nIts claim.",
            "## Findings\n\nOf the printed results, 104 match.",
            "#load \"setup.csx\"",
            "// parameters\nint order = 2;\nint trials = 5;\nint seed = 1;",
            "var study = new FuzzyArStudy(MarketData.Open(), new FuzzyArSettings { Order = order });\nstudy.Ledger",
            "Table.Of(\"Six days\", [1], (\"RMSE\", _ => 0)).WithCautions(\"Counted on <b>six</b> days.\")",
            "new Figure(\"Prices\", \"Date\", \"Price\").Line(study.Training.Prices)",
            """
            var log = typeof(Ledger).Assembly.GetType("Hindcast.Papers.ResultLog");
            log.GetMethod("Put").Invoke(null, ["gain", new { From = new DateOnly(2009, 1, 5), Skills = new[] { 0.1 + 0.2, double.NaN } }]);
            """);
        Run = (await InProcess.RunAsync(Desk, browser: null, path, "-p", "order=3", "-p", "trials=6", "-p", "seed=1"))[0];
        Assert.Null(Run.Problem);
    }

    public ValueTask DisposeAsync()
    {
        Desk.Dispose();
        return ValueTask.CompletedTask;
    }
}

public sealed class ChangedRunTests(ChangedRun changed) : IClassFixture<ChangedRun>
{
    [Fact]
    public void The_page_opens_with_each_difference_once_and_with_its_cautions()
    {
        var notice = Page("out/changed.html").QuerySelector("main > h1 ~ .changed");
        string[] differences = [.. notice.QuerySelectorAll("li").Select(item => item.TextContent)];

        Assert.Contains("no verdict", notice.TextContent);
        Assert.Single(differences, difference => difference == "order is 3, not 2");
        Assert.Contains("trials is 6, not 5", differences);
        Assert.DoesNotContain("seed", notice.TextContent);
        Assert.Contains("Counted on <b>six</b> days.", notice.ParentElement.QuerySelectorAll("main > .warning").Select(warning => warning.TextContent));
    }

    [Fact]
    public void The_papers_findings_are_folded_under_their_heading()
    {
        var page = Page("out/changed.html");
        var fold = Assert.Single(page.QuerySelectorAll("h2#findings + details.findings:not([open])"));
        Assert.Matches("(?s)at the paper's settings, not this run.*104 match", fold.TextContent);

        fold.Remove();
        Assert.DoesNotContain("104 match", page.Body.TextContent);
        Assert.Contains("Its claim.", page.Body.TextContent);
    }

    [Fact]
    public void The_index_says_what_differs_and_gives_no_verdict()
    {
        var index = Page("out/index.html");
        Assert.Contains("order is 3, not 2", index.QuerySelector(".changed").TextContent);
        Assert.NotEmpty(index.QuerySelectorAll(".ledger tbody"));
        Assert.Empty(index.QuerySelectorAll(".ledger .badge, .counts, .bar, .causes"));
        Assert.Contains("recorded, not recomputed", index.QuerySelector("#conclusions + .recorded").TextContent);
        Assert.Null(Page("out/changed.html").QuerySelector(".graded"));
    }

    [Fact]
    public void Without_a_browser_a_shareable_page_says_why_a_figure_is_left_out() =>
        Assert.Contains("No browser was found", Page("shareable/changed.html").QuerySelector("#prices .left-out").TextContent);

    [Fact]
    public void A_result_reaches_the_report_from_the_kernel_to_the_last_bit()
    {
        var gain = changed.Run.Result<Gain>("gain");
        Assert.Equal(new DateOnly(2009, 1, 5), gain.From);
        Assert.Equal([0.1 + 0.2, double.NaN], gain.Skills);
        Assert.Null(changed.Run.Result<Gain>("loss"));
    }

    private IHtmlDocument Page(string name) => new HtmlParser().ParseDocument(changed.Desk.Read(name));

    public sealed record Gain(DateOnly From, double[] Skills);
}
