using System.Diagnostics;
using Hindcast.Cli.Kernels;
using Hindcast.Cli.Notebooks;
using Hindcast.Data;
using Hindcast.Papers;

namespace Hindcast.Cli.Running;

/// <param name="CellTimeout">How long one cell may run.</param>
/// <param name="Environment">Variables to set for the kernel.</param>
/// <param name="ReadingOptions">The options for price files, as the user gave them.</param>
/// <param name="WantsPrices">Whether the kernel should send the prices of the series that it loads.</param>
internal sealed record RunSettings(
    TimeSpan CellTimeout,
    IReadOnlyDictionary<string, string> Environment,
    IReadOnlyList<(string Name, string Value)> ReadingOptions,
    bool WantsPrices);

/// <summary>One execution of a notebook. It fills in the notebook's outputs and stops at the first cell that fails.</summary>
internal sealed class NotebookRun(Notebook notebook)
{
    private const int LongestProgress = 100;

    private static readonly TimeSpan Long = TimeSpan.FromSeconds(3);

    private readonly List<ExportedTable> tables = [];
    private readonly List<LedgerRecord> ledgers = [];
    private readonly Dictionary<Cell, CellOutputs> outputs = [];
    private readonly Dictionary<Cell, TimeSpan> times = [];
    private readonly List<SeriesRecord> series = [];
    private readonly List<string> departures = [];
    private readonly List<string> cautions = [];
    private readonly Dictionary<string, string> results = [];
    private volatile Stopwatch? cellClock;
    private volatile string? progress;

    public Notebook Notebook => notebook;

    public IReadOnlyList<Cell> CodeCells { get; } = [.. notebook.Cells.Where(cell => cell.IsCode && !string.IsNullOrWhiteSpace(cell.Source))];

    public Ending Ending { get; private set; } = Ending.Interrupted;

    /// <summary>The cell at which the run stopped, and why; null if it succeeded.</summary>
    public string? Problem { get; private set; } = "interrupted before it began";

    public IReadOnlyList<ExportedTable> Tables => tables;

    /// <summary>For each paper, the first ledger with verdicts that the notebook showed, or else the first without.</summary>
    public IEnumerable<LedgerRecord> Ledgers =>
        ledgers.GroupBy(ledger => ledger.Paper).Select(shown => shown.FirstOrDefault(ledger => ledger.HasVerdicts) ?? shown.First());

    public IEnumerable<SeriesRecord> Series => series.OrderBy(loaded => loaded.Key, StringComparer.Ordinal);

    /// <summary>What the exhibits said differs from the paper.</summary>
    public IEnumerable<string> Departures => departures.Distinct();

    public IEnumerable<string> Cautions => cautions.Distinct();

    /// <summary>All that sets a finished run apart from the one that the notebook's prose describes.</summary>
    public IReadOnlyList<string> Differences { get; private set; } = [];

    public bool IsAtPapersSettings => Differences.Count == 0;

    public IReadOnlyList<(string Name, string Value)> ReadingOptions { get; private set; } = [];

    public bool IsSimulated => series.Exists(loaded => loaded.Origin == Origin.Simulated);

    /// <summary>The keys of the series for which another source stood by.</summary>
    public IEnumerable<string> StandBys => Series.Where(loaded => loaded.Origin == Origin.StandBy).Select(loaded => loaded.Key);

    public int CellsDone => times.Count;

    /// <summary>The cell that is running and what it last reported, once it has taken long. Any thread may ask.</summary>
    public string? LongCell => cellClock?.Elapsed is { } elapsed && (elapsed >= Long || !string.IsNullOrEmpty(progress))
        ? Invariant($"In [{CellsDone + 1}], {elapsed.TotalSeconds:0} s. {progress}").TrimEnd(' ', '.')
        : null;

    /// <summary>How long each cell took. The first one's time includes starting the kernel.</summary>
    public IReadOnlyDictionary<Cell, TimeSpan> Times => times;

    public TimeSpan Elapsed => times.Values.Aggregate(TimeSpan.Zero, (sum, time) => sum + time);

    /// <summary>What the library left in the notebook's <see cref="ResultLog"/> under a key; null if nothing.</summary>
    public T? Result<T>(string key)
        where T : class => results.TryGetValue(key, out string? json) ? ResultLog.Read<T>(json) : null;

    /// <summary>Drops the tables whose text is unwanted, and replaces such messages.</summary>
    public void Withhold(Predicate<string> unwanted, string replacement)
    {
        tables.RemoveAll(table => unwanted(table.Csv));
        cautions.RemoveAll(unwanted);
        Differences = [.. Differences.Select(difference => unwanted(difference) ? replacement : difference)];
        Problem = Problem is not null && unwanted(Problem) ? replacement : Problem;
    }

    public async Task ExecuteAsync(RunSettings settings, CancellationToken interrupt)
    {
        ReadingOptions = settings.ReadingOptions;
        if (!interrupt.IsCancellationRequested)
        {
            Ending = Ending.Succeeded;
            Problem = null;
            using var kernel = new KernelProcess(notebook.Folder, settings.Environment);
            foreach (var cell in CodeCells.TakeWhile(_ => Ending == Ending.Succeeded))
            {
                progress = null;
                cellClock = Stopwatch.StartNew();
                await ExecuteAsync(kernel, cell, settings, interrupt);
                times[cell] = cellClock.Elapsed;
                cellClock = null;
            }
        }

        // Outputs that came with the file are not this run's, so the cells that were not reached lose them.
        int count = 0;
        foreach (var cell in notebook.Cells.Where(cell => cell.IsCode))
        {
            cell.SetResult(outputs.TryGetValue(cell, out var gathered) ? ++count : null, gathered?.All ?? []);
        }

        Differences = Running.Differences.Of(this);
    }

    private async Task ExecuteAsync(KernelProcess kernel, Cell cell, RunSettings settings, CancellationToken interrupt)
    {
        var timeout = settings.CellTimeout;
        outputs[cell] = new CellOutputs();
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(interrupt);
        try
        {
            await foreach (var reply in kernel.RunAsync(new(cell.Source, cell.Language, settings.WantsPrices), stop.Token))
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
        series.AddRange(reply.Series ?? []);
        departures.AddRange(reply.Departures ?? []);
        cautions.AddRange(reply.Cautions ?? []);
        foreach (var (key, json) in reply.Results?.AsEnumerable() ?? [])
        {
            results[key] = json;
        }

        // A user's text must not steer the terminal.
        if (reply.Progress is { } news)
        {
            progress = string.Concat(news.TakeWhile(letter => !char.IsControl(letter)).Take(LongestProgress));
        }

        if (reply.Ending is { } ending and not Ending.Succeeded)
        {
            Ending = ending;
            Problem = Invariant($"cell {notebook.PositionOf(cell)} (In [{outputs.Count}]): {output?.Traceback}");
        }
    }
}
