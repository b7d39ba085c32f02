using System.Runtime.InteropServices;
using Hindcast.Cli.Kernels;
using Hindcast.Cli.Notebooks;
using Spectre.Console;

namespace Hindcast.Cli.Running;

/// <summary>Runs notebooks side by side, one for each core, with progress on standard error.</summary>
internal sealed class Runner(NotebookRun[] runs, RunSettings settings, CancellationToken interrupt)
{
    private static readonly TimeSpan BarPeriod = TimeSpan.FromSeconds(0.25);
    private static readonly TimeSpan LinePeriod = TimeSpan.FromSeconds(3);

    public static async Task<IReadOnlyList<NotebookRun>> RunAsync(IReadOnlyList<Notebook> notebooks, RunSettings settings)
    {
        NotebookRun[] runs = [.. notebooks.Select(notebook => new NotebookRun(notebook))];
        using var interrupt = new CancellationTokenSource();
        using var onCtrlC = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
        using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);

        var runner = new Runner(runs, settings, interrupt.Token);
        var console = AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error) });
        if (Console.IsErrorRedirected || !console.Profile.Capabilities.Ansi)
        {
            await runner.WithLinesAsync();
        }
        else
        {
            var description = new TaskDescriptionColumn { Alignment = Justify.Left };
            var progress = console.Progress().Columns(new ProgressBarColumn { Width = 12 }, new ElapsedTimeColumn(), description);
            await progress.StartAsync(bars => runner.WithBarsAsync(bars, console.Profile.Width));
        }

        return runs;

        void Interrupt(PosixSignalContext signal)
        {
            signal.Cancel = true;
            interrupt.Cancel();
        }
    }

    private static async Task WatchAsync(Task work, TimeSpan period, Action show)
    {
        while (await Task.WhenAny(work, Task.Delay(period)) != work)
        {
            show();
        }

        await work;
    }

    private Task WithLinesAsync() => EachAsync(async run =>
    {
        void Say(string? news)
        {
            if (news is not null)
            {
                Console.Error.WriteLine($"{run.Notebook.Name}: {news}");
            }
        }

        Say("running");
        await WatchAsync(run.ExecuteAsync(settings, interrupt), LinePeriod, () => Say(run.LongCell));
        string outcome = run.Ending == Ending.Succeeded ? "done in" : "stopped after";
        Say(Invariant($"{outcome} {run.Elapsed.TotalSeconds:F1} s"));
    });

    private Task WithBarsAsync(ProgressContext progress, int width)
    {
        // The bar and the clock take the rest of a line, which must not wrap.
        int room = Math.Max(20, width - 26);
        var bars = runs.ToDictionary(
            run => run, run => progress.AddTask(Markup.Escape(run.Notebook.Name), autoStart: false, maxValue: run.CodeCells.Count));
        return EachAsync(async run =>
        {
            void Show()
            {
                string line = $"{run.Notebook.Name} {run.LongCell}";
                bars[run].Description = Markup.Escape(line[..Math.Min(line.Length, room)]);
                bars[run].Value = run.CellsDone;
            }

            bars[run].StartTask();
            await WatchAsync(run.ExecuteAsync(settings, interrupt), BarPeriod, Show);
            Show();
            bars[run].StopTask();
        });
    }

    private Task EachAsync(Func<NotebookRun, Task> execute) =>
        Parallel.ForEachAsync(runs.OrderBy(run => Shelf.TurnOf(run.Notebook)), async (run, _) => await execute(run));
}
