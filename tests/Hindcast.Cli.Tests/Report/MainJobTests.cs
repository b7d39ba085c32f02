using System.Globalization;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using Hindcast.Cli.Notebooks;
using Hindcast.Cli.Tests.Support;
using Microsoft.VisualBasic.FileIO;

namespace Hindcast.Cli.Tests.Report;

public sealed class MainJobTests(MainJob job) : IClassFixture<MainJob>
{
    [Fact]
    public void Every_notebook_runs_to_its_end()
    {
        job.Result.Expect(0);
        Assert.NotEmpty(MainJob.Names);
        Assert.All(MainJob.Names, name => Assert.Contains($"{name}: done", job.Result.Error));
    }

    [RealDataTheory]
    [MemberData(nameof(MainJob.Notebooks), MemberType = typeof(MainJob))]
    public void A_committed_notebooks_tables_are_those_that_the_library_gives(string name)
    {
        string[] fresh = ShownTables.Of(job.PathOf(name + ".ipynb"));
        string difference = ShownTables.Difference(ShownTables.Of(MainJob.Committed(name)), fresh);
        Assert.NotEmpty(fresh);
        Assert.True(difference is null, $"{name} is stale; refresh it with ./hindcast run {name[..2]} --snapshot.{difference}");
    }

    [Theory]
    [MemberData(nameof(MainJob.Notebooks), MemberType = typeof(MainJob))]
    public void A_page_has_its_equations_its_links_and_every_table_as_CSV(string name)
    {
        var page = Page(name + ".html");
        Assert.Empty(page.QuerySelectorAll(".bad-math, .text a:not([href])").Select(broken => broken.TextContent));
        Assert.All(page.QuerySelectorAll("a[href^='#']"), link => Assert.NotNull(page.GetElementById(link.GetAttribute("href")[1..])));
        Assert.Equal(page.QuerySelectorAll(".output > .hindcast-table").Length, Directory.GetFiles(job.PathOf($"tables/{name}")).Length);
    }

    [RealDataFact]
    public void The_index_and_the_ledger_give_the_recorded_verdicts_on_every_paper()
    {
        var index = Page("index.html");
        var exported = Rows(job.PathOf("ledger.csv")).ToLookup(row => row["paper"], row => row["verdict"]);
        string[] claims = Directory.GetFiles(Checkout.PathOf("data", "claims"), "*.csv");
        Assert.NotEmpty(claims);
        foreach (string file in claims)
        {
            string paper = Path.GetFileNameWithoutExtension(file);
            string[] recorded = [.. Rows(file).Select(row => row["verdict"])];
            Assert.Equal(recorded, exported[paper]);
            Assert.Equal(recorded, index.QuerySelectorAll($".ledger tbody[data-paper='{paper}']").Select(row => row.GetAttribute("data-verdict")));
            Assert.Equal(
                recorded.Order(StringComparer.Ordinal),
                index.QuerySelectorAll($".counts a[data-paper='{paper}']")
                    .SelectMany(count => Enumerable.Repeat(
                        count.GetAttribute("data-verdict"), int.Parse(count.QuerySelector("b").TextContent, CultureInfo.InvariantCulture)))
                    .Order(StringComparer.Ordinal));
        }
    }

    [BrowserFact]
    public async Task With_no_network_every_figure_is_drawn_and_no_page_is_wider_than_a_phone()
    {
        await using var browser = await OfflineBrowser.StartAsync();
        await browser.Tab.SetViewportSizeAsync(390, 800);
        foreach (string name in MainJob.Names.Append("index"))
        {
            await browser.OpenAsync(job.PathOf(name + ".html"));
            int pictures = name == "index" ? 0 :
                Notebook.Read(MainJob.Committed(name)).Cells.SelectMany(cell => cell.Outputs).Count(output => output[Output.Png] is not null);
            int figures = Page(name + ".html").QuerySelectorAll(".hindcast-plot").Length;
            Assert.Equal((name, pictures > 0), (name, figures > 0));
            Assert.Equal((name, figures), (name, await browser.CountDrawnFiguresAsync()));
            Assert.Equal((name, 390), (name, await browser.Tab.EvaluateAsync<int>("document.documentElement.scrollWidth")));
        }

        Assert.Empty(browser.Errors);
        Assert.Empty(browser.RefusedRequests);
    }

    [BrowserFact]
    public async Task The_ledger_filters_by_paper_verdict_and_text()
    {
        var rows = Rows(job.PathOf("ledger.csv"));
        string paper = rows[0]["paper"];
        await using var browser = await OfflineBrowser.StartAsync();
        await browser.OpenAsync(job.PathOf("index.html"));
        var shown = browser.Tab.Locator(".ledger tbody:not([hidden])");
        Assert.Equal(rows.Count, await shown.CountAsync());

        await browser.Tab.SelectOptionAsync("[name=paper]", paper);
        Assert.Equal(rows.Count(row => row["paper"] == paper), await shown.CountAsync());

        await browser.Tab.FillAsync("[name=text]", "table 1");
        Assert.InRange(
            await shown.CountAsync(), rows.Count(row => row["paper"] == paper && row["exhibit"] == "Table 1"), rows.Count(row => row["paper"] == paper) - 1);

        await browser.Tab.FillAsync("[name=text]", "");
        await browser.Tab.SelectOptionAsync("[name=verdict]", "differs");
        Assert.Equal(rows.Count(row => row["paper"] == paper && row["verdict"] == "differs"), await shown.CountAsync());
    }

    private static List<Dictionary<string, string>> Rows(string path)
    {
        using var csv = new TextFieldParser(path) { Delimiters = [","] };
        string[] heads = csv.ReadFields();
        List<Dictionary<string, string>> rows = [];
        while (csv.ReadFields() is { } fields)
        {
            rows.Add(heads.Zip(fields).ToDictionary());
        }

        return rows;
    }

    private IHtmlDocument Page(string name) => new HtmlParser().ParseDocument(File.ReadAllText(job.PathOf(name)));
}
