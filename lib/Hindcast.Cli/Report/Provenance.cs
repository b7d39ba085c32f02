using System.ComponentModel;
using System.Diagnostics;
using System.Reflection;
using System.Runtime.InteropServices;
using Hindcast.Cli.Notebooks;
using Hindcast.Cli.Running;
using Hindcast.Data;
using Hindcast.Display;

namespace Hindcast.Cli.Report;

/// <summary>What someone needs in order to repeat a run: the code, the data, the seeds and the parameters.</summary>
internal static class Provenance
{
    private const int MostUnfoldedRows = 12;

    private const string Shareable = "<p>This report was written to be passed on: no file holds a price or return series. "
        + "Whoever has the series can check them against the fingerprints below, and repeat the run.</p>";

    private static readonly Table Software = new("Software", ["", ""],
    [
        ["Hindcast", typeof(Provenance).Assembly.GetName().Version!.ToString(3)],
        ["Commit", Commit()],
        ["Runtime", $"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.RuntimeIdentifier}"],
        ["Packages", Packages()],
        ["Run at", Invariant($"{DateTime.UtcNow:yyyy-MM-dd HH:mm} UTC")],
    ]);

    public static Section Of(IReadOnlyList<NotebookRun> runs, bool isShareable)
    {
        var tables = Tables(runs).Where(table => table.Rows.Count > 0).Select(table => table with
        {
            Anchor = $"provenance-{table.Anchor}",
            Folded = table.Rows.Count > MostUnfoldedRows,
        });
        string html = string.Concat(tables.Select(table => table.ToHtml()));
        return new("provenance", "About this run", $"{(isShareable ? Shareable : "")}<div class=\"provenance\">{html}</div>");
    }

    private static string Packages()
    {
        string[] names = ["MathNet.Numerics", "Google.OrTools", "Deedle", "Plotly.NET", "Microsoft.DotNet.Interactive"];
        var files = names.Select(name => (Name: name, Path: Path.Combine(AppContext.BaseDirectory, name + ".dll")));
        return string.Join(", ", files.Where(file => File.Exists(file.Path))
            .Select(file => $"{file.Name} {FileVersionInfo.GetVersionInfo(file.Path).ProductVersion?.Split('+')[0]}"));
    }

    private static IEnumerable<Table> Tables(IReadOnlyList<NotebookRun> runs)
    {
        yield return Software;
        yield return Table.Of(
            "Data",
            runs.SelectMany(run => run.Series).DistinctBy(series => (series.Key, series.Fingerprint)),
            ("Series", series => series.Key),
            ("Origin", series => Word(series.Origin)),
            ("Span", series => series.Span),
            ("Source", series => series.Source),
            ("Fingerprint (SHA-256)", series => series.Fingerprint));
        yield return Table.Of(
            "Options for reading your files", runs.SelectMany(run => run.ReadingOptions).Distinct(), ("Option", given => given.Name), ("Value", given => given.Value));

        // One notebook's page lists all its parameters; a page about several lists what a reader would not assume.
        var all = runs.SelectMany(run => Parameters.Of(run.Notebook).Select(parameter => (run.Notebook.Name, Parameter: parameter)));
        yield return Table.Of(
            runs.Count == 1 ? "Seeds and parameters" : "Seeds and changed parameters",
            all.Where(row => runs.Count == 1 || row.Parameter.IsChanged || row.Parameter.Name.Contains("seed", StringComparison.OrdinalIgnoreCase)),
            ("Notebook", row => row.Name),
            ("Name", row => row.Parameter.Name),
            ("Value", row => row.Parameter.Value),
            ("Set by", row => row.Parameter.IsChanged ? "the command line" : "the notebook"));
    }

    private static string Word(Origin origin) => origin switch
    {
        Origin.Pinned => "pinned",
        Origin.UsersOwn => "your own",
        Origin.StandBy => "STAND-BY",
        _ => "SIMULATED",
    };

    private static string Commit() => Shelf.Checkout is null
        ? typeof(Provenance).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().FirstOrDefault(fact => fact.Key == "Commit")?.Value ?? "unknown"
        : Git("rev-parse", "HEAD") is { } head ? head + (Git("status", "--porcelain") is "" ? "" : ", with uncommitted changes") : "unknown";

    private static string? Git(params string[] arguments)
    {
        try
        {
            // Naming the repository keeps git from finding another one above an unpacked archive.
            var start = new ProcessStartInfo("git", ["--git-dir=.git", "--no-optional-locks", .. arguments])
            {
                WorkingDirectory = Shelf.Checkout,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            };
            using var git = Process.Start(start)!;
            git.BeginErrorReadLine();
            string answer = git.StandardOutput.ReadToEnd().Trim();
            git.WaitForExit();
            return git.ExitCode == 0 ? answer : null;
        }
        catch (Win32Exception)
        {
            return null;
        }
    }
}
