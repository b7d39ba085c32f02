using System.Globalization;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using Hindcast.Cli.Kernels;
using Hindcast.Cli.Tests.Support;
using Hindcast.Data;
using Hindcast.Papers.Conclusions;
using Microsoft.Playwright;
using Microsoft.VisualBasic.FileIO;

namespace Hindcast.Cli.Tests.Report;

public sealed class MainJobTests(MainJob job) : IClassFixture<MainJob>
{
    [Fact]
    public void Every_notebook_runs_to_its_end()
    {
        Assert.NotEmpty(MainJob.Names);
        Assert.Equal(MainJob.Names, job.Runs.Select(run => run.Notebook.Name));
        Assert.All(job.Runs, run => Assert.True(run.Ending == Ending.Succeeded, $"{run.Notebook.Name}, {run.Problem}"));
    }

    [MarketsFact]
    public void At_the_papers_settings_no_page_sets_its_findings_apart() =>
        Assert.All(MainJob.Names.Append("index"), name => Assert.Empty(Page(name + ".html").QuerySelectorAll(".changed, .findings")));

    [Fact]
    public void The_index_grades_the_claims_from_the_notebooks_own_results_or_else_labels_the_record()
    {
        var index = Page("index.html");
        var recorded = GradedClaims.Recorded("").Conclusions.SelectMany(each => each.Grades()).Select(each => each.Grade.Answer.Word());
        bool lacksSeries = RealData.WhyAbsentWith(MarketData.AllKeys) is not null;

        Assert.Equal(recorded, index.QuerySelectorAll(".graded a > .badge").Select(answer => answer.TextContent));
        Assert.Equal(lacksSeries, index.QuerySelector(".recorded") is not null);
        Assert.NotEmpty(index.QuerySelectorAll(".evidence a[href^='code/']"));
    }

    [Fact]
    public void No_file_of_the_shareable_report_holds_a_series_though_the_other_report_does()
    {
        var series = job.Runs.SelectMany(run => run.Series).DistinctBy(loaded => loaded.Fingerprint).Select(loaded => loaded.Prices).ToList();
        Assert.Contains(MainJob.Names[0] + ".html", SeriesSearch.FilesHolding(job.PathOf(""), series));
        Assert.Empty(SeriesSearch.FilesHolding(job.Shareable, series));
    }

    [Fact]
    public void The_shareable_report_keeps_every_result_of_the_ledger()
    {
        Assert.Equal(File.ReadAllText(job.PathOf("ledger.csv")), File.ReadAllText(Path.Combine(job.Shareable, "ledger.csv")));
        Assert.All(MainJob.Names, name => Assert.Equal(
            Page(name + ".html").QuerySelectorAll(".to-ledger").Length,
            Page(Path.Combine(job.Shareable, name + ".html")).QuerySelectorAll(".to-ledger").Length));
    }

    [Fact]
    public void Every_link_within_the_report_leads_to_a_file_and_an_anchor()
    {
        var pages = Directory.GetFiles(job.Shareable, "*.html", System.IO.SearchOption.AllDirectories).ToDictionary(path => path, Page);
        var ids = pages.ToDictionary(page => page.Key, page => page.Value.QuerySelectorAll("[id]").CountBy(element => element.Id).ToDictionary());
        Assert.Empty(ids.SelectMany(page => page.Value.Where(id => id.Value > 1).Select(id => $"{page.Key} repeats {id.Key}")));
        var broken =
            from page in pages
            from link in page.Value.QuerySelectorAll("a[href]")
            let target = new Uri(new Uri(new Uri(page.Key).AbsoluteUri), link.GetAttribute("href"))
            let anchor = Uri.UnescapeDataString(target.Fragment.TrimStart('#'))
            where target.IsFile && !(anchor == "" ? File.Exists(target.LocalPath) : ids.GetValueOrDefault(target.LocalPath)?.ContainsKey(anchor) == true)
            select $"{Path.GetFileName(page.Key)}: {link.GetAttribute("href")}";
        Assert.Empty(broken);
    }

    [MarketsTheory]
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

