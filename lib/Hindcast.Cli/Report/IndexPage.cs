using Hindcast.Cli.Kernels;
using Hindcast.Cli.Running;
using static Hindcast.Cli.Report.Layout;

namespace Hindcast.Cli.Report;

/// <summary>The report's first page, from the general to the particular.</summary>
internal static class IndexPage
{
    private const string Title = "Hindcast report";

    private const string Purpose = "<p class=\"text\">Hindcast computes the results of published stock-forecasting studies again, "
        + "then tries their methods with other choices, on later years and on other markets.</p>";

    public static string ToHtml(IEnumerable<Section> opening, IReadOnlyList<NotebookPage> pages, IReadOnlyList<ShownLedger> ledgers, bool isShareable)
    {
        NotebookRun[] runs = [.. pages.Select(page => page.Run)];
        Section[] sections =
        [
            .. opening,
            new("notebooks", "Notebooks", $"<ul class=\"notebooks\">{string.Concat(pages.Select(Item))}</ul>")
            {
                Links = [.. pages.Select(page => Link(page.Name, page.Title))],
            },
            new("verdicts", "Counts of printed results", LedgerCounts.Verdicts(ledgers)),
            new("causes", "Why results differ", LedgerCounts.Causes(ledgers)),
            new("ledger", "Ledger", LedgerTable.ToHtml(ledgers)),
            Provenance.Of(runs, isShareable),
        ];
        string purpose = ledgers.Count > 0 ? Purpose : "";
        string body = $"<h1>{Title}</h1>\n{purpose}{Notices.OnIndex(runs)}\n{string.Concat(sections.Select(section => section.ToHtml()))}";
        return Frame(Title, string.Concat(sections.Select(section => section.Entry)), body);
    }

    private static string Item(NotebookPage page)
    {
        var run = page.Run;
        string state = run.Ending == Ending.Succeeded ? Invariant($"{run.Elapsed.TotalSeconds:F1} s") : "did not finish";
        return $"<li>{Link(page.Name, page.Title)} <span class=\"aside\">{Escape(run.Notebook.Name)} · {state}</span></li>";
    }
}
