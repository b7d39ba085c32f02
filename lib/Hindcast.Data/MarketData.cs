using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using Hindcast.Data.Sources;

namespace Hindcast.Data;

/// <summary>Gives the catalogue's series by key, and users' price files by path. Each is loaded once, when first asked for. Thread-safe.</summary>
public sealed class MarketData : ISummarised
{
    private readonly ConcurrentDictionary<string, Lazy<Search>> searches = new();
    private readonly ConcurrentDictionary<string, SourcedSeries> loaded = new();
    private readonly Catalogue catalogue;
    private readonly SeriesFinder? finder;
    private readonly SimulatedMarket simulation;
    private readonly PriceFileOptions reader;

    // With no finder, the whole catalogue is simulated.
    internal MarketData(Catalogue catalogue, SeriesFinder? finder, PriceFileOptions reader, int seed = SimulatedMarket.DefaultSeed)
    {
        this.catalogue = catalogue;
        this.finder = finder;
        this.reader = reader;
        simulation = new(catalogue, seed);
    }

    /// <summary>The keys of the papers' series.</summary>
    public static IReadOnlyList<string> Keys => Catalogue.Embedded.KeysOf(SeriesGroup.Papers);

    /// <summary>The keys of forty markets that no paper used: twenty indices, then twenty Tokyo stocks.</summary>
    public static IReadOnlyList<string> Markets => Catalogue.Embedded.KeysOf(SeriesGroup.Markets);

    /// <summary>Every key of the catalogue: <see cref="Keys"/>, then other vendors' and later series, then <see cref="Markets"/>.</summary>
    public static IReadOnlyList<string> AllKeys => [.. Catalogue.Embedded.Series.Select(series => series.Key)];

    /// <summary>Advice for a user who has been given simulated series.</summary>
    public static string HowToGetRealSeries => (Places.IsOn("HINDCAST_SIMULATE") ? "Unset HINDCAST_SIMULATE. " : "")
        + "To get the real series, run `hindcast data` with a network connection, or name a folder that holds them with --data or HINDCAST_DATA.";

    /// <summary>The series loaded so far, in the order of their keys.</summary>
    public IReadOnlyList<SourcedSeries> Loaded => [.. loaded.Values.OrderBy(series => series.Key, StringComparer.Ordinal)];

    /// <inheritdoc cref="Open(MarketDataOptions)"/>
    public static MarketData Open() => Open(new());

    /// <summary>
    /// Looks for each series in the data folder, the cache, <c>../shared/data</c> beside the checkout and then online. For one that is
    /// nowhere it takes a stand-by, or else simulates it. With <c>HINDCAST_SIMULATE=1</c> it does not look.
    /// </summary>
    public static MarketData Open(MarketDataOptions options)
    {
        var reader = InheritedReader.Complete(options.Reader);
        if (Places.IsOn("HINDCAST_SIMULATE"))
        {
            return Simulated(SimulatedMarket.DefaultSeed, reader);
        }

        var downloader = options.Offline || Places.IsOn("HINDCAST_OFFLINE") ? null : new Downloader { Progress = options.Progress };
        return new(Catalogue.Embedded, new SeriesFinder(Catalogue.Embedded, Places.From(options), downloader, reader), reader);
    }

    /// <summary>The simulated market that a machine with no data gets.</summary>
    public static MarketData Simulated() => Simulated(SimulatedMarket.DefaultSeed);

    /// <summary>A market in which every series of the catalogue is simulated from a seed.</summary>
    public static MarketData Simulated(int seed) => Simulated(seed, new());

    /// <summary>The series with one of <see cref="AllKeys"/>, simulated if it cannot be found; or the prices in a file.</summary>
    public SourcedSeries Load(string keyOrPath)
    {
        var entry = EntryOf(keyOrPath);
        string id = entry?.Key ?? FullPathOf(keyOrPath);
        var search = Seek(id, entry);
        var series = loaded.GetOrAdd(id, _ => search.Series ?? simulation.StandIn(entry!, search.Warnings));
        DataLog.Add(series);
        return series;
    }

    /// <summary>As <see cref="Load"/>, for a series that the work can do without: one that is missing or unreadable is not simulated.</summary>
    /// <param name="keyOrPath">A key, or the path of a price file.</param>
    /// <param name="series">The real series, which may be a stand-by or a user's own.</param>
    /// <param name="whyAbsent">Sentences that give the cause and the cure.</param>
    public bool TryLoad(string keyOrPath, [NotNullWhen(true)] out SourcedSeries? series, [NotNullWhen(false)] out string? whyAbsent)
    {
        var attempt = Attempt(keyOrPath);
        series = attempt.Series;
        whyAbsent = attempt.WhyAbsent;
        return series is not null;
    }

