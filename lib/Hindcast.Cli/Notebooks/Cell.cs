using System.Text.Json;
using System.Text.Json.Nodes;

namespace Hindcast.Cli.Notebooks;

/// <summary>One cell of a notebook.</summary>
internal sealed class Cell(JsonObject json)
{
    public JsonObject Json => json;

    public string? Id
    {
        get => (string?)json["id"];
        set => json["id"] = value;
    }

    public bool IsCode => (string?)json["cell_type"] == "code";

    public bool IsMarkdown => (string?)json["cell_type"] == "markdown";

    public string Source
    {
        get;
        set
        {
            field = value;
            json["source"] = Multiline.Split(value);
        }
    } = Multiline.Join(json["source"]);

    /// <summary>The language that an editor chose for the cell; null for the notebook's own.</summary>
    public string? Language { get; } = (string?)json["metadata"]?["polyglot_notebook"]?["kernelName"];

    public IReadOnlyList<string?> Tags { get; } = [.. json["metadata"]?["tags"]?.AsArray().Select(tag => (string?)tag) ?? []];

    /// <summary>The number in the cell's prompt; null if it has not run.</summary>
    public int? ExecutionCount => (int?)json["execution_count"];

    public IReadOnlyList<Output> Outputs => [.. json["outputs"]?.AsArray().Select(output => new Output(output!.AsObject())) ?? []];

    public static bool IsWellFormed(JsonNode? cell) =>
        cell is JsonObject && cell["cell_type"]?.GetValueKind() == JsonValueKind.String && cell["source"] is not null;

    public static Cell Code(string tag, string source) => new(new JsonObject
    {
        ["cell_type"] = "code",
        ["id"] = tag,
        ["metadata"] = new JsonObject { ["tags"] = new JsonArray(tag) },
        ["source"] = Multiline.Split(source),
    });

    public void SetResult(int? executionCount, IEnumerable<Output> outputs)
    {
        json["outputs"] = new JsonArray([.. outputs.Select(output => output.Json.DeepClone())]);
        json["execution_count"] = executionCount;
        json["metadata"] ??= new JsonObject();
    }
}
