using System.Runtime.InteropServices;
using Hindcast.Cli.Kernels;
using Hindcast.Cli.Notebooks;
using Spectre.Console;

namespace Hindcast.Cli.Running;

/// <summary>Runs notebooks side by side, one for each core, with progress on standard error.</summary>
internal static class Runner
{
    public static async Task<IReadOnlyList<NotebookRun>> RunAsync(IReadOnlyList<Notebook> notebooks, RunSettings settings)
    {
        NotebookRun[] runs = [.. notebooks.Select(notebook => new NotebookRun(notebook))];
        using var interrupt = new CancellationTokenSource();
        using var onCtrlC = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
        using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);

        var console = AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error) });
        if (Console.IsErrorRedirected || !console.Profile.Capabilities.Ansi)
        {
            await EachAsync(runs, async run =>
            {
                await Console.Error.WriteLineAsync($"{run.Notebook.Name}: running");
                await run.ExecuteAsync(settings, () => { }, interrupt.Token);
                string outcome = run.Ending == Ending.Succeeded ? "done in" : "stopped after";
                await Console.Error.WriteLineAsync(Invariant($"{run.Notebook.Name}: {outcome} {run.Elapsed.TotalSeconds:F1} s"));
            });
        }
        else
        {
            await console.Progress()
                .Columns(new TaskDescriptionColumn { Alignment = Justify.Left }, new ProgressBarColumn(), new PercentageColumn(), new ElapsedTimeColumn())
                .StartAsync(progress =>
                {
                    var bars = runs.ToDictionary(
                        run => run, run => progress.AddTask(Markup.Escape(run.Notebook.Name), autoStart: false, maxValue: run.CodeCells.Count));
                    return EachAsync(runs, async run =>
                    {
                        bars[run].StartTask();
                        await run.ExecuteAsync(settings, () => bars[run].Increment(1), interrupt.Token);
                        bars[run].StopTask();
                    });
                });
        }

        return runs;

        void Interrupt(PosixSignalContext signal)
        {
            signal.Cancel = true;
            interrupt.Cancel();
        }
    }

    private static Task EachAsync(NotebookRun[] runs, Func<NotebookRun, Task> execute) => Parallel.ForEachAsync(runs, async (run, _) => await execute(run));
}