    /// <summary>
    /// Loads keys and paths in parallel, each once, and leaves out any that is missing or unreadable.
    /// Only if none at all can be had are the missing keys simulated.
    /// </summary>
    public SeriesBatch LoadMany(params IEnumerable<string> keysOrPaths)
    {
        var attempts = AttemptAll(keysOrPaths);
        bool simulate = finder is null || Array.TrueForAll(attempts, attempt => attempt.Series is null);
        List<SourcedSeries> series = [];
        List<AbsentSeries> leftOut = [];
        foreach (var attempt in attempts)
        {
            if ((attempt.IsMissing && simulate ? Load(attempt.KeyOrPath) : attempt.Series) is { } found)
            {
                series.Add(found);
            }
            else
            {
                leftOut.Add(new(Path.GetFileName(attempt.KeyOrPath), attempt.WhyAbsent!));
            }
        }

        return new(series, leftOut);
    }

    /// <summary>Whether the files of a key or path are on this machine, so that it needs no download. They are not read.</summary>
    public bool IsOnDisk(string keyOrPath) => EntryOf(keyOrPath) is { } entry ? finder?.IsOnDisk(entry) ?? false : File.Exists(keyOrPath);

    /// <inheritdoc/>
    public Summary Summarise()
    {
        List<(string, object?)> facts = [];
        foreach (var series in Loaded)
        {
            string name = series.Prices.Name;
            facts.Add((series.Key, $"{series}. Source: {series.Source}. Fingerprint {series.Fingerprint[..12]}. {series.Caveat}".TrimEnd()));
            if (series.File is { } file)
            {
                facts.Add(($"{name}: read as", string.Join("; ", file.Choices.Select(choice => Invariant($"{choice.Name}: {choice.Value}")))));
            }

            facts.AddRange(series.Warnings.Select(warning => ($"{name}: warning", (object?)warning)));
        }

        return new("Data", facts.Count > 0 ? facts : [("Loaded", "nothing yet")]);
    }

    /// <summary>Loads each series that is real, and says why the others are not. A few download at a time, however few the cores.</summary>
    internal LoadAttempt[] AttemptAll(IEnumerable<string> keysOrPaths) =>
        InParallel.Map("Loading series", keysOrPaths.DistinctBy(IdOf), Attempt, Downloader.AtOnce);

    private LoadAttempt Attempt(string keyOrPath)
    {
        try
        {
            if (EntryOf(keyOrPath) is { } entry && Seek(entry.Key, entry) is { Series: null } search)
            {
                return new(keyOrPath, null, search.Warnings, IsMissing: true);
            }

            var series = Load(keyOrPath);
            return new(keyOrPath, series, series.Warnings, IsMissing: false);
        }
        catch (HindcastException failure)
        {
            return new(keyOrPath, null, [failure.Message], IsMissing: false);
        }
    }

    private static MarketData Simulated(int seed, PriceFileOptions reader) => new(Catalogue.Embedded, null, reader, seed);

    // A user's file that happens to be called "gold" or "dax" comes before that key, though not before a paper's.
    private SeriesEntry? EntryOf(string keyOrPath)
    {
        var entry = Array.Find(catalogue.Series, series => series.Key.Equals(keyOrPath, StringComparison.OrdinalIgnoreCase));
        return entry?.Group == SeriesGroup.Papers || !File.Exists(keyOrPath) ? entry : null;
    }

    private string IdOf(string keyOrPath) => EntryOf(keyOrPath)?.Key ?? (Path.Exists(keyOrPath) ? Path.GetFullPath(keyOrPath) : keyOrPath);

    private string FullPathOf(string path)
    {
        if (Path.Exists(path))
        {
            return Path.GetFullPath(path);
        }

        string keys = string.Join(", ", catalogue.Series.Select(series => series.Key));
        throw new HindcastException($"There is no series or file \"{path}\". Give the path of a price file, or one of: {keys}.");
    }

    private Search Seek(string id, SeriesEntry? entry)
    {
        Search Look() => entry is null ? new(ReadUsersFile(id), []) : finder?.Find(entry) ?? new(null, []);
        var once = searches.GetOrAdd(id, _ => new(Look));
        try
        {
            return once.Value;
        }
        catch
        {
            // The user may mend the file, or allow more time, and run the cell again.
            searches.TryRemove(KeyValuePair.Create(id, once));
            throw;
        }
    }

    private SourcedSeries ReadUsersFile(string path)
    {
        var file = PriceFile.Read(path, reader);
        return new(Path.GetFileName(path), file.Prices, Origin.UsersOwn, Path.GetFileName(path)) { File = file, Warnings = file.Warnings };
    }
}
