using System.Net;
using Hindcast.Cli.Kernels;
using Hindcast.Cli.Running;
using Hindcast.Interactive;

namespace Hindcast.Cli.Report;

/// <summary>The frame and the small parts that all pages of the report share.</summary>
internal static class Layout
{
    public static string Escape(string text) => WebUtility.HtmlEncode(text);

    public static string Link(string path, string text) => $"<a href=\"{Href(path)}\">{Escape(text)}</a>";

    public static string Href(string path) => string.Join('/', path.Split('/', Path.DirectorySeparatorChar).Select(Uri.EscapeDataString));

    /// <param name="title">Plain text.</param>
    /// <param name="contents">The items of the table of contents.</param>
    /// <param name="body">The page itself.</param>
    public static string Frame(string title, string contents, string body) => $"""
        <!doctype html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{Escape(title)}</title>
        <link rel="icon" href="data:,">
        <link rel="stylesheet" href="assets/report.css">
        {(body.Contains("class=\"math\"", StringComparison.Ordinal) ? "<link rel=\"stylesheet\" href=\"assets/equations.css\">" : "")}
        {(body.Contains("Plotly.", StringComparison.Ordinal) ? "<script src=\"assets/plotly.min.js\"></script>" : "")}
        <script src="assets/report.js" defer></script>
        </head>
        <body>
        <nav aria-label="Contents"><a class="home" href="index.html">Hindcast</a>
        <details id="contents"><summary>Contents</summary><ol>{contents}</ol></details></nav>
        <main>
        {body}
        </main>
        </body>
        </html>

        """;

    public static string Entry(string id, string html) => $"<li><a href=\"#{Escape(id)}\">{html}</a></li>";

    /// <summary>What a reader must know before believing a page.</summary>
    public static string Warnings(IEnumerable<NotebookRun> runs) => string.Concat(
        runs.Where(run => run.Ending != Ending.Succeeded).Select(run => $"{run.Notebook.Name} did not finish: {run.Problem!.Split('\n')[0]}")
            .Concat(runs.Any(run => run.IsSimulated) ? [Formatters.SimulatedWarning] : [])
            .Select(warning => $"<p class=\"warning\" role=\"alert\">{Escape(warning)}</p>"));
}
