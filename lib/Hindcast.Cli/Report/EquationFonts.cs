using System.Reflection;

namespace Hindcast.Cli.Report;

/// <summary>
/// The KaTeX fonts for which RaTeX lays equations out. They are published only as resources of its Avalonia assembly,
/// which is read here as an archive and never run.
/// </summary>
internal static class EquationFonts
{
    /// <summary>A stylesheet that holds the fonts themselves.</summary>
    public static string Stylesheet() => string.Concat(Read().Select(font =>
        $"@font-face {{ font-family: \"{font.Name}\"; src: url(data:font/ttf;base64,{Convert.ToBase64String(font.Bytes)}); }}\n"));

    private static List<(string Name, byte[] Bytes)> Read()
    {
        var archive = Assembly.LoadFile(Path.Combine(AppContext.BaseDirectory, "equations", "RaTeX.Avalonia.dll"));
        using var reader = new BinaryReader(archive.GetManifestResourceStream("!AvaloniaResources")!);

        // The index's length, its version, then a path, an offset and a length for each file.
        long start = sizeof(int) + reader.ReadInt32();
        _ = reader.ReadInt32();
        var index = Enumerable.Range(0, reader.ReadInt32())
            .Select(_ => (Path: reader.ReadString(), Offset: reader.ReadInt32(), Length: reader.ReadInt32())).ToList();
        return [.. index.Where(file => file.Path.EndsWith(".ttf", StringComparison.Ordinal)).Select(file =>
        {
            reader.BaseStream.Position = start + file.Offset;
            return (Path.GetFileNameWithoutExtension(file.Path), reader.ReadBytes(file.Length));
        })];
    }
}
