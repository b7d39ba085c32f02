using System.CommandLine;
using Hindcast.Cli.Kernels;
using Hindcast.Cli.Notebooks;
using Hindcast.Cli.Report;
using Hindcast.Cli.Running;
using Hindcast.Cli.Snapshots;
using Hindcast.Data;
using Hindcast.Interactive;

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

    public static Command Create()
    {
        var command = new Command("run", "Execute notebooks and write the report.")
        {
            Names, Assignments, Out, Timeout, Snapshot, SharedOptions.Data, SharedOptions.Offline,
        };
        ReaderOptions.AddTo(command);
        command.SetAction((parsed, _) => RunAsync(parsed));
        return command;
    }

    private static async Task<int> RunAsync(ParseResult parsed)
    {
        string[] names = parsed.GetValue(Names) ?? [], assignments = parsed.GetValue(Assignments) ?? [];
        if (Array.Find(names, name => name.StartsWith('-') && !File.Exists(name)) is { } option)
        {
            throw new HindcastException($"There is no option {option}. See `hindcast run --help`.");
        }

        var notebooks = Shelf.Open(names);
        Parameters.Override(notebooks, assignments);
        var timeout = CellTimeout(parsed.GetValue(Timeout));
        var readingOptions = ReaderOptions.Given(parsed);
        if (parsed.GetValue(Snapshot) && readingOptions.Count > 0)
        {
            throw new HindcastException($"--snapshot stores results that the notebook alone gives. Set {readingOptions[0].Name} in a cell, with PriceFileOptions.");
        }

        var snapshots = parsed.GetValue(Snapshot) ? SnapshotWriter.For(notebooks) : null;
        var report = ReportFolder.Prepare(parsed.GetRequiredValue(Out), notebooks);

        // The main job needs every series, so they are fetched first, where a download can be seen. Kernels do not retry one that failed.
        bool unobtainable = names.Length == 0 && !FetchAll(DataCommand.Open(parsed));
        var environment = KernelEnvironment(parsed, offline: unobtainable || parsed.GetValue(SharedOptions.Offline));
        var runs = await Runner.RunAsync(notebooks, new(timeout, environment, readingOptions));
        Console.WriteLine(report.Write(runs));
        foreach (var run in runs.Where(run => run.Problem is not null))
        {
            await Console.Error.WriteLineAsync($"hindcast: {run.Notebook.Name}, {run.Problem}");
        }

        if (runs.Any(run => run.IsSimulated))
        {
            await Console.Error.WriteLineAsync($"hindcast: {Formatters.SimulatedWarning}");
        }

        if (runs.Any(run => run.Ending == Ending.Interrupted))
        {
            return ExitCode.Interrupted;
        }

        await (snapshots?.WriteAsync([.. runs.Where(run => run.Ending == Ending.Succeeded)]) ?? Task.CompletedTask);
        return runs.Max(run => run.Ending) switch { Ending.Succeeded => ExitCode.Success, Ending.BadInput => ExitCode.BadInput, _ => ExitCode.Failure };
    }

    private static TimeSpan CellTimeout(int seconds) => seconds is >= 1 and <= LongestTimeout
        ? TimeSpan.FromSeconds(seconds)
        : throw new HindcastException(Invariant($"--timeout must be from 1 to {LongestTimeout} seconds, but is {seconds}."));

    private static bool FetchAll(MarketData data)
    {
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
