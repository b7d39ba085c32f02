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

    /// <summary>Writes a notebook. A cell that starts with "# " is Markdown, and one that starts with "// parameters" gets that tag.</summary>
    public string WriteNotebook(string name, params string[] cells) => Write(name, JsonSerializer.Serialize(new
    {
        nbformat = 4,
        nbformat_minor = 4,
        metadata = new { kernelspec = new { name = ".net-csharp", display_name = ".NET (C#)", language = "C#" } },
        cells = cells.Select(object (source) => source.StartsWith("# ", StringComparison.Ordinal)
            ? new { cell_type = "markdown", metadata = new { }, source }
            : new
            {
                cell_type = "code",
                metadata = new { tags = source.StartsWith("// parameters", StringComparison.Ordinal) ? ["parameters"] : Array.Empty<string>() },
                source,
                execution_count = 99,
                outputs = new[] { new { output_type = "stream", name = "stdout", text = "from an earlier run" } },
            }),
    }));

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
