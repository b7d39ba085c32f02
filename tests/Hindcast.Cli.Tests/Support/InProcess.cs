using System.CommandLine;
using Hindcast.Cli.Commands;
using Hindcast.Cli.Report;
using Hindcast.Cli.Running;
using Hindcast.Cli.Snapshots;

namespace Hindcast.Cli.Tests.Support;

/// <summary><c>hindcast run</c> inside the test's process, so that one execution of some notebooks gives both kinds of report.</summary>
internal static class InProcess
{
    /// <summary>Writes the report to <c>out</c>, and the shareable one to <c>shareable</c>. The runs are left without their series.</summary>
    public static async Task<IReadOnlyList<NotebookRun>> RunAsync(Desk desk, Chromium browser, params string[] arguments)
    {
        var root = new RootCommand { RunCommand.Create() };
        var (runs, shareable, _) = await RunCommand.ExecuteAsync(root.Parse(["run", .. arguments, "--shareable", "--out", desk.PathOf("shareable")]));
        ReportFolder.Prepare(desk.PathOf("out"), [.. runs.Select(run => run.Notebook)], isShareable: false).Write(runs);
        await Redactor.ApplyAsync(runs, browser);
        shareable.Write(runs);
        return runs;
    }
}
