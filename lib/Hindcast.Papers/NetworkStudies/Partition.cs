using Hindcast.Clustering;

namespace Hindcast.Papers.NetworkStudies;

/// <summary>Values in clusters, read as the papers' tables print them.</summary>
internal sealed record Partition(Clusters Clusters, IReadOnlyList<double> Values)
{
    public static Partition Of(IClustering clustering, IReadOnlyList<double> values, int count) => new(clustering.Fit(values, count), values);

    /// <summary>A cell of the table; NaN beyond the last cluster.</summary>
    public double At(int state, string column) => state >= Clusters.Count ? double.NaN : column switch
    {
        "min" => state == 0 ? Values.Min() : Edge(state - 1),
        "max" => state == Clusters.Count - 1 ? Values.Max() : Edge(state),
        "samples" => Members(state).Count(),
        _ => Clusters.Centres[state],
    };

    /// <summary>The mean of a cluster's members, whatever its centre is.</summary>
    public double Mean(int state) => Members(state).DefaultIfEmpty(double.NaN).Average();

    /// <summary>The same members, with each edge at the largest of them below it.</summary>
    public Partition WithEdgesAtMembers() =>
        this with { Clusters = new(Clusters.Edges.Select(edge => Values.Where(value => value <= edge).Max()), Clusters.Centres) };

    private double Edge(int state) => Clusters.Edges[state] is Clusters.JustBelowZero ? 0 : Clusters.Edges[state];

    private IEnumerable<double> Members(int state)
    {
        double above = state > 0 ? Clusters.Edges[state - 1] : double.NegativeInfinity;
        double upTo = state < Clusters.Edges.Count ? Clusters.Edges[state] : double.PositiveInfinity;
        return Values.Where(value => above < value && value <= upTo);
    }
}
