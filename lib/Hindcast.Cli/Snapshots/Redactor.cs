using System.Net;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Hindcast.Cli.Notebooks;
using Hindcast.Cli.Running;

namespace Hindcast.Cli.Snapshots;

/// <summary>Takes every price and return series out of a run, so that its report can be passed on.</summary>
internal sealed partial class Redactor(SeriesFinder finder, Pictures? pictures, string whyNoPictures)
{
    private const string LeftOut = "Left out of this shareable report, since it may hold a price or return series.";

    /// <summary>Changes the runs in place. They must have been asked for their prices.</summary>
    public static async Task ApplyAsync(IReadOnlyList<NotebookRun> runs, Chromium? browser)
    {
        Pictures? pictures = null;
        string whyNoPictures = "No browser was found to draw it as a picture.";
        try
        {
            var outputs = runs.SelectMany(run => run.CodeCells).SelectMany(cell => cell.Outputs);
            string[] figures = [.. outputs.Select(output => output[Output.Html]).Where(Pictures.HasFigure)!];
            pictures = browser is null ? null : await Pictures.DrawAsync(browser, figures);
        }
        catch (HindcastException failure)
        {
            // The run's results are worth more than its pictures.
            whyNoPictures = "The browser failed to draw it as a picture.";
            await Console.Error.WriteLineAsync($"hindcast: {failure.Message}");
        }

        foreach (var run in runs)
        {
            var finder = new SeriesFinder(run.Series.Select(series => series.Prices!));
            new Redactor(finder, pictures, whyNoPictures).Apply(run);
        }
    }

    [GeneratedRegex(@"\[([^\[\],]*,){40}")]
    private static partial Regex LongArray();

    private static string Line(string text) => $"<p class=\"left-out\"><i>{WebUtility.HtmlEncode(text)}</i></p>";

    private void Apply(NotebookRun run)
    {
        run.Withhold(finder.FindsIn, LeftOut);
        foreach (var cell in run.Notebook.Cells)
        {
            if (finder.FindsIn(cell.Source))
            {
                cell.Source = cell.IsCode ? $"// {LeftOut}" : LeftOut;
            }

            if (cell.IsCode)
            {
                // Standard error carries progress and the paths of this machine.
                cell.SetResult(cell.ExecutionCount, cell.Outputs.Where(output => output.Stream != "stderr").Select(Redact));
            }
        }
    }

    private Output Redact(Output output)
    {
        var formats = output.Formats;
        if (formats.TryGetValue(Output.Html, out string? html))
        {
            formats[Output.Html] = RedactExhibits(html);
        }

        var kept = formats.Where(format => format.Key == Output.Png || !Holds(format.Value)).ToDictionary();
        bool isLost = (formats.Count > 0 && kept.Count == 0) || Holds(output.Text + output.Traceback);
        return isLost ? Output.Displayed([new(Output.Html, Line(LeftOut))])
            : formats.Count > 0 ? Output.Displayed(kept)
            : output;
    }

    private bool Holds(string text) => finder.FindsIn(WebUtility.HtmlDecode(text));

    private string RedactExhibits(string html)
    {
        if (!html.Contains("hindcast-", StringComparison.Ordinal))
        {
            return html;
        }

        var body = new HtmlParser().ParseDocument("<body>" + html).Body!;
        foreach (var table in body.QuerySelectorAll(".hindcast-table table").Where(table => Holds(table.OuterHtml)))
        {
            table.OuterHtml = Line(LeftOut);
        }

        foreach (var plot in body.QuerySelectorAll(Pictures.Plot))
        {
            // A figure over dates, or of many points, may show a series in a form that no search would know: rebased, or as errors.
            var script = body.QuerySelectorAll("script").FirstOrDefault(script => script.TextContent.Contains($"\"{plot.Id}\"", StringComparison.Ordinal));
            if (script?.TextContent is { } data && (SeriesFinder.HasDate(data) || LongArray().IsMatch(data) || Holds(data)))
            {
                script.Remove();
                plot.OuterHtml = InPlaceOf(plot);
            }
        }

        return body.InnerHtml;
    }

    private string InPlaceOf(IElement plot)
    {
        try
        {
            return pictures?.Of(plot) is { } picture
                ? Invariant($"<img alt=\"{WebUtility.HtmlEncode(picture.Title)}\" width=\"{picture.Width}\" src=\"data:image/png;base64,{picture.Png}\">")
                : Line($"{LeftOut} {whyNoPictures}");
        }
        catch (HindcastException failure)
        {
            return Line($"{LeftOut} {failure.Message}");
        }
    }
}
