using System.Text.Json;

namespace Hindcast.Cli.Tests.Support;

/// <summary>A user's folder outside the checkout, with a space in its name.</summary>
internal sealed class Desk : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("hindcast desk ").FullName;

    public string PathOf(string name) => Path.GetFullPath(name, Folder);

    public string Read(string name) => File.ReadAllText(PathOf(name));

    public string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name)));
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }

    /// <summary>Writes a notebook. A cell that starts with "#" and a space is Markdown. "// parameters" and "## Findings" give those tags.</summary>
    public string WriteNotebook(string name, params string[] cells) => Write(name, JsonSerializer.Serialize(new
    {
        nbformat = 4,
        nbformat_minor = 4,
        metadata = new { kernelspec = new { name = ".net-csharp", display_name = ".NET (C#)", language = "C#" } },
        cells = cells.Select(object (source) => source.TrimStart('#') is [' ', ..] && source[0] == '#'
            ? new { cell_type = "markdown", metadata = TagIf(source, "## Findings", "findings"), source }
            : new
            {
                cell_type = "code",
                metadata = TagIf(source, "// parameters", "parameters"),
                source,
                execution_count = 99,
                outputs = new[] { new { output_type = "stream", name = "stdout", text = "from an earlier run" } },
            }),
    }));

    public void Dispose() => Directory.Delete(Folder, recursive: true);

    private static object TagIf(string source, string start, string tag) =>
        new { tags = source.StartsWith(start, StringComparison.Ordinal) ? [tag] : Array.Empty<string>() };
}
