using System.Globalization;
using System.Text.Json.Nodes;
using Hindcast.Series;

namespace Hindcast.Data.Sources;

/// <summary>Reads the embedded catalogue field by field, because starting the serializer would cost every notebook a tenth of a second.</summary>
internal static class CatalogueJson
{
    // The streams below this are given out in the catalogue.
    private const int FirstMarketStream = 10;

    public static Catalogue ReadEmbedded()
    {
        using var json = typeof(Catalogue).Assembly.GetManifestResourceStream("catalogue.json")!;
        var root = JsonNode.Parse(json)!;
        var commits = root["commits"]!;
        List<FileEntry> files = [.. Each(root["files"], file => File((string)file["name"]!, (string)file["repository"]!, file, commits))];
        List<SeriesEntry> markets = [];
        foreach (var group in root["markets"]!.AsArray())
        {
            foreach (var member in group!["members"]!.AsArray())
            {
                var market = Market(group, member!, FirstMarketStream + markets.Count);
                markets.Add(market);
                files.Add(File(market.Parts[0].File, (string)group["repository"]!, member!, commits));
            }
        }

        var papers = Each(root["series"], series => Series(series, SeriesGroup.Papers));
        var more = Each(root["more"], series => Series(series, SeriesGroup.More));
        return new([.. files], [.. papers, .. more, .. markets]);
    }

    private static FileEntry File(string name, string repository, JsonNode file, JsonNode commits)
    {
        var format = (string?)file["format"] is { } named ? Enum.Parse<FileFormat>(named) : FileFormat.Prices;
        return new(name, format, repository, (string)commits[repository]!, (string?)file["path"], (string?)file["sha256"]);
    }

    private static SeriesEntry Series(JsonNode series, SeriesGroup group) =>
        new((string)series["key"]!, (string)series["name"]!, Span(series), group, Each(series["parts"], Part), StandIn(series["standIn"]!))
        {
            StandBys = Each(series["standBys"], Part),
            Caveat = (string?)series["caveat"],
            MonthlyRate = (bool?)series["monthlyRate"] ?? false,
            Reconstruction = series["reconstruction"]?.AsObject().ToDictionary(step => Date(step.Key), step => (double)step.Value!),
        };

    // A market is one line: a file named after its key, read as the rest of its group is.
    private static SeriesEntry Market(JsonNode group, JsonNode member, int stream)
    {
        string key = (string)member["key"]!;
        var span = Span(member);
        var part = new SeriesPart($"{key}.csv", (string)member["fingerprint"]!, (string?)group["column"])
        {
            To = (bool?)group["cut"] == true ? span.To : null,
            RepeatsADate = (bool?)member["repeatsADate"] ?? false,
        };
        var levels = new Dictionary<int, double> { [span.From.Year] = 1000, [span.To.Year + 1] = 3000 };
        var standIn = StandIn(group["standIn"]!) with { Levels = levels, Stream = stream };
        return new(key, (string)member["name"]!, span, SeriesGroup.Markets, [part], standIn)
        {
            Caveat = (string?)(member["caveat"] ?? group["caveat"]),
        };
    }

    private static SeriesPart Part(JsonNode part) => new((string)part["file"]!, (string)part["fingerprint"]!, (string?)part["column"])
    {
        From = (string?)part["from"] is { } from ? Date(from) : null,
        Caveat = (string?)part["caveat"],
    };

    private static StandIn StandIn(JsonNode standIn) => new(
        (string?)standIn["market"] is { } market ? Enum.Parse<Market>(market) : default,
        (double?)standIn["volatility"] ?? 0,
        (int?)standIn["decimals"] ?? 0,
        (bool?)standIn["share"] ?? false,
        standIn["levels"]?.AsObject().ToDictionary(level => int.Parse(level.Key, CultureInfo.InvariantCulture), level => (double)level.Value!),
        (string?)standIn["adjusts"],
        (int?)standIn["stream"] ?? 0);

    private static T[] Each<T>(JsonNode? array, Func<JsonNode, T> read) => [.. array?.AsArray().Select(item => read(item!)) ?? []];

    private static Period Span(JsonNode series) => new(Date((string)series["from"]!), Date((string)series["to"]!));

    private static DateOnly Date(string text) => DateOnly.ParseExact(text, "O", CultureInfo.InvariantCulture);
}
