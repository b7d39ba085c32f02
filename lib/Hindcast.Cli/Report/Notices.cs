using Hindcast.Cli.Kernels;
using Hindcast.Cli.Running;
using Hindcast.Interactive;
using static Hindcast.Cli.Report.Layout;

namespace Hindcast.Cli.Report;

/// <summary>What a reader must know before believing a page.</summary>
internal static class Notices
{
    /// <summary>Sentences about series that are not the pinned ones, for the page and the terminal alike.</summary>
    public static IEnumerable<string> AboutData(IReadOnlyList<NotebookRun> runs)
    {
        if (runs.Any(run => run.IsSimulated))
        {
            yield return Formatters.SimulatedWarning;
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
        return Warnings(runs) + (changed.Length > 0 ? Changed("These notebooks ran with other settings or data than their own.", changed) : "");
    }

    private static string Warnings(IReadOnlyList<NotebookRun> runs)
    {
        var unfinished = runs.Where(run => run.Ending != Ending.Succeeded);
        var failures = unfinished.Select(run => $"{run.Notebook.Name} did not finish: {run.Problem!.Split('\n')[0]}");
        return string.Concat(failures.Concat(AboutData(runs)).Select(Warning));
    }

    private static string Warning(string text) => $"<p class=\"warning\" role=\"alert\">{Escape(text)}</p>";

    private static string Changed(string head, IEnumerable<string> items) =>
        $"<div class=\"changed\" role=\"note\"><b>{Escape(head)}</b>{List(items)}</div>";
}
