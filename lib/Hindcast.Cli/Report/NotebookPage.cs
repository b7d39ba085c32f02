using System.Text;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Hindcast.Cli.Kernels;
using Hindcast.Cli.Notebooks;
using Hindcast.Cli.Running;
using Hindcast.Papers;
using static Hindcast.Cli.Report.Layout;

namespace Hindcast.Cli.Report;

/// <summary>An executed notebook as an article.</summary>
internal sealed partial class NotebookPage
{
    private const string FindingsTag = "findings";

    private readonly Links links;
    private readonly CodePages code;
    private readonly StringBuilder contents = new();
    private readonly Anchors anchors = new("contents", "hide-code", "claims", "the-code", "provenance");
    private readonly Dictionary<(Paper, string), string> tableOfExhibit = [];
    private readonly string introduction;
    private readonly string article;
    private IElement? title;

    public NotebookPage(NotebookRun run, Links links, CodePages code)
    {
        Run = run;
        this.links = links;
        this.code = code;
        var cells = run.Notebook.Cells.Where(cell => !string.IsNullOrWhiteSpace(cell.Source));
        string[] parts = [.. cells.Select(cell => cell.IsMarkdown ? Text(cell) : Code(cell))];
        int introductory = cells.Take(1).Count(cell => cell.IsMarkdown);
        introduction = string.Concat(parts[..introductory]);
        article = string.Join('\n', parts[introductory..]);
    }

    public NotebookRun Run { get; }

    /// <summary>The page's file in the report.</summary>
    public string Name => ReportFolder.PageName(Run.Notebook);

    /// <summary>The notebook's first heading, or else its name.</summary>
    public string Title => title?.TextContent ?? Run.Notebook.Name;

    /// <summary>The address of the table that shows a paper's exhibit, or of the page if none does.</summary>
    public string AddressOf(Paper paper, string exhibit) => AddressOf(tableOfExhibit.GetValueOrDefault((paper, exhibit), ""));

    /// <summary>The address of a heading, an exhibit or a tagged cell, or of the page if it has no such anchor.</summary>
    public string AddressOf(string anchor) => Href(Name) + (anchors.Has(anchor) ? $"#{Uri.EscapeDataString(anchor)}" : "");

    /// <param name="opening">What follows the notebook's first text, which names the paper and explains its terms.</param>
    /// <param name="isShareable">Whether the run's series were taken out.</param>
    public string ToHtml(IReadOnlyList<Section> opening, bool isShareable)
    {
        var provenance = Provenance.Of([Run], isShareable);
        Section[] closing = [code.SectionOf(Run.Notebook), provenance with { Html = provenance.Html + Downloads() }];
        string entries = string.Concat([.. opening.Select(section => section.Entry), contents.ToString(), .. closing.Select(section => section.Entry)]);
        return Frame(Title, entries, $"""
            <label class="switch"><input type="checkbox" id="hide-code"> Hide the code</label>
            {title?.OuterHtml ?? $"<h1>{Escape(Title)}</h1>"}
            {Notices.OnPage(Run)}
            {introduction}
            {string.Concat(opening.Select(section => section.ToHtml()))}
            {article}
            {string.Concat(closing.Select(section => section.ToHtml()))}
            """);
    }

    private static IElement Parse(string html) => new HtmlParser().ParseDocument("<body>" + html).Body!;

    // The headings that open the cell stay in view, so that the page keeps its outline.
    private static string SetApart(IElement text)
    {
        var headings = text.Children.TakeWhile(element => element.Matches("h1, h2, h3, h4")).ToList();
        headings.ForEach(heading => heading.Remove());
        string fold = $"<details class=\"findings\"><summary>Findings at the paper's settings, not this run</summary>{text.InnerHtml}</details>";
        return string.Concat(headings.Select(heading => heading.OuterHtml)) + (string.IsNullOrWhiteSpace(text.InnerHtml) ? "" : fold);
    }

    // Twin papers number their exhibits differently, so the name in a title is not enough: the printed values must be there too.
    private static IEnumerable<string> ExhibitsIn(LedgerRecord ledger, string title, HashSet<string> values) =>
        from exhibit in ledger.Rows.GroupBy(row => row.Exhibit)
        where Regex.IsMatch(title, $@"\b{Regex.Escape(exhibit.Key)}(?!\w|\.[0-9])")
        where 2 * exhibit.Count(row => values.Contains(row.Printed)) > exhibit.Count()
        select exhibit.Key;

