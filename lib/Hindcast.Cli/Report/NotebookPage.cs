using System.Text;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Hindcast.Cli.Notebooks;
using Hindcast.Cli.Running;
using static Hindcast.Cli.Report.Layout;

namespace Hindcast.Cli.Report;

/// <summary>An executed notebook as an article.</summary>
internal sealed partial class NotebookPage
{
    private readonly NotebookRun run;
    private readonly Links links;
    private readonly StringBuilder contents = new();
    private readonly HashSet<string> ids = ["contents", "provenance"];
    private readonly string article;
    private string? title;

    public NotebookPage(NotebookRun run, Links links)
    {
        (this.run, this.links) = (run, links);
        article = string.Join('\n', run.Notebook.Cells.Select(cell => cell.IsMarkdown ? Text(cell) : Code(cell)));
    }

    public NotebookRun Run => run;

    /// <summary>The notebook's first heading, or else its name.</summary>
    public string Title => title ?? run.Notebook.Name;

    public string ToHtml()
    {
        string tables = string.Concat(run.Tables.Index().Select(table => $"<li>{Link(ReportFolder.TablePath(run, table.Index), table.Item.Title)}</li>"));
        return Frame(Title, contents + Entry("provenance", "About this run"), $"""
            {Warnings([run])}
            <label class="switch"><input type="checkbox" id="hide-code"> Hide the code</label>
            {(title is null ? $"<h1>{Escape(Title)}</h1>" : "")}
            {article}
            <h2 id="provenance">About this run</h2>
            {Provenance.ToHtml([run])}
            <p>Download {Link(run.Notebook.Name + ".ipynb", "the executed notebook")}.</p>
            {(tables.Length > 0 ? $"<details><summary>The tables as CSV</summary><ul>{tables}</ul></details>" : "")}
            """);
    }

    private static string Code(Cell cell)
    {
        if (string.IsNullOrWhiteSpace(cell.Source))
        {
            return "";
        }

        bool csharp = cell.IsCode && cell.Language is null or "csharp" && !OtherLanguage().IsMatch(cell.Source);
        string source = csharp ? Highlighter.ToHtml(cell.Source) : Escape(cell.Source);
        string style = cell.Tags.Any(tag => tag is "parameters" or "injected-parameters") ? "source parameters" : "source";
        return Invariant($"<div class=\"cell\"><div class=\"{style}\" data-prompt=\"{cell.ExecutionCount}\">")
            + $"<pre tabindex=\"0\"><code>{source}</code></pre></div>"
            + $"{string.Concat(cell.Outputs.Select(output => $"<div class=\"output\">{Show(output)}</div>"))}</div>";
    }

    private static string Show(Output output) =>
        output.Traceback is { } error ? $"<pre class=\"error\">{Escape(error)}</pre>"
        : output.Stream is { } stream ? $"<pre class=\"{stream}\">{Escape(output.Text)}</pre>"
        : output[Output.Html] ?? output["image/svg+xml"] ?? (
            output[Output.Png] is { } png ? $"<img alt=\"{Escape(output[Output.Plain] ?? "Picture")}\" src=\"data:image/png;base64,{Escape(png)}\">"
            : output[Output.Markdown] is { } markdown ? Prose.OfOutput(markdown)
            : output["text/latex"] is { } tex ? Equations.ToHtml(tex.Trim().Trim('$'), display: true)
            : $"<pre>{Escape(output[Output.Plain] ?? output["application/json"] ?? "This output has a format that the report cannot show.")}</pre>");

    [GeneratedRegex(@"^\s*#!(value|html)\b")]
    private static partial Regex OtherLanguage();

    [GeneratedRegex(@"[^\w\- ]")]
    private static partial Regex Punctuation();

    private string Text(Cell cell)
    {
        var body = new HtmlParser().ParseDocument("<body>" + Prose.OfCell(cell.Source)).Body!;
        links.Mend(body, run.Notebook, cell);
        foreach (var heading in body.QuerySelectorAll("h1, h2, h3"))
        {
            Register(heading);
        }

        return $"<div class=\"text\">{body.InnerHtml}</div>";
    }

    // Headings get the anchors that GitHub gives them.
    private void Register(IElement heading)
    {
        string slug = Punctuation().Replace(heading.TextContent.Trim().ToLowerInvariant(), "").Replace(' ', '-');
        heading.Id = Enumerable.Range(0, int.MaxValue).Select(n => n == 0 ? slug : Invariant($"{slug}-{n}")).First(ids.Add);
        if (heading.LocalName == "h1" && title is null)
        {
            title = heading.TextContent;
        }
        else
        {
            string entry = Entry(heading.Id, heading.QuerySelector("a") is null ? heading.InnerHtml : Escape(heading.TextContent));
            contents.Append(heading.LocalName == "h3" ? $"<li><ol>{entry}</ol></li>" : entry);
        }
    }
}
