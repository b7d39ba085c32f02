using System.Text.Json.Nodes;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Hindcast.Cli.Notebooks;
using Hindcast.Cli.Running;

namespace Hindcast.Cli.Snapshots;

/// <summary>
/// Stores a run's outputs in the notebook's own file, in a form that GitHub shows.
/// A live figure holds the prices that it plots, which may not be redistributed, so each becomes a picture.
/// </summary>
internal sealed class SnapshotWriter(Chromium browser)
{
    /// <summary>Finds out, before anything is run, whether these notebooks can be stored.</summary>
    public static SnapshotWriter For(IReadOnlyList<Notebook> notebooks)
    {
        if (notebooks.Any(notebook => Parameters.Of(notebook).Any(parameter => parameter.IsChanged)))
        {
            throw new HindcastException("--snapshot stores a notebook's results at its own parameters. Edit its parameters cell instead of using -p.");
        }

        return new(Chromium.Find() ?? throw new HindcastException($"--snapshot draws the figures in a browser, and found none. {Chromium.Advice}"));
    }

    public async Task WriteAsync(IReadOnlyList<NotebookRun> runs)
    {
        if (runs.FirstOrDefault(run => run.IsSimulated) is { } simulated)
        {
            throw new HindcastException($"No snapshot was stored: {simulated.Notebook.Name} ran on simulated prices, which would replace its real results.");
        }

        if (runs.FirstOrDefault(run => run.StandBys.Any()) is { } standingBy)
        {
            throw new HindcastException($"No snapshot was stored: {standingBy.Notebook.Name} ran on a stand-by series, not the pinned one.");
        }

        var outputs = runs.SelectMany(run => run.CodeCells).SelectMany(cell => cell.Outputs);
        var plots = await Pictures.DrawAsync(browser, [.. outputs.Select(output => output[Output.Html]).Where(Pictures.HasFigure)!]);
        foreach (var run in runs)
        {
            Store(run, plots);
            string news = run.IsAtPapersSettings ? "" : $". See that its text holds for this run: {string.Join("; ", run.Differences)}.";
            await Console.Error.WriteLineAsync($"{run.Notebook.Name}: snapshot stored{news}");
        }
    }

    private static void Store(NotebookRun run, Pictures plots)
    {
        var executed = run.Notebook;
        var snapshot = Notebook.Read(executed.FullPath);
        if (!snapshot.Cells.Select(cell => cell.Source).SequenceEqual(executed.Cells.Select(cell => cell.Source)))
        {
            throw new HindcastException($"{executed.FullPath} was edited while it ran, so its snapshot was not stored. Run it again.");
        }

        foreach (var (cell, result) in snapshot.Cells.Zip(executed.Cells).Where(pair => pair.First.IsCode))
        {
            // Standard error carries progress and the paths of this machine.
            cell.SetResult(result.ExecutionCount, result.Outputs.Where(output => output.Stream != "stderr").SelectMany(output => Freeze(output, plots)));
        }

        Baseline.Record(snapshot, run.Series.Select(series => series.Key));
        Files.Write(Files.RealPath(snapshot.FullPath), snapshot.ToJson());
    }

    private static List<Output> Freeze(Output output, Pictures plots) =>
        Pictures.HasFigure(output[Output.Html]) ? Freeze(new HtmlParser().ParseDocument("<body>" + output[Output.Html]).Body!, plots) : [output];

    // A picture must be an output of its own, so the HTML around it is cut into the part before and the part after.
    private static List<Output> Freeze(IElement parent, Pictures plots)
    {
        List<Output> pieces = [];
        foreach (var node in parent.ChildNodes)
        {
            if (node is IElement element && (element.Matches(Pictures.Plot) || element.QuerySelector(Pictures.Plot) is not null))
            {
                pieces.AddRange(element.Matches(Pictures.Plot) ? [AsOutput(plots.Of(element))] : Freeze(element, plots));
            }
            else if (node is not IElement { LocalName: "script" } && !string.IsNullOrWhiteSpace(node.TextContent))
            {
                pieces.Add(Output.Displayed([new(Output.Html, AngleSharp.FormatExtensions.ToHtml(node))]));
            }
        }

        return pieces;
    }

    private static Output AsOutput(Picture picture)
    {
        var output = Output.Displayed([new(Output.Png, picture.Png), new(Output.Plain, picture.Title)]);
        output.Json["metadata"]![Output.Png] = new JsonObject { ["alt"] = picture.Title, ["width"] = picture.Width };
        return output;
    }
}
