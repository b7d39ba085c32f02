using System.Net;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Events;

namespace Hindcast.Interactive;

/// <summary>What happens around each cell: its time limit and progress, and under Jupyter its departures and failures.</summary>
internal static class CellPipeline
{
    /// <summary>The limit of the cell that is running, or that ran last.</summary>
    public static TimeLimit? Limit { get; private set; }

    /// <summary>The banner of the loading cell's latest run; null in the runner, whose pages have their own.</summary>
    public static DepartureBanner? Banner { get; set; }

    public static void Supervise(Kernel kernel) => AroundCells(kernel, async (cell, code, run) =>
    {
        using var limit = Limit = TimeLimit.Start(NotebookSession.TimeLimit);
        using var watching = Job.Watch(NotebookSession.IsHeadless ? job => NotebookSession.ShowProgress?.Invoke(job) : ProgressLine(cell));
        using var following = Banner?.Follow(cell, code);
        await run();
    });

    public static void ExplainFailures(CSharpKernel kernel)
    {
        var failedCells = new FailedCells(kernel);
        AroundCells(kernel, async (cell, code, run) =>
        {
            if (failedCells.Obstacle(code) is { } obstacle)
            {
                cell.Fail(cell.Command, message: obstacle);
                return;
            }

            CommandFailed? failure = null;
            using (cell.KernelEvents.Subscribe(happening => failure ??= happening as CommandFailed))
            {
                await run();
            }

            if (failure is null)
            {
                failedCells.Succeeded(code);
            }
            else
            {
                failedCells.Failed(code, failure.Exception?.Message ?? failure.Message);
            }
        });
    }

    private static void AroundCells(Kernel kernel, Func<KernelInvocationContext, string, Func<Task>, Task> around) =>
        kernel.AddMiddleware((command, context, next) =>
            command is SubmitCode cell ? around(context, cell.Code, () => next(command, context)) : next(command, context));

    private static Action<Job?> ProgressLine(KernelInvocationContext cell)
    {
        var line = new LiveOutput();
        return job => line.Show(cell, job is null ? "" : ToHtml(job), $"{job}");
    }

    private static string ToHtml(Job job) =>
        Invariant($"<progress value=\"{job.Done}\" max=\"{job.Total}\"></progress> {WebUtility.HtmlEncode(job.ToString())}");
}
