using System.Text.RegularExpressions;
using Hindcast.Cli.Notebooks;
using Hindcast.Cli.Running;
using Hindcast.Display;

namespace Hindcast.Cli.Report;

/// <summary>The folder that a run writes: the executed notebooks, their pages and tables, the index and the ledger.</summary>
internal sealed partial class ReportFolder
{
    public const string LedgerName = "ledger.csv";

    private const string IndexName = "index.html";
    private const int LongestSlug = 60;

    private readonly string folder;

    private ReportFolder(string folder) => this.folder = folder;

    /// <summary>Finds out, before anything is run, whether the report can be written and would leave the notebooks alone.</summary>
    public static ReportFolder Prepare(string path, IReadOnlyList<Notebook> notebooks)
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

            File.Create(Path.Combine(folder, Path.GetRandomFileName()), 1, FileOptions.DeleteOnClose).Dispose();
            return new(folder);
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
        var links = new Links(folder, [.. runs.Select(run => run.Notebook)]);
        NotebookPage[] pages = [.. runs.Select(run => new NotebookPage(run, links))];
        foreach (var page in pages)
        {
            Write(page.Run.Notebook.Name + ".ipynb", page.Run.Notebook.ToJson());
            Write(PageName(page.Run.Notebook), page.ToHtml());
            WriteTables(page.Run);
        }

        // Every ledger starts with the same line of heads, which the file needs once.
        string[] ledgers = [.. runs.SelectMany(run => run.Ledgers).Select((ledger, position) => position == 0 ? ledger.Csv : ledger.Csv.Split('\n', 2)[1])];
        if (ledgers.Length > 0)
        {
            Write(LedgerName, string.Concat(ledgers));
        }

        var times = runs.SelectMany(run => run.Times
            .Select(time => (object?[])[run.Notebook.Name, time.Key.ExecutionCount, Math.Round(time.Value.TotalSeconds, 3)]));
        Write("timings.csv", new Table("Timings", ["notebook", "cell", "seconds"], times).ToCsv());
        Write("assets/report.css", Page.Stylesheet + Files.Embedded("report.css"));
        Write("assets/report.js", Files.Embedded("report.js"));
        Write("assets/equations.css", EquationFonts.Stylesheet());
        Write("assets/plotly.min.js", Page.PlotlyScript);
        Write(IndexName, IndexPage.ToHtml(pages));
        return Path.Combine(folder, IndexName);
    }

    [GeneratedRegex("[^a-z0-9]+")]
    private static partial Regex NotPlain();

    [GeneratedRegex(@"^[0-9]{2,}-[a-z0-9-]*\.csv$")]
    private static partial Regex TableName();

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
