namespace Hindcast.Data.Sources;

/// <summary>The contents of data/catalogue.json: the pinned files, and the series that are made from them.</summary>
internal sealed record Catalogue(FileEntry[] Files, SeriesEntry[] Series)
{
    public static Catalogue Embedded { get; } = CatalogueJson.ReadEmbedded();

    public FileEntry FileOf(SeriesPart part) => Files.First(file => file.Name == part.File);
}

internal enum FileFormat
{
    Prices,
    NikkeiArchive,
    BankOfThailand,
}

/// <summary>A file of a GitHub commit; with no path, the archive of the whole commit, whose bytes GitHub may change.</summary>
internal sealed record FileEntry(string Name, FileFormat Format, string Repository, string Commit, string? Path, string? Sha256)
{
    public Uri Address() => Path is null
        ? new($"https://github.com/{Repository}/archive/{Commit}.tar.gz")
        : new($"https://raw.githubusercontent.com/{Repository}/{Commit}/{string.Join('/', Path.Split('/').Select(Uri.EscapeDataString))}");
}

/// <summary>A series. Its first part is essential; later ones extend it. The reconstruction gives the rate's steps before the first part.</summary>
internal sealed record SeriesEntry(
    string Key, string Name, DateOnly From, DateOnly To, SeriesPart[] Parts, StandIn StandIn,
    bool MonthlyRate, Dictionary<DateOnly, double>? Reconstruction);

/// <summary>One column of one file, by default the close, from a date on; and the fingerprint that those values must have.</summary>
internal sealed record SeriesPart(string File, string Fingerprint, string? Column, DateOnly? From);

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
/// <param name="Share">Whether it is one company, with news of its own, and not the market's index.</param>
/// <param name="Levels">Round prices that it passes through at the start of some years.</param>
/// <param name="Adjusts">The key of the series of which it is the split-adjusted form.</param>
internal sealed record StandIn(Market Market, double Volatility, int Decimals, bool Share, Dictionary<int, double>? Levels, string? Adjusts);
