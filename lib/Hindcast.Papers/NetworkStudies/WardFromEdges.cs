using Hindcast.Clustering;

namespace Hindcast.Papers.NetworkStudies;

/// <summary>Ward's method made to pass through printed edges: their clusters are merged, or split, until there are as many as asked.</summary>
internal sealed class WardFromEdges(IReadOnlyList<double> edges) : IClustering
{
    public string Name => "Ward from the printed edges";

    public Clusters Fit(IReadOnlyList<double> values, int count)
    {
        Clusters Tightest(IEnumerable<IEnumerable<double>> choices) =>
            choices.Select(choice => Clusters.FromEdges(choice.Order(), values)).MinBy(clusters => clusters.SumOfSquares(values))!;

        var (least, most) = (values.Min(), values.Max());
        var current = Clusters.FromEdges(edges.Where(edge => least <= edge && edge < most), values);
        while (current.Count > count)
        {
            current = Tightest(current.Edges.Select(edge => current.Edges.Except([edge])));
        }

        while (current.Count < count)
        {
            var divisible = values.GroupBy(current.StateOf).Where(members => members.Min() < members.Max());
            current = Tightest(divisible.Select(members => current.Edges.Concat(new WardClustering().Fit([.. members], 2).Edges)));
        }

        return current;
    }
}
