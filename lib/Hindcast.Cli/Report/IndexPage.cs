using Hindcast.Cli.Kernels;
using Hindcast.Cli.Running;
using static Hindcast.Cli.Report.Layout;

namespace Hindcast.Cli.Report;

/// <summary>The report's first page, from the general to the particular.</summary>
internal static class IndexPage
{
    private const string Title = "Hindcast report";

    public static string ToHtml(IEnumerable<Section> opening, IReadOnlyList<NotebookPage> pages, IReadOnlyList<ShownLedger> ledgers, bool isShareable)
    {
        NotebookRun[] runs = [.. pages.Select(page => page.Run)];
        Section[] sections =
        [
            .. opening,
            new("notebooks", "Notebooks", $"<ul class=\"notebooks\">{string.Concat(pages.Select(Item))}</ul>"),
            new("verdicts", "Counts of printed results", LedgerCounts.Verdicts(ledgers)),
            new("causes", "Why results differ", LedgerCounts.Causes(ledgers)),
            new("ledger", "Ledger", LedgerTable.ToHtml(ledgers)),
            Provenance.Of(runs, isShareable),
        ];
        string body = $"<h1>{Title}</h1>\n{Notices.OnIndex(runs)}\n{string.Concat(sections.Select(section => section.ToHtml()))}";
        return Frame(Title, string.Concat(sections.Select(section => section.Entry)), body);
    }

    private static string Item(NotebookPage page)
    {
        var run = page.Run;
        string state = run.Ending == Ending.Succeeded ? Invariant($"{run.Elapsed.TotalSeconds:F1} s") : "did not finish";
        return $"<li>{Link(page.Name, page.Title)} <span class=\"aside\">{Escape(run.Notebook.Name)} · {state}</span></li>";
    }
}
