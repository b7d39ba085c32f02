using System.Collections.Concurrent;
using Hindcast.Data.Sources;

namespace Hindcast.Data;

/// <summary>Gives the catalogue's series by key, and users' price files by path. Each is loaded once, when first asked for. Thread-safe.</summary>
public sealed class MarketData : ISummarised
{
    private readonly ConcurrentDictionary<string, Lazy<SourcedSeries>> loaded = new();
    private readonly Catalogue catalogue;
    private readonly Func<SeriesEntry, SourcedSeries> find;
    private readonly PriceFileOptions reader;

    internal MarketData(Catalogue catalogue, Func<SeriesEntry, SourcedSeries> find, PriceFileOptions reader)
    {
        this.catalogue = catalogue;
        this.find = find;
        this.reader = reader;
    }

    /// <summary>The keys of the catalogue's series.</summary>
    public static IReadOnlyList<string> Keys => [.. Catalogue.Embedded.Series.Select(series => series.Key)];

    /// <summary>Advice for a user who has been given simulated series.</summary>
    public static string HowToGetRealSeries => (Places.IsOn("HINDCAST_SIMULATE") ? "Unset HINDCAST_SIMULATE. " : "")
        + "To get the real series, run `hindcast data` with a network connection, or name a folder that holds them with --data or HINDCAST_DATA.";

    /// <summary>The series loaded so far, in the order of their keys.</summary>
    public IReadOnlyList<SourcedSeries> Loaded =>
        [.. loaded.Values.Where(series => series.IsValueCreated).Select(series => series.Value).OrderBy(series => series.Key, StringComparer.Ordinal)];

    /// <inheritdoc cref="Open(MarketDataOptions)"/>
    public static MarketData Open() => Open(new());

    /// <summary>
    /// Looks for each series in the data folder, the cache, <c>../shared/data</c> beside the checkout and then online, and simulates one that is
    /// nowhere. With <c>HINDCAST_SIMULATE=1</c> it does not look.
    /// </summary>
    public static MarketData Open(MarketDataOptions options)
    {
        var reader = InheritedReader.Complete(options.Reader);
        if (Places.IsOn("HINDCAST_SIMULATE"))
        {
            return Simulated(SimulatedMarket.DefaultSeed, reader);
        }

        var downloader = options.Offline || Places.IsOn("HINDCAST_OFFLINE") ? null : new Downloader { Progress = options.Progress };
        return new(Catalogue.Embedded, new SeriesFinder(Catalogue.Embedded, Places.From(options), downloader, reader).Find, reader);
    }

    /// <summary>The simulated market that a machine with no data gets.</summary>
    public static MarketData Simulated() => Simulated(SimulatedMarket.DefaultSeed);

    /// <summary>A market in which every series of the catalogue is simulated from a seed.</summary>
    public static MarketData Simulated(int seed) => Simulated(seed, new());

    /// <summary>The series with one of the <see cref="Keys"/>, or the prices in a file.</summary>
    public SourcedSeries Load(string keyOrPath)
    {
        var entry = catalogue.Series.FirstOrDefault(series => series.Key.Equals(keyOrPath, StringComparison.OrdinalIgnoreCase));
        if (entry is null && !Path.Exists(keyOrPath))
        {
            string keys = string.Join(", ", catalogue.Series.Select(series => series.Key));
            throw new HindcastException($"There is no series or file \"{keyOrPath}\". Give the path of a price file, or one of: {keys}.");
        }

        string id = entry?.Key ?? Path.GetFullPath(keyOrPath);
        var once = loaded.GetOrAdd(id, _ => new(() => Logged(entry is null ? ReadUsersFile(id) : find(entry))));
        try
        {
            return once.Value;
        }
        catch (HindcastException)
        {
            // The user may mend the file and run the cell again.
            loaded.TryRemove(KeyValuePair.Create(id, once));
            throw;
        }
    }

    /// <inheritdoc/>
    public Summary Summarise()
    {
        List<(string, object?)> facts = [];
        foreach (var series in Loaded)
        {
            string name = series.Prices.Name;
            facts.Add((series.Key, $"{series}. Source: {series.Source}. Fingerprint {series.Fingerprint[..12]}."));
            if (series.File is { } file)
            {
                facts.Add(($"{name}: read as", string.Join("; ", file.Choices.Select(choice => Invariant($"{choice.Name}: {choice.Value}")))));
            }

            facts.AddRange(series.Warnings.Select(warning => ($"{name}: warning", (object?)warning)));
        }

        return new("Data", facts.Count > 0 ? facts : [("Loaded", "nothing yet")]);
    }

    private static MarketData Simulated(int seed, PriceFileOptions reader) =>
        new(Catalogue.Embedded, entry => new SimulatedMarket(Catalogue.Embedded, seed).StandIn(entry, []), reader);

    private static SourcedSeries Logged(SourcedSeries series)
    {
        DataLog.Add(series);
        return series;
    }

    private SourcedSeries ReadUsersFile(string path)
    {
        var file = PriceFile.Read(path, reader);
        return new(Path.GetFileName(path), file.Prices, Origin.UsersOwn, Path.GetFileName(path)) { File = file, Warnings = file.Warnings };
    }
}
