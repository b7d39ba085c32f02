using System.Text.Json.Nodes;

namespace Hindcast.Cli.Notebooks;

/// <summary>One output of a code cell: printed text, a displayed value in one or more formats, or an error.</summary>
internal sealed class Output(JsonObject json)
{
    public const string Html = "text/html";
    public const string Markdown = "text/markdown";
    public const string Plain = "text/plain";
    public const string Png = "image/png";

    public JsonObject Json => json;

    /// <summary>"stdout" or "stderr" for printed text; otherwise null.</summary>
    public string? Stream => (string?)json["name"];

    public string Text => Multiline.Join(json["text"]);

    /// <summary>An error's message, with its stack trace if it has one; otherwise null.</summary>
    public string? Traceback => json["traceback"] is JsonArray lines ? string.Join('\n', lines.Select(line => (string?)line)) : null;

    /// <summary>A copy of the displayed value in each of its formats.</summary>
    public Dictionary<string, string> Formats =>
        json["data"]?.AsObject().ToDictionary(format => format.Key, format => Multiline.Join(format.Value)) ?? [];

    /// <summary>The displayed value in a format, or null.</summary>
    public string? this[string mimeType] => json["data"]?[mimeType] is { } content ? Multiline.Join(content) : null;

    public static Output Printed(string stream, string text) =>
        new(new JsonObject { ["output_type"] = "stream", ["name"] = stream, ["text"] = Multiline.Split(text) });

    public static Output Displayed(IEnumerable<KeyValuePair<string, string>> formats) => new(new JsonObject
    {
        ["output_type"] = "display_data",
        ["metadata"] = new JsonObject(),
        ["data"] = new JsonObject(formats.Select(format => KeyValuePair.Create(format.Key, Content(format.Key, format.Value)))),
    });

    public static Output Error(string name, string message, string traceback) => new(new JsonObject
    {
        ["output_type"] = "error",
        ["ename"] = name,
        ["evalue"] = message,
        ["traceback"] = new JsonArray([.. traceback.ReplaceLineEndings("\n").Split('\n').Select(line => JsonValue.Create(line))]),
    });

    private static JsonNode? Content(string mimeType, string content) => mimeType == Png ? content : Multiline.Split(content);
}