    [GeneratedRegex(@"[^\w\- ]")]
    private static partial Regex Punctuation();

    [GeneratedRegex(@"^Table [0-9]+")]
    private static partial Regex NumberedTable();

    private string Downloads()
    {
        string[] tables = [.. Run.Tables.Index().Select(table => Link(ReportFolder.TablePath(Run, table.Index), table.Item.Title))];
        return $"<p class=\"downloads\">Download {Link(Run.Notebook.Name + ".ipynb", "the executed notebook")}.</p>"
            + (tables.Length > 0 ? $"<details class=\"downloads\"><summary>The tables as CSV</summary>{List(tables)}</details>" : "");
    }

    private string Text(Cell cell)
    {
        var text = Parse(Prose.OfCell(cell.Source));
        links.Mend(text, Run.Notebook, cell);
        foreach (var heading in text.QuerySelectorAll("h1, h2, h3"))
        {
            RegisterHeading(heading);
        }

        bool isAboutAnotherRun = cell.Tags.Contains(FindingsTag) && !Run.IsAtPapersSettings;
        return $"<div class=\"text\">{(isAboutAnotherRun ? SetApart(text) : text.InnerHtml)}</div>";
    }

    // Headings get the anchors that GitHub gives them.
    private void RegisterHeading(IElement heading)
    {
        heading.Id = anchors.Take(Punctuation().Replace(heading.TextContent.Trim().ToLowerInvariant(), "").Replace(' ', '-'));
        if (heading.LocalName == "h1" && title is null)
        {
            title = heading;
            heading.Remove();
            return;
        }

        string entry = Entry(heading.Id, heading.QuerySelector("a") is null ? heading.InnerHtml : Escape(heading.TextContent));
        contents.Append(heading.LocalName == "h3" ? $"<li><ol>{entry}</ol></li>" : entry);
    }

    private string Code(Cell cell)
    {
        string id = cell.Tags is [{ } tag, ..] ? $" id=\"{Escape(anchors.Take($"cell-{tag}"))}\"" : "";
        var outputs = cell.Outputs.Select(output => $"<div class=\"output\">{WithExhibitsRegistered(CellHtml.Of(output))}</div>");
        return $"<div class=\"cell\"{id}>{CellHtml.Source(cell, code)}{string.Concat(outputs)}</div>";
    }

    private string WithExhibitsRegistered(string html)
    {
        if (!html.Contains("class=\"hindcast-", StringComparison.Ordinal))
        {
            return html;
        }

        var output = Parse(html);
        foreach (var exhibit in output.QuerySelectorAll(".hindcast-table[id], .hindcast-figure[id]"))
        {
            exhibit.Id = anchors.Take(exhibit.Id!);
            if (exhibit.Matches(".hindcast-table"))
            {
                RegisterTable(exhibit, exhibit.Id);
            }
        }

        return output.InnerHtml;
    }

    private void RegisterTable(IElement table, string id)
    {
        string name = table.QuerySelector(".hindcast-title b")?.TextContent ?? "";
        if (NumberedTable().Match(name) is { Success: true } number)
        {
            contents.Append(Invariant($"<li class=\"exhibit\">{Anchor($"#{id}", number.Value)}</li>"));
        }

        char[] signs = [.. Enum.GetValues<Verdict>().Select(verdict => verdict.Symbol()[0]), ' '];
        var values = table.QuerySelectorAll("td").Select(cell => cell.TextContent.TrimStart(signs)).ToHashSet();
        List<string> openers = [];
        foreach (var ledger in Run.Ledgers.Where(ledger => !ledger.HidesPrinted))
        {
            foreach (string exhibit in ExhibitsIn(ledger, name, values))
            {
                tableOfExhibit.TryAdd((ledger.Paper, exhibit), id);
                openers.Add(Anchor(LedgerTable.Address(ledger.Paper.Key, exhibit), $"{ledger.Paper.Key}, {exhibit}"));
            }
        }

        if (openers.Count > 0)
        {
            var end = table.QuerySelector(".hindcast-fold") ?? table;
            end.Insert(AdjacentPosition.BeforeEnd, $"<div class=\"to-ledger\">In the ledger: {string.Join(" · ", openers)}</div>");
        }
    }
}
