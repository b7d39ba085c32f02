using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Hindcast.Cli.Notebooks;

/// <summary>A Jupyter notebook, kept as its JSON so that whatever other tools stored in it survives a run.</summary>
internal sealed class Notebook
{
    // Jupyter's own layout, so that a save by either program changes few lines.
    private static readonly JsonSerializerOptions Layout = new()
    {
        WriteIndented = true,
        IndentSize = 1,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly JsonObject json;
    private readonly List<Cell> cells;

    private Notebook(string path, JsonObject json)
    {
        FullPath = Path.GetFullPath(path);
        this.json = json;
        cells = [.. json["cells"]!.AsArray().Select(cell => new Cell(cell!.AsObject()))];
        json["nbformat_minor"] = Math.Max(5, (int?)json["nbformat_minor"] ?? 0);
        Metadata = (json["metadata"] ??= new JsonObject()).AsObject();
        for (int position = 0; position < cells.Count; position++)
        {
            if (cells[position].Id is not { } id || cells.Take(position).Any(earlier => earlier.Id == id))
            {
                cells[position].Id = FreshId(Invariant($"cell-{position + 1}"));
            }
        }
    }

    public string FullPath { get; }

    /// <summary>The file's name without its extension.</summary>
    public string Name => Path.GetFileNameWithoutExtension(FullPath);

    public string Folder => Path.GetDirectoryName(FullPath)!;

    public IReadOnlyList<Cell> Cells => cells;

    public JsonObject Metadata { get; }

    public static Notebook Read(string path)
    {
        try
        {
            var json = JsonNode.Parse(File.ReadAllText(path), documentOptions: new() { AllowDuplicateProperties = false });
            if (json is not JsonObject root || (int?)root["nbformat"] != 4 || root["cells"] is not JsonArray all || !all.All(Cell.IsWellFormed))
            {
                throw new HindcastException($"{path} is not a notebook in Jupyter's format 4. Open it in Jupyter and save it again.");
            }

            if ((string?)root["metadata"]?["kernelspec"]?["language"] is { } language
                && language.ToUpperInvariant() is not ("C#" or "CSHARP" or "POLYGLOT-NOTEBOOK"))
            {
                throw new HindcastException($"{path} is a {language} notebook; only C# notebooks can be run.");
            }

            return new Notebook(path, root);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or FormatException)
        {
            throw new HindcastException($"{path} is not a notebook: {error.Message}", error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new HindcastException($"Cannot read {path}: {error.Message}", error);
        }
    }

    public Notebook Copy() => new(FullPath, json.DeepClone().AsObject());

    /// <summary>A cell's place among all cells, from 1.</summary>
    public int PositionOf(Cell cell) => cells.IndexOf(cell) + 1;

    public void InsertAfter(Cell earlier, Cell cell)
    {
        cell.Id = FreshId(cell.Id ?? "cell");
        cells.Insert(cells.IndexOf(earlier) + 1, cell);
    }

    public void RemoveAll(Predicate<Cell> unwanted) => cells.RemoveAll(unwanted);

    public string ToJson()
    {
        json["cells"] = new JsonArray([.. cells.Select(cell => cell.Json.DeepClone())]);
        return Sorted(json)!.ToJsonString(Layout) + "\n";
    }

    private static JsonNode? Sorted(JsonNode? node) => node switch
    {
        JsonObject members => new JsonObject(
            members.OrderBy(member => member.Key, StringComparer.Ordinal).Select(member => KeyValuePair.Create(member.Key, Sorted(member.Value)))),
        JsonArray items => new JsonArray([.. items.Select(Sorted)]),
        _ => node?.DeepClone(),
    };

    private string FreshId(string wanted) =>
        Enumerable.Range(1, cells.Count + 1).Select(n => n == 1 ? wanted : Invariant($"{wanted}-{n}")).First(id => cells.All(cell => cell.Id != id));
}
