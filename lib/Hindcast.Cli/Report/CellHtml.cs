using System.Text.RegularExpressions;
using Hindcast.Cli.Notebooks;
using static Hindcast.Cli.Report.Layout;

namespace Hindcast.Cli.Report;

/// <summary>A code cell with its outputs.</summary>
internal static partial class CellHtml
{
    public static string Source(Cell cell, CodePages code)
    {
        bool csharp = cell.IsCode && cell.Language is null or "csharp" && !OtherLanguage().IsMatch(cell.Source);
        string source = csharp ? Highlighter.ToHtml(cell.Source, code.AddressOf) : Escape(cell.Source);
        string style = cell.Tags.Any(tag => tag is "parameters" or "injected-parameters") ? "source parameters" : "source";
        return Invariant($"<div class=\"{style}\" data-prompt=\"{cell.ExecutionCount}\"><pre tabindex=\"0\"><code>{source}</code></pre></div>");
    }

    /// <summary>An output in the richest of its formats.</summary>
    public static string Of(Output output)
    {
        if (output.Traceback is { } error)
        {
            return $"<pre class=\"error\">{Escape(error)}</pre>";
        }

        if (output.Stream is { } stream)
        {
            return $"<pre class=\"{stream}\">{Escape(output.Text)}</pre>";
        }

        string? plain = output[Output.Plain] ?? output["application/json"];
        return (output[Output.Html] ?? output["image/svg+xml"]) is { } markup ? markup
            : output[Output.Png] is { } png ? $"<img alt=\"{Escape(plain ?? "Picture")}\" src=\"data:image/png;base64,{Escape(png)}\">"
            : output[Output.Markdown] is { } markdown ? Prose.OfOutput(markdown)
            : output["text/latex"] is { } tex ? Equations.ToHtml(tex.Trim().Trim('$'), display: true)
            : $"<pre>{Escape(plain ?? "This output has a format that the report cannot show.")}</pre>";
    }

    [GeneratedRegex(@"^\s*#!(value|html)\b")]
    private static partial Regex OtherLanguage();
}
