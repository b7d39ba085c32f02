namespace Hindcast.Cli.Backtesting;

/// <summary>The files that a list of files and folders stands for.</summary>
internal static class PriceFiles
{
    private static readonly string[] Extensions = [".csv", ".tsv", ".txt", ".xlsx", ".xls", ".gz", ".zip"];

    /// <summary>Each file once, in the order given; a folder's by name. A path that is no folder is left for the reader to judge.</summary>
    public static string[] Find(IEnumerable<string> paths) =>
        [.. paths.SelectMany(path => Directory.Exists(path) ? In(path) : [path]).DistinctBy(Identity)];

    /// <summary>The same for any two names of one file.</summary>
    public static string Identity(string path)
    {
        try
        {
            return Files.RealPath(path);
        }
        catch (Exception error) when (error is IOException or ArgumentException or UnauthorizedAccessException)
        {
            return path;
        }
    }

    private static string[] In(string folder)
    {
        try
        {
            string[] files = [.. Directory.EnumerateFiles(folder).Where(LooksLikePrices).Order(StringComparer.Ordinal)];
            return files.Length > 0
                ? files
                : throw new HindcastException($"The folder {folder} has no file that ends in {string.Join(", ", Extensions)}.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new HindcastException($"Cannot list the folder {folder}: {error.Message}", error);
        }
    }

    // Excel keeps a file named ~$... beside each open workbook.
    private static bool LooksLikePrices(string path) =>
        Path.GetFileName(path) is not (['.', ..] or ['~', '$', ..])
        && Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase)
        && !ForecastsCsv.IsOne(path);
}
