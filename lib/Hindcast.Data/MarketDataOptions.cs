namespace Hindcast.Data;

/// <summary>Where <see cref="MarketData"/> looks for series. What is left unset comes from the environment.</summary>
public sealed record MarketDataOptions
{
    /// <summary>The folder that is searched first; by default <c>HINDCAST_DATA</c>.</summary>
    public string? DataFolder { get; init; }

    /// <summary>Forbids downloads, as <c>HINDCAST_OFFLINE=1</c> also does.</summary>
    public bool Offline { get; init; }

    /// <summary>Where downloads are kept; by default <c>HINDCAST_CACHE</c>, or else <c>hindcast</c> in the user's cache folder.</summary>
    public string? CacheFolder { get; init; }

    /// <summary>Told how each download advances, on the thread that downloads. <see cref="MarketData.LoadMany"/> has several.</summary>
    public IProgress<DownloadProgress>? Progress { get; init; }

    /// <summary>How to read a user's own files; under <c>hindcast run</c>, what is unset comes from its options. It has no effect on pinned series.</summary>
    public PriceFileOptions Reader { get; init; } = new();
}

/// <summary>The state of one download. A retry starts again from zero.</summary>
/// <param name="File">The file's name in the catalogue.</param>
/// <param name="Received">The bytes so far.</param>
/// <param name="Total">The bytes in all, if the server has said.</param>
public readonly record struct DownloadProgress(string File, long Received, long? Total)
{
    /// <summary>Set in a file's last report, whether or not it came whole.</summary>
    public bool Ended { get; init; }
}
