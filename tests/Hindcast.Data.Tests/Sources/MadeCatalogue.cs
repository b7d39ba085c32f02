using System.Formats.Tar;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using Hindcast.Data.Sources;

namespace Hindcast.Data.Tests;

/// <summary>The real catalogue's shape, with made-up files pinned in place of the real ones.</summary>
internal static class MadeCatalogue
{
    public static byte[] Set { get; } = Bytes("date,close\n2008-12-29,10\n2008-12-30,11.5\n");

    public static byte[] Toyota { get; } = Bytes("Date,Close,Adj Close\n2008-12-30,20,19\n");

    public static byte[] Later { get; } = Bytes("Date,Close\n2015-01-30,999\n2015-02-02,101\n");

    public static byte[] Rates { get; } =
        Bytes("A bank\n,,FEB 2005 p,JAN 2005 \n1, MLR (Minimum Lending Rate) : Min,7.25,7\n2, MLR (Minimum Lending Rate) : Min,9,9\n");

    public static Catalogue Value { get; } = new(
        [.. Catalogue.Embedded.Files.Select(file => file with { Sha256 = file.Name == "set.csv" ? Sha256(Set) : null })],
        [
            Pin("set", "2008-12-29,10\n2008-12-30,11.5\n"), Pin("toyota", "2008-12-30,20\n"), Pin("toyota-adjusted", "2008-12-30,19\n"),
            Pin("nikkei", "2015-01-30,100\n", "2015-02-02,101\n"), Pin("mlr", "2005-01-01,7\n2005-02-01,7.25\n"),
        ]);

    public static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

    public static byte[] Archive(string close = "100", CompressionLevel level = CompressionLevel.Fastest)
    {
        using var content = new MemoryStream();
        using (var tar = new TarWriter(new GZipStream(content, level)))
        {
            tar.WriteEntry(new PaxGlobalExtendedAttributesTarEntry(new Dictionary<string, string> { ["comment"] = "a commit" }));
            string month = $$"""{ "2015-01-30": { "open": null, "close": {{close}} } }""";
            foreach (var (name, text) in new[] { ("x/other.json", "[]"), ("x/cache/2015-01.json", month) })
            {
                tar.WriteEntry(new PaxTarEntry(TarEntryType.RegularFile, name) { DataStream = new MemoryStream(Bytes(text)) });
            }
        }

        return content.ToArray();
    }

    /// <summary>A market on the folders data, cache and shared under a root. It downloads only from the loopback server given, if any.</summary>
    public static MarketData Open(string root, Downloader downloader = null, PriceFileOptions reader = null) =>
        Open(Value, root, downloader, reader);

    public static MarketData Open(Catalogue catalogue, string root, Downloader downloader = null, PriceFileOptions reader = null)
    {
        var places = new Places(Path.Combine(root, "data"), Path.Combine(root, "cache"), Path.Combine(root, "shared"));
        return new(catalogue, new SeriesFinder(catalogue, places, downloader, reader ?? new()), reader ?? new());
    }

    private static string Sha256(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));

    private static SeriesEntry Pin(string key, params string[] lines)
    {
        var entry = Catalogue.Embedded.Series.Single(series => series.Key == key);
        return entry with { Parts = Pin(entry.Parts, lines), StandBys = [] };
    }

    public static SeriesPart[] Pin(SeriesPart[] parts, string[] lines) =>
        [.. parts.Zip(lines, (part, text) => part with { Fingerprint = Sha256(Bytes(text)) })];
}
