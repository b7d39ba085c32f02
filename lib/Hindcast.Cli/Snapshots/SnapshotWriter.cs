using System.Globalization;
using System.Text.Json.Nodes;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Hindcast.Cli.Notebooks;
using Hindcast.Cli.Running;
using Hindcast.Display;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats.Png;
using SixLabors.ImageSharp.Processing.Processors.Quantization;

namespace Hindcast.Cli.Snapshots;

/// <summary>
/// Stores a run's outputs in the notebook's own file, in a form that GitHub shows.
/// A live figure holds the prices that it plots, which may not be redistributed, so each becomes a picture.
/// </summary>
internal sealed class SnapshotWriter(Chromium browser)
{
    // Flat colours and their anti-aliased edges need few shades.
    private static readonly PngEncoder SmallPng = new()
    {
        ColorType = PngColorType.Palette,
        Quantizer = new WuQuantizer(new QuantizerOptions { MaxColors = 64, Dither = null }),
        CompressionLevel = PngCompressionLevel.BestCompression,
        FilterMethod = PngFilterMethod.None,
        IgnoreMetadata = true,
    };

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

        var outputs = runs.SelectMany(run => run.CodeCells).SelectMany(cell => cell.Outputs);
        var plots = await DrawAsync([.. outputs.Select(output => output[Output.Html]).Where(HasFigure)!]);
        foreach (var run in runs)
        {
            Store(run.Notebook, plots);
            await Console.Error.WriteLineAsync($"{run.Notebook.Name}: snapshot stored");
        }
    }

    private static bool HasFigure(string? html) => html?.Contains("class=\"hindcast-plot\"", StringComparison.Ordinal) == true;

    private static void Store(Notebook executed, IDocument plots)
    {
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

        Files.Write(Files.RealPath(snapshot.FullPath), snapshot.ToJson());
    }

    private static List<Output> Freeze(Output output, IDocument plots) =>
        HasFigure(output[Output.Html]) ? Freeze(new HtmlParser().ParseDocument("<body>" + output[Output.Html]).Body!, plots) : [output];

    // A picture must be an output of its own, so the HTML around it is cut into the part before and the part after.
    private static List<Output> Freeze(IElement parent, IDocument plots)
    {
        List<Output> pieces = [];
        foreach (var node in parent.ChildNodes)
        {
            if (node is IElement element && (element.Matches(".hindcast-plot") || element.QuerySelector(".hindcast-plot") is not null))
            {
                pieces.AddRange(element.Matches(".hindcast-plot") ? [Picture(plots.GetElementById(element.Id!)!)] : Freeze(element, plots));
            }
            else if (node is not IElement { LocalName: "script" } && !string.IsNullOrWhiteSpace(node.TextContent))
            {
                pieces.Add(Output.Displayed([new(Output.Html, AngleSharp.FormatExtensions.ToHtml(node))]));
            }
        }

        return pieces;
    }

    private static Output Picture(IElement plot)
    {
        string title = plot.GetAttribute("aria-label") ?? "Figure";
        string drawn = plot.GetAttribute("data-png")
            ?? throw new HindcastException($"The browser could not draw \"{title}\". {plot.GetAttribute("data-error")}");
        using var image = Image.Load(Convert.FromBase64String(drawn));
        using var png = new MemoryStream();
        image.Save(png, SmallPng);

        var picture = Output.Displayed([new(Output.Png, Convert.ToBase64String(png.ToArray())), new(Output.Plain, title)]);
        int width = int.Parse(plot.GetAttribute("data-width")!, CultureInfo.InvariantCulture);
        picture.Json["metadata"]![Output.Png] = new JsonObject { ["alt"] = title, ["width"] = width };
        return picture;
    }

    private async Task<IDocument> DrawAsync(IReadOnlyList<string> figures)
    {
        string head = $"<!doctype html><meta charset=\"utf-8\"><script>{Page.PlotlyScript}</script><script>{Files.Embedded("pictures.js")}</script>";
        return new HtmlParser().ParseDocument(figures.Count == 0 ? "" : await browser.RenderAsync($"{head}<body>{string.Concat(figures)}"));
    }
}
