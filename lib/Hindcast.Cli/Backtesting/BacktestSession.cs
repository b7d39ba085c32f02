using Hindcast.Evaluation;
using Hindcast.Papers.YourData;

namespace Hindcast.Cli.Backtesting;

/// <summary>Runs a plan on one file or many, and writes the results. Only they go to standard output.</summary>
internal sealed class BacktestSession(BacktestPlan plan, bool asJson, ForecastsCsv? csv)
{
    // A second file fills the cores while the first is being read or judged. More would only cost memory.
    private const int FilesAtOnce = 2;

    private readonly BacktestJson json = new();
    private int exitCode = ExitCode.Success;

    public int Run(string[] files)
    {
        foreach (var further in plan.Further.Files)
        {
            BacktestText.WriteSource(further, Console.Error);
        }

        if (plan.Further.Files.Count > 0)
        {
            Console.Error.WriteLine($"warning: {FurtherSeries.LeakWarning}");
        }

        if (files is [var only])
        {
            RunOne(only);
        }
        else
        {
            RunMany(files);
        }

        return exitCode;
    }

    private FileBacktest RunWatched(string path)
    {
        using var progress = ProgressLine.Start();
        return plan.Run(path, Console.Error);
    }

    private void RunOne(string path)
    {
        var result = RunWatched(path);
        if (NamedFailures(result) is { } failures)
        {
            // Without a solver the input is not at fault, so the other models' results are still given.
            Refuse(failures);
            if (result.Tournament.Standings.Any(each => each is { Outcome: Outcome.NotRun, LacksSolver: false }))
            {
                return;
            }
        }

        Record(result);
        csv?.Finish();
        if (asJson)
        {
            Console.Out.WriteLine(json.Write(league: null));
            BacktestText.Warnings(result).ToList().ForEach(Console.Error.WriteLine);
        }
        else
        {
            BacktestText.Write(result, Console.Out);
        }
    }

    private void RunMany(string[] files)
    {
        League league = new(plan.Keys, new Referee());
        List<string> warnings = [];
        List<string> refused = [];
        foreach (var (index, (path, log, result, failure)) in InOrder(files).Index())
        {
            Console.Error.Write(Invariant($"[{index + 1}/{files.Length}] {(log.Length > 0 ? log : path + Environment.NewLine)}"));
            if ((result is null ? failure : NamedFailures(result)) is { } cause)
            {
                Refuse($"{path}: {cause}");
            }

            if (result is null)
            {
                refused.Add(path);
                continue;
            }

            Record(result);
            league.Add(result.Tournament);
            warnings.AddRange(BacktestText.WarningsInAPool(result));
        }

        if (league.Markets == 0)
        {
            Refuse("None of the files could be tested.");
            return;
        }

        csv?.Finish();
        if (refused.Count > 0)
        {
            warnings.Add($"Left out, since they could not be tested: {string.Join(", ", refused)}.");
        }

        if (asJson)
        {
            Console.Out.WriteLine(json.Write(league.Judge()));
            warnings.ForEach(Console.Error.WriteLine);
        }
        else
        {
            BacktestText.Write(league.Judge(), warnings, Console.Out);
        }
    }

    private IEnumerable<Attempt> InOrder(string[] files)
    {
        Queue<Task<Attempt>> running = [];
        for (int next = 0; next < files.Length || running.Count > 0;)
        {
            for (; next < files.Length && running.Count < FilesAtOnce; next++)
            {
                string path = files[next];
                running.Enqueue(Task.Run(() => Try(path)));
            }

            yield return running.Dequeue().GetAwaiter().GetResult();
        }
    }

    private Attempt Try(string path)
    {
        using var log = new StringWriter();
        try
        {
            var result = plan.Run(path, log);
            return new(path, log.ToString(), result, Failure: null);
        }
        catch (HindcastException failure)
        {
            return new(path, log.ToString(), Result: null, failure.Message);
        }
    }

    private void Record(FileBacktest result)
    {
        csv?.Add(result);
        if (asJson)
        {
            json.Add(result);
        }
    }

    private void Refuse(string message)
    {
        Console.Error.WriteLine($"hindcast: {message}");
        exitCode = ExitCode.BadInput;
    }

    /// <summary>The failure of a model that was asked for by name is the command's.</summary>
    private string? NamedFailures(FileBacktest result)
    {
        var failed = result.Models.Where(each => plan.Named is not null && each.Standing.Outcome == Outcome.NotRun).ToList();
        var lines = failed.Select(each => $"{each.Key}: {each.Standing.Failure}");
        if (failed.Exists(each => !each.Standing.LacksSolver))
        {
            lines = lines.Append("If rows are too few, use a longer file, a later --from or a longer --window. Or leave the model out.");
        }

        return failed.Count > 0 ? string.Join(Environment.NewLine, lines) : null;
    }

    private sealed record Attempt(string Path, string Log, FileBacktest? Result, string? Failure);
}
