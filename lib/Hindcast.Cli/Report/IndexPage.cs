using Hindcast.Cli.Kernels;
using Hindcast.Papers;
using static Hindcast.Cli.Report.Layout;

namespace Hindcast.Cli.Report;

/// <summary>The report's first page: the verdicts on each paper, the notebooks, and the ledger.</summary>
internal static class IndexPage
{
    public static string ToHtml(IReadOnlyList<NotebookPage> pages)
    {
        var ledgers = pages.SelectMany(page => page.Run.Ledgers.Select(ledger => (Page: page, Ledger: ledger))).ToList();
        (string Id, string Title, string? Html)[] sections =
        [
            ("verdicts", "Verdicts", ledgers.Count == 0 ? null : string.Concat(ledgers.Select(shown => Card(shown.Ledger, shown.Page))) + Legend()),
            ("notebooks", "Notebooks", $"<ul class=\"notebooks\">{string.Concat(pages.Select(Item))}</ul>"),
            ("ledger", "Ledger", ledgers.Count == 0 ? null : LedgerTable.ToHtml([.. ledgers.Select(shown => shown.Ledger)])),
            ("provenance", "About this run", Provenance.ToHtml([.. pages.Select(page => page.Run)])),
        ];
        var present = sections.Where(section => section.Html is not null).ToList();
        return Frame("Hindcast report", string.Concat(present.Select(section => Entry(section.Id, section.Title))), $"""
            {Warnings(pages.Select(page => page.Run))}
            <h1>Hindcast report</h1>
            {(ledgers.Count == 0 ? "" : "<p class=\"lead\">Each result that the papers print, set beside the value that their method gives.</p>")}
            {string.Join('\n', present.Select(section => $"<h2 id=\"{section.Id}\">{section.Title}</h2>\n{section.Html}"))}
            """);
    }

    private static string Card(LedgerRecord ledger, NotebookPage page)
    {
        var counts = Enum.GetValues<Verdict>().Select(verdict => (Verdict: verdict, Count: ledger.Rows.Count(row => row.Verdict == verdict))).ToList();
        string bar = string.Concat(counts.Select(share => Invariant($"<span class=\"{share.Verdict.Word()}\" style=\"flex:{share.Count}\"></span>")));
        string links = string.Concat(counts.Select(share =>
            $"<a href=\"#ledger\" data-paper=\"{Escape(ledger.Paper.Key)}\" data-verdict=\"{share.Verdict.Word()}\">"
            + Invariant($"<b>{share.Count}</b> {LedgerTable.Badge(share.Verdict)}</a>")));
        string verdicts = ledger.HasVerdicts
            ? $"<div class=\"bar\" aria-hidden=\"true\">{bar}</div><p class=\"counts\">{links}</p>"
            : "<p>No verdicts: they are given only at the paper's settings on the real data.</p>";
        return Invariant($"<section class=\"card\"><h3>{Link(ReportFolder.PageName(page.Run.Notebook), ledger.Paper.Citation)}</h3>")
            + Invariant($"<p class=\"aside\">{Escape(ledger.Paper.Key)} · {ledger.Rows.Count} printed results</p>{verdicts}</section>\n");
    }

    private static string Legend() => $"""
        <dl class="legend">
        <dt>{LedgerTable.Badge(Verdict.Matches)}</dt><dd>The <i>described</i> value agrees: the method as the text states it, from prices alone.</dd>
        <dt>{LedgerTable.Badge(Verdict.MatchesGiven)}</dt><dd>Only the <i>given</i> value agrees: the same step, from the paper's printed inputs.</dd>
        <dt>{LedgerTable.Badge(Verdict.Differs)}</dt><dd>Neither agrees. The note gives the cause, or what was tried.</dd>
        <dt>{LedgerTable.Badge(Verdict.NotCheckable)}</dt><dd>No computation could confirm it. The note says why.</dd>
        </dl>
        """;

    private static string Item(NotebookPage page)
    {
        var run = page.Run;
        string state = run.Ending == Ending.Succeeded ? Invariant($"{run.Elapsed.TotalSeconds:F1} s") : "did not finish";
        return $"<li>{Link(ReportFolder.PageName(run.Notebook), page.Title)} <span class=\"aside\">{Escape(run.Notebook.Name)} · {state}</span></li>";
    }
}
