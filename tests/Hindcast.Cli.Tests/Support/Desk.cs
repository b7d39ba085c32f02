using System.Text.Json;
using Hindcast.Cli.Notebooks;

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

    /// <summary>Writes a notebook. A cell that starts with "#" and a space is Markdown. A first line of one word, "// yours" or "## Findings", is its tag.</summary>
    public string WriteNotebook(string name, params string[] cells) => Write(name, JsonSerializer.Serialize(new
    {
        nbformat = 4,
        nbformat_minor = 4,
        metadata = new { kernelspec = new { name = ".net-csharp", display_name = ".NET (C#)", language = "C#" } },
        cells = cells.Select(object (source) => source.TrimStart('#') is [' ', ..] && source[0] == '#'
            ? new { cell_type = "markdown", metadata = TagOf(source), source }
            : new
            {
                cell_type = "code",
                metadata = TagOf(source),
                source,
                execution_count = 99,
                outputs = new[] { new { output_type = "stream", name = "stdout", text = "from an earlier run" } },
            }),
    }));

    /// <summary>Writes a notebook whose cells were others at its last snapshot, which loaded some series.</summary>
    public string WriteEdited(string name, string[] before, string[] now, params string[] series)
    {
        var snapshot = Notebook.Read(WriteNotebook(name, before));
        Baseline.Record(snapshot, series);
        var edited = Notebook.Read(WriteNotebook(name, now));
        edited.Metadata["hindcast"] = snapshot.Metadata["hindcast"].DeepClone();
        return Write(name, edited.ToJson());
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);

    private static object TagOf(string source) =>
        new { tags = source.Split('\n')[0].Split(' ') is ["//" or "##", var word] ? [word.ToLowerInvariant()] : Array.Empty<string>() };
}
