using System.Net;

namespace Hindcast.Cli.Report;

/// <summary>A part of a page under a heading of its own, which the contents list. One without HTML is left out.</summary>
internal sealed record Section(string Id, string Title, string? Html)
{
    /// <summary>Links that the contents list under it.</summary>
    public IReadOnlyList<string> Links { get; init; } = [];

    public string Entry => Html is null ? "" : Layout.Entry(Id, Layout.Escape(Title)) + (Links.Count > 0 ? $"<li>{Layout.List(Links)}</li>" : "");

    public string ToHtml() => Html is null ? "" : $"<h2 id=\"{Layout.Escape(Id)}\">{Layout.Escape(Title)}</h2>\n{Html}\n";
}

/// <summary>The frame and the small parts that all pages of the report share.</summary>
internal static class Layout
{
    public static string Escape(string text) => WebUtility.HtmlEncode(text);

    public static string Link(string path, string text) => Anchor(Href(path), text);

    /// <summary>A link to an address that is already encoded, and may have a query or a fragment.</summary>
    public static string Anchor(string address, string text) => $"<a href=\"{Escape(address)}\">{Escape(text)}</a>";

    public static string Href(string path) => string.Join('/', path.Split('/', Path.DirectorySeparatorChar).Select(Uri.EscapeDataString));

    public static string List(IEnumerable<string> items) => $"<ul>{string.Concat(items.Select(item => $"<li>{item}</li>"))}</ul>";

    public static string Entry(string id, string html) => $"<li><a href=\"#{Escape(id)}\">{html}</a></li>";

    /// <param name="title">Plain text.</param>
    /// <param name="contents">The items of the table of contents.</param>
    /// <param name="body">The page itself.</param>
    /// <param name="root">The way from the page's folder to the report's.</param>
    public static string Frame(string title, string contents, string body, string root = "") => $"""
        <!doctype html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{Escape(title)}</title>
        <link rel="icon" href="data:,">
        <link rel="stylesheet" href="{root}assets/report.css">
        {(body.Contains("class=\"math\"", StringComparison.Ordinal) ? $"<link rel=\"stylesheet\" href=\"{root}assets/equations.css\">" : "")}
        {(body.Contains("Plotly.", StringComparison.Ordinal) ? $"<script src=\"{root}assets/plotly.min.js\"></script>" : "")}
        <script src="{root}assets/report.js" defer></script>
        </head>
        <body>
        <nav aria-label="Contents"><a class="home" href="{root}index.html">Hindcast</a>
        <details id="contents" open><summary>Contents</summary><ol>{contents}</ol></details></nav>
        <main>
        {body}
        </main>
        </body>
        </html>

        """;
}
