namespace Hindcast.Clustering;

/// <summary>
/// Clusters falls and rises separately, with as many clusters on each side.
/// With an even count, zero goes with the rises; with an odd count, zero has the middle cluster to itself.
/// </summary>
/// <param name="Method">How each side is clustered.</param>
public sealed record EachSignApart(IClustering Method) : IClustering
{
    /// <inheritdoc/>
    public string Name => $"{Method.Name}, each sign apart";

    /// <inheritdoc/>
    public Clusters Fit(IReadOnlyList<double> values, int count)
    {
        Require.AtLeast(count, 2, "The number of clusters");
        double[] all = Require.Finite(values);
        bool zeroCluster = count % 2 == 1;
        var falls = Side("negative", Array.FindAll(all, value => value < 0), count);
        var rises = Side("positive", Array.FindAll(all, value => zeroCluster ? value > 0 : value >= 0), count);
        double[] zero = zeroCluster ? [0] : [];
        return new([.. falls.Edges, Clusters.JustBelowZero, .. zero, .. rises.Edges], [.. falls.Centres, .. zero, .. rises.Centres]);
    }

    private Clusters Side(string sign, double[] values, int count)
    {
        int distinct = values.Distinct().Take(count).Count();
        Require.That(distinct >= count / 2, Invariant($"The number of clusters, {count}, needs {count / 2} distinct {sign} values, but there are {distinct}."));
        return Method.Fit(values, count / 2);
    }
}
