using Hindcast.Data;
using Hindcast.Networks;
using Hindcast.Series;

namespace Hindcast.Papers.NetworkStudies;

/// <summary>The settings that the three network papers share, at their values.</summary>
public abstract record NetworkSettings
{
    private protected NetworkSettings(string toyota, int maxLag, Inference inference)
    {
        Toyota = toyota;
        MaxLag = maxLag;
        Inference = inference;
    }

    /// <summary>The first series: a key of the catalogue, or the path of a price file.</summary>
    public string Nikkei { get; init; } = "nikkei";

    /// <summary>The second series, likewise.</summary>
    public string Toyota { get; init; }

    /// <summary>The training prices. If just one series is a user's file, the dates are that file's, and the other series keeps the paper's.</summary>
    public Period Training { get; init; } = new(new(1985, 2, 22), new(2008, 12, 30));

    /// <summary>The days that are forecast. The papers' lie inside <see cref="Training"/>.</summary>
    public Period Test { get; init; } = new(new(2008, 12, 1), new(2008, 12, 30));

    /// <summary>The largest lag that may be a parent.</summary>
    public int MaxLag { get; init; }

    /// <summary>How parents are searched for.</summary>
    public K2Variant Search { get; init; } = K2Variant.OnePass;

    /// <summary>How the described networks forecast. The given ones always use naive Bayes.</summary>
    public Inference Inference { get; init; }

    /// <summary>The largest order that AIC may choose for a baseline.</summary>
    public int MaxOrder { get; init; } = 10;

    /// <summary>How many simulated returns the baselines average each day.</summary>
    public int Draws { get; init; } = 1000;

    /// <summary>The seed of every simulation.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>The papers' two examples, as the claims files name them.</summary>
    internal static IReadOnlyList<string> Rows { get; } = ["Nikkei", "Toyota"];

    internal bool HasOwnSeries => Rows.Any(IsOwn);

    internal string SeriesOf(string row) => row == Rows[0] ? Nikkei : Toyota;

    /// <summary>Whether a file, or another market of the catalogue, has taken the place of this example.</summary>
    internal bool IsOwn(string row) =>
        !IsAmong(MarketData.AllKeys, row) || !SeriesOf(row).StartsWith(row, StringComparison.OrdinalIgnoreCase);

    /// <summary>Beside a series of one's own, the papers' other example is left out.</summary>
    internal bool Runs(string row) => IsOwn(row) || !HasOwnSeries;

    internal bool KeepsPapersDates(string row) => !Runs(row) && !Rows.All(each => IsAmong(MarketData.Keys, each));

    internal bool IsAmong(IEnumerable<string> keys, string row) => keys.Contains(SeriesOf(row), StringComparer.OrdinalIgnoreCase);

    /// <summary>How the series of a run differ from the papers'.</summary>
    internal IEnumerable<string> SeriesDepartures(IEnumerable<Stock> stocks) =>
    [
        .. Departure.OfSeries(stocks.Select(stock => stock.Source)),
        .. Rows.Where(row => !Runs(row)).Select(row => $"the other example, {row}, is not run"),
    ];
}
