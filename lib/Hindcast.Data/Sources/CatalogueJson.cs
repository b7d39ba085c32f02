using System.Globalization;
using System.Text.Json.Nodes;

namespace Hindcast.Data.Sources;

/// <summary>Reads the embedded catalogue field by field, because starting the serializer would cost every notebook a tenth of a second.</summary>
internal static class CatalogueJson
{
    public static Catalogue ReadEmbedded()
    {
        using var json = typeof(Catalogue).Assembly.GetManifestResourceStream("catalogue.json")!;
        var root = JsonNode.Parse(json)!;
        return new(Each(root["files"], File), Each(root["series"], Series));
    }

    private static FileEntry File(JsonNode file) => new(
        (string)file["name"]!, Enum.Parse<FileFormat>((string)file["format"]!), (string)file["repository"]!, (string)file["commit"]!,
        (string?)file["path"], (string?)file["sha256"]);

    private static SeriesEntry Series(JsonNode series) => new(
        (string)series["key"]!, (string)series["name"]!, Date((string)series["from"]!), Date((string)series["to"]!),
        Each(series["parts"], Part), StandIn(series["standIn"]!), (bool?)series["monthlyRate"] ?? false,
        series["reconstruction"]?.AsObject().ToDictionary(step => Date(step.Key), step => (double)step.Value!));

    private static SeriesPart Part(JsonNode part) =>
        new((string)part["file"]!, (string)part["fingerprint"]!, (string?)part["column"], (string?)part["from"] is { } from ? Date(from) : null);

    private static StandIn StandIn(JsonNode standIn) => new(
        (string?)standIn["market"] is { } market ? Enum.Parse<Market>(market) : default, (double?)standIn["volatility"] ?? 0, (int?)standIn["decimals"] ?? 0,
        (bool?)standIn["share"] ?? false,
        standIn["levels"]?.AsObject().ToDictionary(level => int.Parse(level.Key, CultureInfo.InvariantCulture), level => (double)level.Value!),
        (string?)standIn["adjusts"]);

    private static T[] Each<T>(JsonNode? array, Func<JsonNode, T> read) => [.. array!.AsArray().Select(item => read(item!))];

    private static DateOnly Date(string text) => DateOnly.ParseExact(text, "O", CultureInfo.InvariantCulture);
}
