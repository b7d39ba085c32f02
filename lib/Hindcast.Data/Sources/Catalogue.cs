using Hindcast.Series;

namespace Hindcast.Data.Sources;

/// <summary>The contents of data/catalogue.json: the pinned files, and the series that are made from them.</summary>
internal sealed record Catalogue(FileEntry[] Files, SeriesEntry[] Series)
{
    public static Catalogue Embedded { get; } = CatalogueJson.ReadEmbedded();

    public IReadOnlyList<string> KeysOf(SeriesGroup group) =>
        [.. Series.Where(series => series.Group == group).Select(series => series.Key)];

    public FileEntry FileOf(SeriesPart part) => Files.First(file => file.Name == part.File);
}

internal enum FileFormat
{
    Prices,
    NikkeiArchive,
    BankOfThailand,
    RData,
}

/// <summary>A file of a GitHub commit; with no path, the archive of the whole commit, whose bytes GitHub may change.</summary>
internal sealed record FileEntry(string Name, FileFormat Format, string Repository, string Commit, string? Path, string? Sha256)
{
    public Uri Address() => Path is null
        ? new($"https://github.com/{Repository}/archive/{Commit}.tar.gz")
        : new($"https://raw.githubusercontent.com/{Repository}/{Commit}/{string.Join('/', Path.Split('/').Select(Uri.EscapeDataString))}");
}

internal enum SeriesGroup
{
    /// <summary>The papers' series, which <c>hindcast data</c> fetches unasked.</summary>
    Papers,
    More,
    Markets,
}

/// <summary>A series. Its first part is essential; later ones extend it.</summary>
internal sealed record SeriesEntry(string Key, string Name, Period Span, SeriesGroup Group, SeriesPart[] Parts, StandIn StandIn)
{
    /// <summary>Other vendors' files, best first, for the day when the first part cannot be had.</summary>
    public SeriesPart[] StandBys { get; init; } = [];

    public string? Caveat { get; init; }

    public bool MonthlyRate { get; init; }

    /// <summary>The rate's steps before the first part.</summary>
    public Dictionary<DateOnly, double>? Reconstruction { get; init; }
}

/// <summary>One column of one file, by default the close, and the fingerprint that its values must have.</summary>
internal sealed record SeriesPart(string File, string Fingerprint, string? Column)
{
    public DateOnly? From { get; init; }

    /// <summary>The pinned file's last day that is trusted. A user's own file is not cut here.</summary>
    public DateOnly? To { get; init; }

    public bool RepeatsADate { get; init; }

    /// <summary>How a stand-by differs from the pinned series.</summary>
    public string? Caveat { get; init; }
}

internal enum Market
{
    NewYork,
    Tokyo,
    HongKong,
    Bangkok,
}

/// <summary>How a series is simulated.</summary>
/// <param name="Market">Whose calendar and news it shares.</param>
/// <param name="Volatility">The standard deviation of its returns.</param>
/// <param name="Decimals">The rounding of its prices; −1 is a tick of ten.</param>
/// <param name="Share">Whether it has news of its own, as a company has, beside that of the market's index.</param>
/// <param name="Levels">Round prices that it passes through at the start of some years.</param>
/// <param name="Adjusts">The key of the series of which it is the split-adjusted form.</param>
/// <param name="Stream">Keeps its own news apart from that of the market's other shares.</param>
internal sealed record StandIn(
    Market Market, double Volatility, int Decimals, bool Share, Dictionary<int, double>? Levels, string? Adjusts, int Stream);
