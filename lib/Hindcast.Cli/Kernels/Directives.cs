using System.Text.RegularExpressions;

namespace Hindcast.Cli.Kernels;

/// <summary>The lines of a cell that the runner treats differently from Jupyter.</summary>
internal static partial class Directives
{
    private const string SetupMark = "// Loads Hindcast";

    /// <summary>
    /// Points <c>#load "setup.csx"</c> at the library that came with the runner, wherever the notebook lies.
    /// Someone else's script of the same name is left to load.
    /// </summary>
    public static string WithOwnSetup(string code) => LoadSetup().Replace(code, load =>
        load.Groups["path"].Value is var path && File.Exists(path) && !File.ReadAllText(path).StartsWith(SetupMark, StringComparison.Ordinal)
            ? load.Value
            : $"#load \"{Path.Combine(AppContext.BaseDirectory, "hindcast.csx")}\"");

    /// <summary>Why a cell that Jupyter would run cannot be run here; null if it can.</summary>
    public static string? Unsupported(KernelRequest cell)
    {
        var found = JupyterOnly().Match(cell.Language is null ? cell.Code : $"#!{cell.Language}\n{cell.Code}");
        return found.Success ? $"`{found.Value.Trim()}` works only under Jupyter. The runner has C#, #!value and #!html, and installs no packages." : null;
    }

    [GeneratedRegex("""^[ \t]*#load[ \t]+"(?<path>([^"\n]*[/\\])?setup\.csx)";?""", RegexOptions.Multiline)]
    private static partial Regex LoadSetup();

    [GeneratedRegex("""
        ^[ \t]*\#!(fsharp|f\#|pwsh|powershell|javascript|js|mermaid|markdown|sql|kql|http|connect|import|time)(?=\s|$)
        | ^[ \t]*\#r[ \t]+"nuget:[^"\n]*"
        """, RegexOptions.Multiline | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex JupyterOnly();
}
