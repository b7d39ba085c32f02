using System.CommandLine;
using Hindcast.Cli.Kernels;
using Hindcast.Cli.Notebooks;
using Hindcast.Cli.Report;
using Hindcast.Cli.Running;
using Hindcast.Cli.Snapshots;
using Hindcast.Interactive;

namespace Hindcast.Cli.Commands;

/// <summary><c>hindcast run</c>: executes notebooks and writes the report.</summary>
internal static class RunCommand
{
    private const int LongestTimeout = 7 * 24 * 3600;

    private static readonly Argument<string[]> Names = new("NOTEBOOK") { Description = "A number such as 03, or a path. By default, all of Hindcast's notebooks." };

    private static readonly Option<string[]> Assignments = new("--parameter", "-p")
    {
        Description = "Set a variable of the notebook's parameters cell. May be repeated.",
        HelpName = "name=value",
    };

    private static readonly Option<string> Out = new("--out") { Description = "The folder for the report.", HelpName = "DIR", DefaultValueFactory = _ => "out" };

    private static readonly Option<int> Timeout = new("--timeout") { Description = "Stop a cell that runs longer.", HelpName = "SECONDS", DefaultValueFactory = _ => 600 };

    private static readonly Option<bool> Snapshot = new("--snapshot") { Description = "Also store the outputs in the notebooks themselves, with figures as PNG. Needs Chromium." };

    public static Command Create()
    {
        var command = new Command("run", "Execute notebooks and write the report.") { Names, Assignments, Out, Timeout, Snapshot, SharedOptions.Data, SharedOptions.Offline };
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
        var settings = Settings(parsed);
        var snapshots = parsed.GetValue(Snapshot) ? SnapshotWriter.For(notebooks) : null;
        var report = ReportFolder.Prepare(parsed.GetRequiredValue(Out), notebooks);

        var runs = await Runner.RunAsync(notebooks, settings);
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

    private static RunSettings Settings(ParseResult parsed)
    {
        int seconds = parsed.GetValue(Timeout);
        if (seconds is < 1 or > LongestTimeout)
        {
            throw new HindcastException(Invariant($"--timeout must be from 1 to {LongestTimeout} seconds, but is {seconds}."));
        }

        // A notebook runs in its own folder, where a relative path would mean something else.
        Dictionary<string, string> environment = [];
        if ((parsed.GetValue(SharedOptions.Data) ?? Environment.GetEnvironmentVariable("HINDCAST_DATA")) is { Length: > 0 } data)
        {
            environment["HINDCAST_DATA"] = Path.GetFullPath(data);
        }

        if (parsed.GetValue(SharedOptions.Offline))
        {
            environment["HINDCAST_OFFLINE"] = "1";
        }

        return new(TimeSpan.FromSeconds(seconds), environment);
    }
}
