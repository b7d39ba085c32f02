using System.Collections.Concurrent;
using Hindcast.Data.Reading;
using Hindcast.Series;

namespace Hindcast.Data.Sources;

/// <summary>The values that one file gives to a series.</summary>
internal sealed record FoundPart(TimeSeries Values, bool Pinned, string Source, string Place, PriceFile? File = null, bool IsStandBy = false);

/// <summary>Seeks one file of the catalogue in each place in turn, and verifies the values that come out of it. A null downloader means offline.</summary>
internal sealed class PartFinder(Catalogue catalogue, Places places, Downloader? downloader, PriceFileOptions reader)
{
    private const string DataFolder = "the data folder", SharedFolder = "../shared/data";

    private static readonly string[] OwnExtensions = [".csv", ".tsv", ".txt", ".xlsx", ".xls", ".csv.gz", ".zip"];

    // Two series may come from one file, which is fetched, or fails, once.
    private readonly ConcurrentDictionary<string, Lazy<byte[]>> downloads = new();

    /// <summary>A user's file in the data folder that is named after the key, such as nikkei.csv, and stands for the whole series.</summary>
    public FoundPart? FindByKey(SeriesEntry series)
    {
        // set.csv is both a key's name and a pinned file's, and is then read as the latter.
        if (PathByKey(series) is not { } path || series.Parts.Any(part => part.File == Path.GetFileName(path)))
        {
            return null;
        }

        var file = PriceFile.Read(path, reader);
        return series.Parts is [var only] && Fingerprints.Of(file.Prices) == only.Fingerprint
            ? Pinned(only, file.Prices, DataFolder)
            : new(file.Prices, Pinned: false, Path.GetFileName(path), DataFolder, file);
    }

    /// <summary>Null if the file is nowhere; the warnings then say why, and how to fetch it by hand.</summary>
    public FoundPart? Find(SeriesPart part, List<string> warnings) =>
        InUsersFolder(part, places.DataFolder, DataFolder)
        ?? InCache(part, warnings)
        ?? InUsersFolder(part, places.Shared, SharedFolder)
        ?? Download(part, warnings);

    /// <summary>As <see cref="Find"/>, but nobody asked for this file, so only the values that the catalogue knows will do.</summary>
    public FoundPart? FindStandBy(SeriesPart part, List<string> warnings) =>
        VerifiedIn(part, places.DataFolder, DataFolder)
        ?? InCache(part, warnings)
        ?? VerifiedIn(part, places.Shared, SharedFolder)
        ?? (downloader is null ? null : Download(part, warnings));

    public bool IsOnDisk(SeriesPart part) =>
        new[] { places.DataFolder, places.Cache, places.Shared }.Any(folder => PathIn(folder, part.File) is not null);

    public string? PathByKey(SeriesEntry series) =>
        OwnExtensions.Select(extension => PathIn(places.DataFolder, series.Key + extension)).FirstOrDefault(path => path is not null);

    // The forty markets may be kept in a folder of their own.
    private static string? PathIn(string? folder, string file) => folder is null
        ? null
        : new[] { Path.Combine(folder, file), Path.Combine(folder, "markets", file) }.FirstOrDefault(File.Exists);

    // A user put this file here, so it is used whatever it holds, and is an error if it cannot be read.
    private FoundPart? InUsersFolder(SeriesPart part, string? folder, string place)
    {
        if (PathIn(folder, part.File) is not { } path)
        {
            return null;
        }

        byte[] content = Limits.ReadFile(path);
        if (Verified(part, content, place) is { } pinned)
        {
            return pinned;
        }

        var (values, file) = Read(part, content, reader);
        return values.Count > 0
            ? new(values, Pinned: false, part.File, place, file)
            : throw new HindcastException($"{part.File} in {place} has no prices from {part.From:O} on, which are the ones it is read for.");
    }

    private FoundPart? VerifiedIn(SeriesPart part, string? folder, string place)
    {
        try
        {
            return PathIn(folder, part.File) is { } path ? Verified(part, Limits.ReadFile(path), place) : null;
        }
        catch (HindcastException)
        {
            return null;
        }
    }

    private FoundPart? InCache(SeriesPart part, List<string> warnings)
    {
        if (PathIn(places.Cache, part.File) is not { } path)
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
        var entry = catalogue.FileOf(part);
        string byHand = $"Fetch {entry.Address().AbsoluteUri} and save it as {part.File} in the folder that --data or HINDCAST_DATA names.";
        if (downloader is null)
        {
            warnings.Add($"{part.File} was not found, and downloads are switched off. {byHand}");
            return null;
        }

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
            warnings.Add($"{part.File} was not found, and its download failed: {failure.Message}. {byHand}");
            return null;
        }
    }

    private FoundPart? Verified(SeriesPart part, byte[] content, string place)
    {
        try
        {
            var options = new PriceFileOptions { Duplicates = part.RepeatsADate ? DuplicateDates.First : DuplicateDates.Refuse };
            var whole = Read(part, content, options).Values;
            var values = part.To is { } last ? whole[..whole.CountBefore(last.AddDays(1))] : whole;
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
        var values = file?.Prices ?? format switch
        {
            FileFormat.NikkeiArchive => NikkeiArchive.Read(content, part.File),
            FileFormat.RData => RDataFile.Read(content, part.File),
            _ => LoanRate.ReadTable(content, part.File),
        };
        return (part.From is { } from ? values.During(Period.Since(from)) : values, file);
    }
}
