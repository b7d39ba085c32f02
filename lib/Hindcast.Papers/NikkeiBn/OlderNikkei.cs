using Hindcast.Clustering;
using Hindcast.Data;
using Hindcast.Papers.NetworkStudies;
using Hindcast.Series;

namespace Hindcast.Papers.NikkeiBn;

/// <summary>
/// An older vendor's Nikkei, on the window that gives the printed clusters. That window is not the one that the paper states,
/// so the series explains printed values and earns no verdict.
/// </summary>
internal sealed class OlderNikkei
{
    public const string InWords = "On an older vendor's series, with the 6,000 returns to 2008-12-26";

    private const string Key = "nikkei-2011";
    private const string Absent = $"The older vendor's Nikkei, {Key}, is missing. Run `hindcast data {Key}` to get it.";

    private readonly Once<History?> history;
    private readonly Once<Func<int, Clusters>> ward;

    public OlderNikkei(MarketData data)
    {
        history = new(() => data.TryLoad(Key, out var series, out _) && series.Origin == Origin.Pinned ? new(series.Prices) : null);
        ward = new(() => ((IClustering)new EachSignApart(new WardClustering())).FitAnyCount(Returns));
    }

    /// <summary>Null if the series is here.</summary>
    public string? WhyAbsent => history.Value is null ? Absent : null;

    public History History => history.Value ?? throw new HindcastException(Absent);

    public History Training => History.Before(new(2008, 12, 27))[^6001..];

    public IReadOnlyList<double> Returns => Training.Returns.Values;

    /// <summary>The same clusters, but a return of zero counts as a fall.</summary>
    public static Clusters ZerosAsFalls(Clusters clusters) =>
        new(clusters.Edges.Select(edge => edge is Clusters.JustBelowZero ? 0 : edge), clusters.Centres);

    public Partition Ward(int count) => new(ward.Value(count), Returns);

    /// <summary>Six uniform clusters with zeros as falls: the mirror image of those of the negated returns.</summary>
    public Partition Uniform()
    {
        var mirrored = new EachSignApart(new UniformClustering()).Fit([.. Returns.Select(value => -value)], 6);
        var edges = ZerosAsFalls(mirrored).Edges.Reverse().Select(edge => 0 - edge);
        return new(Clusters.FromEdges(edges, Returns), Returns);
    }
}
