using Hindcast.Data;
using Hindcast.Series;

namespace Hindcast.Cli.Backtesting;

/// <summary>The series of <c>--with</c> and <c>--rate</c>, each named by its path.</summary>
internal sealed record FurtherSeries(IReadOnlyList<PriceFile> Files, IReadOnlyList<string> Paths, string? Rate)
{
    public const string LeakWarning =
        "A model sees the other series up to the date of the last price. A market that closes later on that date would leak: "
        + "it holds news that the last price does not, so a gain from it could not have been traded.";

    public static FurtherSeries Read(string[] with, string? rate, PriceFileOptions options)
    {
        string[] paths = [.. with.Concat(rate is null ? [] : [rate]).DistinctBy(PriceFiles.Identity)];
        string? ratePath = rate is null ? null : paths.Single(path => PriceFiles.Identity(path) == PriceFiles.Identity(rate));
        if (rate is not null && paths.Length == 1)
        {
            throw new HindcastException("--rate divides the series of --with, so it needs another file there.");
        }

        return new([.. paths.Select(path => Read(path, options))], paths, ratePath);
    }

    /// <summary>The names under which the models find the series. A file is no input to itself, and the rate is only a divisor.</summary>
    public IReadOnlyList<string> NamesFor(string path) =>
        [.. Paths.Where(other => other != Rate && PriceFiles.Identity(other) != PriceFiles.Identity(path)).Select(NameOf)];

    public History Join(History history) => Files.Zip(Paths).Aggregate(history, (joined, each) => joined.With(each.First.Prices.Named(NameOf(each.Second))));

    /// <summary>A name that neither the forecast series nor a network's own nodes can have.</summary>
    public static string NameOf(string path) => Path.IsPathRooted(path) || path.StartsWith("./", StringComparison.Ordinal) ? path : $"./{path}";

    // The reader's options describe the main files. They are tried on another only if it cannot be read without them.
    private static PriceFile Read(string path, PriceFileOptions options)
    {
        try
        {
            return PriceFile.Read(path);
        }
        catch (HindcastException)
        {
            return PriceFile.Read(path, options);
        }
    }
}
