using System.Globalization;
using System.Text.RegularExpressions;
using Markdig;

namespace Hindcast.Cli.Report;

/// <summary>Markdown with equations, as Jupyter reads it.</summary>
internal static partial class Prose
{
    private static readonly MarkdownPipeline Authored = Pipeline().Build();
    private static readonly MarkdownPipeline WithoutHtml = Pipeline().DisableHtml().Build();

    /// <summary>A Markdown cell, whose author may also use HTML.</summary>
    public static string OfCell(string markdown) => ToHtml(markdown, Authored);

    /// <summary>Markdown that a cell computed. It may quote a user's text, so HTML in it stays text.</summary>
    public static string OfOutput(string markdown) => ToHtml(markdown, WithoutHtml);

    private static MarkdownPipelineBuilder Pipeline() => new MarkdownPipelineBuilder().UsePipeTables().UseAutoLinks().UseTaskLists()
        .UseEmphasisExtras(Markdig.Extensions.EmphasisExtras.EmphasisExtraOptions.Strikethrough);

    // Equations are lifted out first, so that their underscores, bars and backslashes are not read as Markdown.
    private static string ToHtml(string markdown, MarkdownPipeline pipeline)
    {
        List<string> equations = [];
        string lifted = CodeOrEquation().Replace(markdown, match =>
        {
            if (!match.Groups["tex"].Success)
            {
                return match.Value;
            }

            equations.Add(Equations.ToHtml(match.Groups["tex"].Value, display: match.Value.StartsWith("$$", StringComparison.Ordinal)));
            return Invariant($"\uE000{equations.Count - 1}\uE001");
        });
        return Placeholder().Replace(
            Markdown.ToHtml(lifted, pipeline),
            match => equations.ElementAtOrDefault(int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)) ?? match.Value);
    }

    [GeneratedRegex("""
        (?<ticks>`+).+?\k<ticks>                                          # code
        | \\\$                                                            # a plain dollar
        | \$\$(?<tex>.+?)\$\$
        | \$(?!\s)(?<tex>(\\.|[^$\\\n]|\n(?!\n))+?)(?<!\s)\$(?![0-9])     # but not "$5 and $6"
        """, RegexOptions.Singleline | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex CodeOrEquation();

    [GeneratedRegex("\uE000([0-9]{1,6})\uE001")]
    private static partial Regex Placeholder();
}
