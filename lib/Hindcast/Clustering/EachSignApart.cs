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
    public Clusters Fit(IReadOnlyList<double> values, int count) => ((IClustering)this).FitAnyCount(values)(count);

    Func<int, Clusters> IClustering.FitAnyCount(IReadOnlyList<double> values)
    {
        double[] all = Require.Finite(values);
        var fallsInto = Side("negative", Array.FindAll(all, value => value < 0));
        var risesInto = Side("positive", Array.FindAll(all, value => value > 0));
        var risesAndZerosInto = Side("positive", Array.FindAll(all, value => value >= 0));
        return count =>
        {
            Require.AtLeast(count, 2, "The number of clusters");
            bool zeroCluster = count % 2 == 1;
            var falls = fallsInto(count);
            var rises = zeroCluster ? risesInto(count) : risesAndZerosInto(count);
            double[] zero = zeroCluster ? [0] : [];
            return new([.. falls.Edges, Clusters.JustBelowZero, .. zero, .. rises.Edges], [.. falls.Centres, .. zero, .. rises.Centres]);
        };
    }

    // From the count of all clusters to those of one side.
    private Func<int, Clusters> Side(string sign, double[] values)
    {
        Once<Func<int, Clusters>> into = new(() => Method.FitAnyCount(values));
        return count =>
        {
            int wanted = count / 2;
            int distinct = values.Distinct().Take(wanted).Count();
            Require.That(distinct == wanted, Invariant($"The number of clusters, {count}, needs {wanted} distinct {sign} values, but there are {distinct}."));
            return into.Value(wanted);
        };
    }
}
