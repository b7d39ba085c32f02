using System.Diagnostics;
using Hindcast.Cli.Kernels;
using Hindcast.Cli.Notebooks;
using Hindcast.Data;

namespace Hindcast.Cli.Running;

/// <param name="CellTimeout">How long one cell may run.</param>
/// <param name="Environment">Variables to set for the kernel.</param>
/// <param name="ReadingOptions">The options for price files, as the user gave them.</param>
internal sealed record RunSettings(
    TimeSpan CellTimeout, IReadOnlyDictionary<string, string> Environment, IReadOnlyList<(string Name, string Value)> ReadingOptions);

/// <summary>One execution of a notebook. It fills in the notebook's outputs and stops at the first cell that fails.</summary>
internal sealed class NotebookRun(Notebook notebook)
{
    private readonly List<ExportedTable> tables = [];
    private readonly List<LedgerRecord> ledgers = [];
    private readonly Dictionary<Cell, CellOutputs> outputs = [];
    private readonly Dictionary<Cell, TimeSpan> times = [];

    public Notebook Notebook => notebook;

    public IReadOnlyList<Cell> CodeCells { get; } = [.. notebook.Cells.Where(cell => cell.IsCode && !string.IsNullOrWhiteSpace(cell.Source))];

    public Ending Ending { get; private set; } = Ending.Interrupted;

    /// <summary>The cell at which the run stopped, and why; null if it succeeded.</summary>
    public string? Problem { get; private set; } = "interrupted before it began";

    public IReadOnlyList<ExportedTable> Tables => tables;

    /// <summary>For each paper, the first ledger with verdicts that the notebook showed, or else the first without.</summary>
    public IEnumerable<LedgerRecord> Ledgers =>
        ledgers.GroupBy(ledger => ledger.Paper).Select(shown => shown.FirstOrDefault(ledger => ledger.HasVerdicts) ?? shown.First());

    public IReadOnlyList<SeriesRecord> Series { get; private set; } = [];

    public IReadOnlyList<(string Name, string Value)> ReadingOptions { get; private set; } = [];

    public bool IsSimulated => Series.Any(series => series.Origin == Origin.Simulated);

    /// <summary>How long each cell took. The first one's time includes starting the kernel.</summary>
    public IReadOnlyDictionary<Cell, TimeSpan> Times => times;

    public TimeSpan Elapsed => times.Values.Aggregate(TimeSpan.Zero, (sum, time) => sum + time);

    public async Task ExecuteAsync(RunSettings settings, Action cellDone, CancellationToken interrupt)
    {
        ReadingOptions = settings.ReadingOptions;
        if (!interrupt.IsCancellationRequested)
        {
            (Ending, Problem) = (Ending.Succeeded, null);
            using var kernel = new KernelProcess(notebook.Folder, settings.Environment);
            foreach (var cell in CodeCells.TakeWhile(_ => Ending == Ending.Succeeded))
            {
                long start = Stopwatch.GetTimestamp();
                await ExecuteAsync(kernel, cell, settings.CellTimeout, interrupt);
                times[cell] = Stopwatch.GetElapsedTime(start);
                cellDone();
            }
        }

        // Outputs that came with the file are not this run's, so the cells that were not reached lose them.
        int count = 0;
        foreach (var cell in notebook.Cells.Where(cell => cell.IsCode))
        {
            cell.SetResult(outputs.TryGetValue(cell, out var gathered) ? ++count : null, gathered?.All ?? []);
        }
    }

    private async Task ExecuteAsync(KernelProcess kernel, Cell cell, TimeSpan timeout, CancellationToken interrupt)
    {
        outputs[cell] = new CellOutputs();
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(interrupt);
        try
        {
            await foreach (var reply in kernel.RunAsync(new(cell.Source, cell.Language), stop.Token))
            {
                if (reply.HasBegun == true)
                {
                    stop.CancelAfter(timeout);
                }

                Take(cell, reply);
            }
        }
        catch (OperationCanceledException)
        {
            var (ending, message) = interrupt.IsCancellationRequested
                ? (Ending.Interrupted, "Interrupted.")
                : (Ending.Failed, Invariant($"The cell was stopped after {timeout.TotalSeconds} s. Allow more with --timeout."));
            Take(cell, new() { Output = Output.Error("Stopped", message, message).Json, Ending = ending });
        }
    }

    private void Take(Cell cell, KernelReply reply)
    {
        var output = reply.Output is null ? null : new Output(reply.Output);
        if (output is not null && (reply.DisplayId is null || !outputs.Values.Any(earlier => earlier.TryReplace(output, reply.DisplayId))))
        {
            outputs[cell].Add(output, reply.DisplayId);
        }

        tables.AddRange(reply.Tables ?? []);
        ledgers.AddRange(reply.Ledgers ?? []);
        Series = reply.Series ?? Series;
        if (reply.Ending is { } ending and not Ending.Succeeded)
        {
            int position = notebook.Cells.TakeWhile(other => other != cell).Count() + 1;
            (Ending, Problem) = (ending, Invariant($"cell {position} (In [{outputs.Count}]): {output?.Traceback}"));
        }
    }
}
