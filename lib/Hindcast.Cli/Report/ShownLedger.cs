using Hindcast.Cli.Kernels;

namespace Hindcast.Cli.Report;

/// <summary>A ledger, and the page of the notebook that computed it.</summary>
internal sealed record ShownLedger(LedgerRecord Ledger, NotebookPage Page)
{
    public string Key => Ledger.Paper.Key;

    /// <summary>Each ledger once, though two notebooks show it, and none that would set a paper's numbers beside another series.</summary>
    public static ShownLedger[] In(IEnumerable<NotebookPage> pages)
    {
        var all = pages.SelectMany(page => page.Run.Ledgers.Select(ledger => new ShownLedger(ledger, page)));
        return [.. all.Where(shown => !shown.Ledger.HidesPrinted).DistinctBy(shown => shown.Ledger.Csv)];
    }
}
