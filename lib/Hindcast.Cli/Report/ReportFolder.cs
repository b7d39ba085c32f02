using System.Text.RegularExpressions;
using Hindcast.Cli.Notebooks;
using Hindcast.Cli.Running;
using Hindcast.Display;

namespace Hindcast.Cli.Report;

/// <summary>The folder that a run writes: the executed notebooks, their pages and tables, the index and the ledger.</summary>
internal sealed partial class ReportFolder
{
    public const string IndexName = "index.html";
    public const string LedgerName = "ledger.csv";

    private const string TimingsName = "timings.csv";
    private const int LongestSlug = 60;

    private readonly string folder;
    private readonly bool isShareable;

    private ReportFolder(string folder, bool isShareable)
    {
        this.folder = folder;
        this.isShareable = isShareable;
    }

    /// <summary>Finds out, before anything is run, whether the report can be written and would leave the notebooks alone.</summary>
    public static ReportFolder Prepare(string path, IReadOnlyList<Notebook> notebooks, bool isShareable)
    {
        if (notebooks.GroupBy(PageName, StringComparer.OrdinalIgnoreCase).FirstOrDefault(same => same.Count() > 1) is { } twins)
        {
            throw new HindcastException(
                $"Two notebooks are named {twins.First().Name}, and would share a page. Rename one, or run them with different --out folders.");
        }

        try
        {
            string folder = Files.RealPath(Directory.CreateDirectory(path).FullName);
            var inputs = notebooks.Select(notebook => Files.RealPath(notebook.FullPath)).ToHashSet(StringComparer.OrdinalIgnoreCase);
            if (notebooks.FirstOrDefault(notebook => inputs.Contains(Files.RealPath(Path.Combine(folder, notebook.Name + ".ipynb")))) is { } endangered)
            {
                throw new HindcastException(
                    $"Writing to {path} would overwrite the notebook {endangered.Name}. Choose another --out; --snapshot stores outputs in a notebook.");
            }

            if (isShareable && Leftovers(folder, notebooks).FirstOrDefault() is { } leftover)
            {
                throw new HindcastException(
                    $"{path} holds {leftover}, which this run would not replace and which may hold prices. Give --shareable a new --out.");
            }

            File.Create(Path.Combine(folder, Path.GetRandomFileName()), 1, FileOptions.DeleteOnClose).Dispose();
            return new(folder, isShareable);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new HindcastException($"Cannot write the report to '{path}': {error.Message} Choose another --out.", error);
        }
    }

    public static string PageName(Notebook notebook) =>
        notebook.Name.Equals("index", StringComparison.OrdinalIgnoreCase) ? "index-notebook.html" : notebook.Name + ".html";

    public static string TablePath(NotebookRun run, int index)
    {
        string slug = NotPlain().Replace(run.Tables[index].Title.ToLowerInvariant(), "-");
        return Invariant($"tables/{run.Notebook.Name}/{index + 1:00}-{slug[..Math.Min(slug.Length, LongestSlug)].Trim('-')}.csv");
    }

    /// <summary>Writes everything, and returns the path of the index.</summary>
    public string Write(IReadOnlyList<NotebookRun> runs)
    {
        Notebook[] notebooks = [.. runs.Select(run => run.Notebook)];
        var links = new Links(folder, notebooks, isShareable);
        var code = new CodePages(notebooks);
        NotebookPage[] pages = [.. runs.Select(run => new NotebookPage(run, links, code))];
        var ledgers = ShownLedger.In(pages);
        ConclusionSections conclusions = new(pages, ledgers, code);
        foreach (var page in pages)
        {
            Write(page.Run.Notebook.Name + ".ipynb", page.Run.Notebook.ToJson());
            Write(page.Name, page.ToHtml(conclusions.OnPage(page), isShareable));
            WriteTables(page.Run);
        }

        foreach (var (name, html) in code.All)
        {
            Write(name, html);
        }

        WriteLedger(ledgers);
        var times = runs.SelectMany(run => run.Times
            .Select(time => (object?[])[run.Notebook.Name, time.Key.ExecutionCount, Math.Round(time.Value.TotalSeconds, 3)]));
        Write(TimingsName, new Table("Timings", ["notebook", "cell", "seconds"], times).ToCsv());
        Write("assets/report.css", Page.Stylesheet + Files.Embedded("report.css"));
        Write("assets/report.js", Files.Embedded("report.js"));
        Write("assets/equations.css", EquationFonts.Stylesheet());
        Write("assets/plotly.min.js", Page.PlotlyScript);
        Write(IndexName, IndexPage.ToHtml(conclusions.OnIndex(), pages, ledgers, isShareable));
        return Path.Combine(folder, IndexName);
    }

    // The pages, notebooks and tables in a folder that a run of these notebooks would leave as they are.
    private static IEnumerable<string> Leftovers(string folder, IReadOnlyList<Notebook> notebooks)
    {
        bool IsReplaced(string path) => path.Split(Path.DirectorySeparatorChar) switch
        {
            [IndexName or LedgerName or TimingsName] or [CodePages.Folder, _] => true,
            [var file] => notebooks.Any(notebook => file == PageName(notebook) || file == notebook.Name + ".ipynb"),
            ["tables", var name, var file] => notebooks.Any(notebook => notebook.Name == name) && TableName().IsMatch(file),
            _ => false,
        };

        return Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(folder, path))
            .Where(path => Path.GetExtension(path) is ".html" or ".ipynb" or ".csv" && !IsReplaced(path));
    }

    [GeneratedRegex("[^a-z0-9]+")]
    private static partial Regex NotPlain();

    [GeneratedRegex(@"^[0-9]{2,}-[a-z0-9-]*\.csv$")]
    private static partial Regex TableName();

    private void WriteLedger(ShownLedger[] ledgers)
    {
        // Every ledger starts with the same line of heads, which the file needs once.
        var parts = ledgers.Select((shown, position) => position == 0 ? shown.Ledger.Csv : shown.Ledger.Csv.Split('\n', 2)[1]);
        if (ledgers.Length > 0)
        {
            Write(LedgerName, string.Concat(parts));
        }
    }

    private void WriteTables(NotebookRun run)
    {
        // An earlier run's tables would pass for this one's.
        var earlier = new DirectoryInfo(Path.Combine(folder, "tables", run.Notebook.Name));
        foreach (var file in earlier.Exists ? earlier.GetFiles().Where(file => TableName().IsMatch(file.Name)) : [])
        {
            file.Delete();
        }

        foreach (var (index, table) in run.Tables.Index())
        {
            Write(TablePath(run, index), table.Csv);
        }
    }

    private void Write(string name, string text) => Files.Write(Path.Combine(folder, name), text);
}
