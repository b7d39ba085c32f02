using Hindcast.Cli.Kernels;
using Hindcast.Cli.Running;
using Hindcast.Data;
using Hindcast.Interactive;
using static Hindcast.Cli.Report.Layout;

namespace Hindcast.Cli.Report;

/// <summary>What a reader must know before believing a page.</summary>
internal static class Notices
{
    private const int MostUnfoldedNotebooks = 3;

    // The index may show the recorded conclusions, which do speak of the papers.
    private static string SimulatedOnIndex => "This run rests on simulated prices, and says nothing about the papers. "
        + $"Conclusions that are labelled as recorded come from the real series. {MarketData.HowToGetRealSeries}";

    /// <summary>Sentences about series that are not the pinned ones, for the page and the terminal alike.</summary>
    public static IEnumerable<string> AboutData(IReadOnlyList<NotebookRun> runs, bool onIndex = false)
    {
        if (runs.Any(run => run.IsSimulated))
        {
            yield return onIndex ? SimulatedOnIndex : Formatters.SimulatedWarning;
        }

        string standBys = string.Join(", ", runs.SelectMany(run => run.StandBys).Distinct());
        if (standBys.Length > 0)
        {
            yield return $"A stand-by takes the place of the pinned series {standBys}. Results that rest on it get no verdict.";
        }
    }

    public static string OnPage(NotebookRun run)
    {
        if (run.IsAtPapersSettings)
        {
            return Warnings([run]);
        }

        string head = run.Ledgers.Any(ledger => !ledger.HasVerdicts) ? "This run differs from the paper, so it gives no verdict."
            : "This run differs from the one that the notebook's text describes, so the text's findings are no verdict on it.";
        return Warnings([run]) + Changed(head, run.Differences.Select(Escape)) + string.Concat(run.Cautions.Select(Warning));
    }

    public static string OnIndex(IReadOnlyList<NotebookRun> runs)
    {
        string[] changed =
        [
            .. from run in runs
               where !run.IsAtPapersSettings
               select $"{Link(ReportFolder.PageName(run.Notebook), run.Notebook.Name)}: {Escape(string.Join("; ", run.Differences))}",
        ];
        const string Head = "notebooks ran with other settings or data than their own.";
        return Warnings(runs, onIndex: true) + changed.Length switch
        {
            0 => "",
            <= MostUnfoldedNotebooks => Changed($"These {Head}", changed),
            _ => Invariant($"<details class=\"changed\"><summary><b>{changed.Length} {Head}</b></summary>{List(changed)}</details>"),
        };
    }

    private static string Warnings(IReadOnlyList<NotebookRun> runs, bool onIndex = false)
    {
        var unfinished = runs.Where(run => run.Ending != Ending.Succeeded);
        var failures = unfinished.Select(run => $"{run.Notebook.Name} did not finish: {run.Problem!.Split('\n')[0]}");
        return string.Concat(failures.Concat(AboutData(runs, onIndex)).Select(Warning));
    }

    private static string Warning(string text) => $"<p class=\"warning\" role=\"alert\">{Escape(text)}</p>";

    private static string Changed(string head, IEnumerable<string> items) =>
        $"<div class=\"changed\" role=\"note\"><b>{Escape(head)}</b>{List(items)}</div>";
}
