using System.Text.RegularExpressions;
using Hindcast.Cli.Notebooks;
using static Hindcast.Cli.Report.Layout;

namespace Hindcast.Cli.Report;

/// <summary>The library's source behind a report, a page for each folder, so that a result can be followed to its code anywhere.</summary>
internal sealed partial class CodePages
{
    public const string Folder = "code";

    private const string Papers = "Hindcast.Papers";

    private static readonly string Library = Path.Combine(Shelf.Checkout ?? AppContext.BaseDirectory, "lib");

    // A file is named for the type that it holds.
    private readonly Dictionary<string, Source> byType;
    private readonly HashSet<string> reached = [];

    public CodePages(IEnumerable<Notebook> notebooks)
    {
        var sources = new[] { Papers, "Hindcast" }.SelectMany(SourcesOf);
        byType = sources.DistinctBy(source => source.Type).ToDictionary(source => source.Type);
        reached.UnionWith(notebooks.SelectMany(FoldersBehind));
    }

    /// <summary>Each page's path in the report, and its HTML.</summary>
    public IEnumerable<(string Name, string Html)> All => reached.Select(folder => ($"{Folder}/{PageName(folder)}", Page(folder)));

    /// <summary>Where a type is defined, from the report's folder; null if no page has it.</summary>
    public string? AddressOf(string type) => AmongPages(type) is { } address ? $"{Folder}/{address}" : null;

    public Section SectionOf(Notebook notebook)
    {
        string[] links = [.. FoldersBehind(notebook).Select(folder => Link($"{Folder}/{PageName(folder)}", $"lib/{folder}"))];
        string html = $"<p>A type's name in a cell leads to its source. This page rests on:</p><div class=\"folders\">{List(links)}</div>";
        return new("the-code", "The code", links.Length > 0 ? html : null);
    }

    private static IEnumerable<Source> SourcesOf(string project)
    {
        string root = Path.Combine(Library, project);
        string[] paths = Directory.Exists(root) ? Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories) : [];
        return paths.Order(StringComparer.Ordinal).Select(path => new Source(path))
            .Where(source => !source.Folder.Split('/').Any(part => part is "Compatibility" or "obj" or "bin"));
    }

    private static string PageName(string folder) => folder.Replace('/', '.') + ".html";

    private static bool IsStudy(string folder) => folder.StartsWith(Papers, StringComparison.Ordinal);

    [GeneratedRegex(@"//.*|""(\\.|[^""\\\n])*""|(?<![\w.])(?<type>[A-Z]\w+)")]
    private static partial Regex TypeOutsideText();

    // The folders that the cells name, the studies' first, and then those that these studies name.
    private IEnumerable<string> FoldersBehind(Notebook notebook)
    {
        var cells = notebook.Cells.Where(cell => cell.IsCode);
        string[] named = [.. cells.SelectMany(cell => FoldersNamedIn(cell.Source)).Distinct().OrderByDescending(IsStudy)];
        var studies = byType.Values.Where(source => IsStudy(source.Folder) && source.Folder != Papers && named.Contains(source.Folder));
        return named.Union(studies.SelectMany(source => FoldersNamedIn(source.Text)).Order(StringComparer.Ordinal));
    }

    private IEnumerable<string> FoldersNamedIn(string code) =>
        TypeOutsideText().Matches(code).Select(match => byType.GetValueOrDefault(match.Groups["type"].Value)?.Folder).OfType<string>();

    private string? AmongPages(string type) =>
        byType.TryGetValue(type, out var source) && reached.Contains(source.Folder) ? $"{Href(PageName(source.Folder))}#{type}" : null;

    private string Page(string folder)
    {
        Section[] files =
        [
            .. from source in byType.Values
               where source.Folder == folder
               let code = Highlighter.ToHtml(source.Text, type => type == source.Type ? null : AmongPages(type))
               select new Section(source.Type, $"{source.Type}.cs", $"<div class=\"source\"><pre tabindex=\"0\"><code>{code}</code></pre></div>"),
        ];
        string body = $"<h1>lib/{Escape(folder)}</h1><div class=\"listing\">{string.Concat(files.Select(file => file.ToHtml()))}</div>";
        return Frame($"lib/{folder}", string.Concat(files.Select(file => file.Entry)), body, root: "../");
    }

    private sealed class Source(string path)
    {
        public string Type { get; } = Path.GetFileNameWithoutExtension(path);

        public string Folder { get; } = Path.GetRelativePath(Library, Path.GetDirectoryName(path)!).Replace('\\', '/');

        public string Text => field ??= File.ReadAllText(path);
    }
}
