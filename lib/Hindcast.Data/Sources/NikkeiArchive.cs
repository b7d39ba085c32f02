using System.Formats.Tar;
using System.Globalization;
using System.IO.Compression;
using System.Text.Json;
using Hindcast.Data.Reading;
using Hindcast.Series;

namespace Hindcast.Data.Sources;

/// <summary>Reads a .tar.gz whose cache/ folder has a JSON file for each month, of the form <c>{ "yyyy-MM-dd": { "close": n } }</c>.</summary>
internal static class NikkeiArchive
{
    public static TimeSeries Read(byte[] content, string name)
    {
        List<(DateOnly Date, double Close)> days = [];
        try
        {
            using var archive = new TarReader(new GZipStream(new MemoryStream(content), CompressionMode.Decompress));
            long unpacked = 0;
            while (archive.GetNextEntry() is { } entry)
            {
                unpacked += entry.Length;
                if (unpacked > Limits.UnpackedBytes)
                {
                    throw new InvalidDataException(Invariant($"It unpacks to more than {Limits.UnpackedBytes >> 20} MB."));
                }

                if (entry.DataStream is { } stream && entry.Name.Split('/') is [.., "cache", var file] && IsMonth(file))
                {
                    using var month = JsonDocument.Parse(stream);
                    foreach (var day in month.RootElement.EnumerateObject())
                    {
                        double close = day.Value.GetProperty("close").GetDouble();
                        var date = DateOnly.ParseExact(day.Name, "O", CultureInfo.InvariantCulture);
                        days.Add(close > 0 ? (date, close) : throw new InvalidDataException($"The close of {date:O} is not positive."));
                    }
                }
            }
        }
        catch (Exception failure) when (failure is InvalidDataException or IOException or JsonException or FormatException or OverflowException
            or InvalidOperationException or KeyNotFoundException or NotSupportedException)
        {
            throw new HindcastException($"{name} is not an archive of monthly Nikkei prices. {failure.Message}", failure);
        }

        days.Sort((a, b) => a.Date.CompareTo(b.Date));
        return days.Count > 0
            ? new(name, days.Select(day => day.Date), days.Select(day => day.Close))
            : throw new HindcastException($"{name} holds no monthly files of Nikkei prices.");
    }

    private static bool IsMonth(string file) => file is [>= '0' and <= '9', ..] && file.EndsWith(".json", StringComparison.Ordinal);
}
