using System.Collections.Concurrent;
using Hindcast.Data.Reading;
using Hindcast.Series;

namespace Hindcast.Data.Sources;

/// <summary>The values that one file gives to a series.</summary>
internal sealed record FoundPart(TimeSeries Values, bool Pinned, string Source, string Place, PriceFile? File = null);

/// <summary>Seeks one file of the catalogue in each place in turn, and verifies the values that come out of it. A null downloader means offline.</summary>
internal sealed class PartFinder(Catalogue catalogue, Places places, Downloader? downloader, PriceFileOptions reader)
{
    private const string DataFolder = "the data folder";

    private static readonly string[] OwnExtensions = [".csv", ".tsv", ".txt", ".xlsx"];

    // Two series may come from one file, which is fetched, or fails, once.
    private readonly ConcurrentDictionary<string, Lazy<byte[]>> downloads = new();

    /// <summary>A user's file in the data folder that is named after the key, such as nikkei.csv, and stands for the whole series.</summary>
    public FoundPart? FindByKey(SeriesEntry series)
    {
        if (places.DataFolder is null || series.Parts.Any(part => File.Exists(Path.Combine(places.DataFolder, part.File)) && part.File == $"{series.Key}.csv"))
        {
            return null;
        }

        if (OwnExtensions.Select(extension => Path.Combine(places.DataFolder, series.Key + extension)).FirstOrDefault(File.Exists) is not { } path)
        {
            return null;
        }

        var file = PriceFile.Read(path, reader);
        return series.Parts is [var only] && Fingerprints.Of(file.Prices) == only.Fingerprint
            ? Pinned(only, file.Prices, DataFolder)
            : new(file.Prices, Pinned: false, Path.GetFileName(path), DataFolder, file);
    }

    /// <summary>Null if the file is nowhere; the warnings then say why.</summary>
    public FoundPart? Find(SeriesPart part, List<string> warnings) =>
        InUsersFolder(part, places.DataFolder, DataFolder)
        ?? InCache(part, warnings)
        ?? InUsersFolder(part, places.Shared, "../shared/data")
        ?? Download(part, warnings);

    // A user put this file here, so it is used whatever it holds, and is an error if it cannot be read.
    private FoundPart? InUsersFolder(SeriesPart part, string? folder, string place)
    {
        if (folder is null || !File.Exists(Path.Combine(folder, part.File)))
        {
            return null;
        }

        byte[] content = Limits.ReadFile(Path.Combine(folder, part.File));
        if (Verified(part, content, place) is { } pinned)
        {
            return pinned;
        }

        var (values, file) = Read(part, content, reader);
        return new(values, Pinned: false, part.File, place, file);
    }

    private FoundPart? InCache(SeriesPart part, List<string> warnings)
    {
        string path = Path.Combine(places.Cache, part.File);
        if (!File.Exists(path))
        {
            return null;
        }

        try
        {
            return Verified(part, Limits.ReadFile(path), "the cache") ?? throw new HindcastException("It is not the pinned file.");
        }
        catch (HindcastException)
        {
            warnings.Add($"The cache's copy of {part.File} is damaged or changed, and was not used.");
            return null;
        }
    }

    private FoundPart? Download(SeriesPart part, List<string> warnings)
    {
        if (downloader is null)
        {
            warnings.Add($"{part.File} was not found, and downloads are switched off.");
            return null;
        }

        var entry = catalogue.FileOf(part);
        try
        {
            byte[] content = downloads.GetOrAdd(part.File, _ => new(() => downloader.Fetch(entry))).Value;
            var found = entry.Sha256 is null || entry.Sha256 == Fingerprints.Of(content) ? Verified(part, content, "a download") : null;
            if (found is null)
            {
                throw new HindcastException(
                    FileKinds.IsWebPage(content) ? "the server sent a web page in its place" : "its content is not what the catalogue pins");
            }

            if (!Cache.TryStore(places.Cache, part.File, content))
            {
                warnings.Add($"{part.File} could not be kept in the cache, so it will be downloaded again. Set HINDCAST_CACHE to a writable folder.");
            }

            return found;
        }
        catch (HindcastException failure)
        {
            warnings.Add($"{part.File} was not found, and its download failed: {failure.Message}.");
            return null;
        }
    }

    private FoundPart? Verified(SeriesPart part, byte[] content, string place)
    {
        try
        {
            var values = Read(part, content, new()).Values;
            return Fingerprints.Of(values) == part.Fingerprint ? Pinned(part, values, place) : null;
        }
        catch (HindcastException)
        {
            return null;
        }
    }

    private FoundPart Pinned(SeriesPart part, TimeSeries values, string place)
    {
        var entry = catalogue.FileOf(part);
        return new(values, Pinned: true, $"{part.File} ({entry.Repository}@{entry.Commit[..7]})", place);
    }

    private (TimeSeries Values, PriceFile? File) Read(SeriesPart part, byte[] content, PriceFileOptions options)
    {
        var format = catalogue.FileOf(part).Format;
        var file = format == FileFormat.Prices ? PriceFile.Read(content, part.File, options with { Column = part.Column ?? options.Column }) : null;
        var values = file?.Prices ?? (format == FileFormat.NikkeiArchive ? NikkeiArchive.Read(content, part.File) : LoanRate.ReadTable(content, part.File));
        return (part.From is { } from ? values.During(Period.Since(from)) : values, file);
    }
}
