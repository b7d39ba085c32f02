using System.CommandLine;
using Hindcast.Cli.Kernels;
using Hindcast.Cli.Notebooks;
using Hindcast.Cli.Report;
using Hindcast.Cli.Running;
using Hindcast.Cli.Snapshots;
using Hindcast.Data;

namespace Hindcast.Cli.Commands;

/// <summary><c>hindcast run</c>: executes notebooks and writes the report.</summary>
internal static class RunCommand
{
    private const int LongestTimeout = 7 * 24 * 3600;

    private static readonly Argument<string[]> Names =
        new("NOTEBOOK") { Description = "A number such as 03, or a path. By default, all of Hindcast's notebooks." };

    private static readonly Option<string[]> Assignments = new("--parameter", "-p")
    {
        Description = "Set a variable of the notebook's parameters cell. May be repeated.",
        HelpName = "name=value",
    };

    private static readonly Option<string> Out =
        new("--out") { Description = "The folder for the report.", HelpName = "DIR", DefaultValueFactory = _ => "out" };

    private static readonly Option<int> Timeout =
        new("--timeout") { Description = "Stop a cell that runs longer.", HelpName = "SECONDS", DefaultValueFactory = _ => 600 };

    private static readonly Option<bool> Snapshot =
        new("--snapshot") { Description = "Also store the outputs in the notebooks themselves, with figures as PNG. Needs Chromium." };

    private static readonly Option<bool> Shareable =
        new("--shareable") { Description = "Write a report that holds no price or return series, and so may be passed on." };

    public static Command Create()
    {
        var command = new Command("run", "Execute notebooks and write the report.")
        {
            Names, Assignments, Out, Timeout, Snapshot, Shareable, SharedOptions.Data, SharedOptions.Offline,
        };
        ReaderOptions.AddTo(command);
        command.SetAction((parsed, _) => RunAsync(parsed));
        return command;
    }

    /// <summary>Checks the arguments and runs the notebooks. Nothing is written yet.</summary>
    internal static async Task<(IReadOnlyList<NotebookRun> Runs, ReportFolder Report, SnapshotWriter? Snapshots)> ExecuteAsync(ParseResult parsed)
    {
        string[] names = parsed.GetValue(Names) ?? [];
        if (Array.Find(names, name => name.StartsWith('-') && !File.Exists(name)) is { } option)
        {
            throw new HindcastException($"There is no option {option}. See `hindcast run --help`.");
        }

        var notebooks = Shelf.Open(names);
        Parameters.Override(notebooks, parsed.GetValue(Assignments) ?? []);
        var timeout = CellTimeout(parsed.GetValue(Timeout));
        var snapshots = parsed.GetValue(Snapshot) ? Snapshots(parsed, notebooks) : null;
        var report = ReportFolder.Prepare(parsed.GetRequiredValue(Out), notebooks, parsed.GetValue(Shareable));

        // The main job needs every series, so they are fetched first, where a download can be seen. Kernels do not retry one that failed.
        bool unobtainable = names.Length == 0 && !FetchAll(DataCommand.Open(parsed));
        var environment = KernelEnvironment(parsed, offline: unobtainable || parsed.GetValue(SharedOptions.Offline));
        var settings = new RunSettings(timeout, environment, ReaderOptions.Given(parsed), WantsPrices: parsed.GetValue(Shareable));
        return (await Runner.RunAsync(notebooks, settings), report, snapshots);
    }

    private static async Task<int> RunAsync(ParseResult parsed)
    {
        var (runs, report, snapshots) = await ExecuteAsync(parsed);
        bool isInterrupted = runs.Any(run => run.Ending == Ending.Interrupted);
        if (parsed.GetValue(Shareable))
        {
            await RedactAsync(runs, isInterrupted ? null : Chromium.Find());
        }

        Console.WriteLine(report.Write(runs));
        var problems = runs.Where(run => run.Problem is not null).Select(run => $"{run.Notebook.Name}, {run.Problem}");
        foreach (string message in problems.Concat(Notices.AboutData(runs)))
        {
            await Console.Error.WriteLineAsync($"hindcast: {message}");
        }

        if (snapshots is not null && !isInterrupted)
        {
            await snapshots.WriteAsync([.. runs.Where(run => run.Ending == Ending.Succeeded)]);
        }

        return runs.Max(run => run.Ending) switch
        {
            Ending.Succeeded => ExitCode.Success,
            Ending.BadInput => ExitCode.BadInput,
            Ending.Interrupted => ExitCode.Interrupted,
            _ => ExitCode.Failure,
        };
    }

    private static SnapshotWriter Snapshots(ParseResult parsed, IReadOnlyList<Notebook> notebooks)
    {
        if (ReaderOptions.Given(parsed) is [var first, ..])
        {
            throw new HindcastException($"--snapshot stores results that the notebook alone gives. Set {first.Name} in a cell, with PriceFileOptions.");
        }

        return parsed.GetValue(Shareable)
            ? throw new HindcastException("--snapshot stores whole outputs, and --shareable leaves some out. Run them one after the other.")
            : SnapshotWriter.For(notebooks);
    }

    private static async Task RedactAsync(IReadOnlyList<NotebookRun> runs, Chromium? browser)
    {
        await Console.Error.WriteLineAsync(browser is null
            ? $"hindcast: Figures that may hold a series are left out, with no browser to draw them as pictures. {Chromium.Advice}"
            : "Drawing the figures as pictures…");
        await Redactor.ApplyAsync(runs, browser);
    }

    private static TimeSpan CellTimeout(int seconds) => seconds is >= 1 and <= LongestTimeout
        ? TimeSpan.FromSeconds(seconds)
        : throw new HindcastException(Invariant($"--timeout must be from 1 to {LongestTimeout} seconds, but is {seconds}."));

    private static bool FetchAll(MarketData data)
    {
        // Asked for together, the files download together.
        data.AttemptAll(MarketData.Keys);
        SourcedSeries[] missing = [.. MarketData.Keys.Select(data.Load).Where(series => series.Origin == Origin.Simulated)];

        // A stand-in's last warning is the general one, which the run gives once at its end.
        foreach (string cause in missing.SelectMany(series => series.Warnings.SkipLast(1)).Distinct())
        {
            Console.Error.WriteLine($"hindcast: {cause}");
        }

        return missing.Length == 0;
    }

    private static Dictionary<string, string> KernelEnvironment(ParseResult parsed, bool offline)
    {
        Dictionary<string, string> environment = new() { [InheritedReader.Variable] = InheritedReader.Encode(ReaderOptions.From(parsed)) };

        // A notebook runs in its own folder, where a relative path would mean something else.
        foreach (var (name, folder) in new[] { ("HINDCAST_DATA", parsed.GetValue(SharedOptions.Data)), ("HINDCAST_CACHE", null) })
        {
            if ((folder ?? Environment.GetEnvironmentVariable(name)) is { Length: > 0 } path)
            {
                environment[name] = Path.GetFullPath(path);
            }
        }

        if (offline)
        {
            environment["HINDCAST_OFFLINE"] = "1";
        }

        return environment;
    }
}
