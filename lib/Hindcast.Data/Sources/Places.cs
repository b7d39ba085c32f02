namespace Hindcast.Data.Sources;

/// <summary>The folders in which series are sought. All three hold the catalogue's files, unchanged and under their own names.</summary>
internal sealed record Places(string? DataFolder, string Cache, string? Shared)
{
    public static Places From(MarketDataOptions options)
    {
        string? folder = options.DataFolder ?? Variable("HINDCAST_DATA");
        if (folder is not null && !Directory.Exists(folder))
        {
            throw new HindcastException($"The data folder \"{folder}\" is not a folder that exists. Correct --data or HINDCAST_DATA.");
        }

        return new(
            folder is null ? null : Path.GetFullPath(folder),
            options.CacheFolder ?? Variable("HINDCAST_CACHE") ?? Path.Combine(UsersCache(), "hindcast"),
            BesideCheckout(AppContext.BaseDirectory) ?? BesideCheckout(Environment.CurrentDirectory));
    }

    /// <summary>Any value but an explicit no is a yes, so that HINDCAST_OFFLINE=true does not go online.</summary>
    public static bool IsOn(string variable) => Variable(variable)?.Trim().ToLowerInvariant() is not (null or "0" or "false" or "no" or "off");

    private static string? Variable(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;

    private static string UsersCache()
    {
        if (OperatingSystem.IsWindows())
        {
            return Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData);
        }

        string home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile, Environment.SpecialFolderOption.DoNotVerify);
        return Variable("XDG_CACHE_HOME") ?? Path.Combine(home, OperatingSystem.IsMacOS() ? "Library/Caches" : ".cache");
    }

    private static string? BesideCheckout(string start)
    {
        var folder = new DirectoryInfo(start);
        while (folder is not null && !File.Exists(Path.Combine(folder.FullName, "Notebooks.sln")))
        {
            folder = folder.Parent;
        }

        return folder?.Parent is { } parent ? Path.Combine(parent.FullName, "shared", "data") : null;
    }
}