    [MarketsFact]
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
    public async Task With_no_network_every_figure_is_drawn_and_no_page_is_wider_than_a_phone_a_laptop_or_paper()
    {
        await using var browser = await OfflineBrowser.StartAsync();
        await browser.Tab.SetViewportSizeAsync(390, 800);
        foreach (string name in MainJob.Names.Append("index"))
        {
            await browser.OpenAsync(job.PathOf(name + ".html"));
            int figures = Page(name + ".html").QuerySelectorAll(".hindcast-plot").Length;
            Assert.True(figures > 0, $"{name} has no figure.");
            Assert.Equal((name, figures), (name, await browser.CountDrawnFiguresAsync()));
            Assert.Equal((name, 390), (name, await browser.Tab.EvaluateAsync<int>("document.documentElement.scrollWidth")));

            await browser.Tab.SetViewportSizeAsync(1280, 800);
            Assert.Equal((name, 1280), (name, await browser.Tab.EvaluateAsync<int>("document.documentElement.scrollWidth")));

            // A4, less its margins.
            await browser.Tab.SetViewportSizeAsync(680, 800);
            await browser.Tab.EmulateMediaAsync(new() { Media = Media.Print });
            await browser.Tab.EvaluateAsync("dispatchEvent(new Event('beforeprint'))");
            Assert.Equal((name, 680), (name, await browser.Tab.EvaluateAsync<int>("document.documentElement.scrollWidth")));
            Assert.Equal(0, await browser.Tab.Locator(".hindcast-fold:not([open])").CountAsync());
            await browser.Tab.EmulateMediaAsync(new() { Media = Media.Screen });
            await browser.Tab.SetViewportSizeAsync(390, 800);
        }

        Assert.Empty(browser.Errors);
        Assert.Empty(browser.RefusedRequests);
    }

    [BrowserFact]
    public async Task The_ledger_filters_by_paper_verdict_cause_and_text_and_links_lead_on_to_the_code()
    {
        var rows = Rows(job.PathOf("ledger.csv"));
        string paper = rows[0]["paper"];
        await using var browser = await OfflineBrowser.StartAsync();
        await browser.OpenAsync(job.PathOf("index.html"));
        var shown = browser.Tab.Locator(".ledger tbody:not([hidden])");
        Assert.Equal(rows.Count, await shown.CountAsync());

        // On paper the ledger shows only what a filter chose.
        Assert.False(await IsPrintedAsync(browser.Tab, ".ledger"));
        await browser.Tab.SelectOptionAsync("[name=paper]", paper);
        Assert.Equal(rows.Count(row => row["paper"] == paper), await shown.CountAsync());
        Assert.True(await IsPrintedAsync(browser.Tab, ".ledger"));

        await browser.Tab.FillAsync("[name=text]", "table 1");
        Assert.InRange(
            await shown.CountAsync(), rows.Count(row => row["paper"] == paper && row["exhibit"] == "Table 1"), rows.Count(row => row["paper"] == paper) - 1);

        await browser.Tab.FillAsync("[name=text]", "");
        await browser.Tab.SelectOptionAsync("[name=verdict]", "differs");
        Assert.Equal(rows.Count(row => row["paper"] == paper && row["verdict"] == "differs"), await shown.CountAsync());

        // Without the real series no row has a cause.
        if (rows.Find(row => row["cause"] != "")?["cause"] is { } cause)
        {
            await browser.Tab.Locator(".causes tr", new() { HasText = cause }).Locator("a").First.ClickAsync();
            await browser.Tab.WaitForURLAsync("**/index.html?cause=*");
            Assert.Equal(rows.Count(row => row["cause"] == cause), await shown.CountAsync());
            await browser.Tab.SelectOptionAsync("[name=cause]", "");
        }

        await browser.Tab.GotoAsync(new Uri(job.PathOf("index.html")).AbsoluteUri + "#nikkei-bn.table-4.bn2.rmse");
        await browser.Tab.ClickAsync("tbody:target .aside a");
        await browser.Tab.WaitForURLAsync("**/01-nikkei-bayesian-network.html#table-4");
        await browser.Tab.ClickAsync("#table-4 .to-ledger a");
        await browser.Tab.WaitForURLAsync("**/index.html?*");
        Assert.Equal(rows.Count(row => row["paper"] == "nikkei-bn" && row["exhibit"] == "Table 4"), await shown.CountAsync());

        await browser.Tab.GoBackAsync();
        await browser.Tab.Locator(".source a", new() { HasText = "WardClustering" }).First.ClickAsync();
        Assert.Contains("Ward", await browser.Tab.TextContentAsync("h2#WardClustering + .source"));
        Assert.Empty(browser.Errors);
    }

    private static async Task<bool> IsPrintedAsync(IPage tab, string selector)
    {
        await tab.EmulateMediaAsync(new() { Media = Media.Print });
        bool isVisible = await tab.IsVisibleAsync(selector);
        await tab.EmulateMediaAsync(new() { Media = Media.Screen });
        return isVisible;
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
