using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Hindcast.Cli.Notebooks;

/// <summary>A notebook stores text either as one string or as a list of lines.</summary>
internal static partial class Multiline
{
    public static string Join(JsonNode? text) => text is JsonArray lines ? string.Concat(lines.Select(line => (string?)line)) : (string?)text ?? "";

    public static JsonArray Split(string text) => [.. AfterNewline().Split(text).Where(line => line.Length > 0).Select(line => JsonValue.Create(line))];

    [GeneratedRegex("(?<=\n)")]
    private static partial Regex AfterNewline();
}
