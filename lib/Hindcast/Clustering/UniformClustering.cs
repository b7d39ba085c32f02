namespace Hindcast.Clustering;

/// <summary>Clusters of equal size, as nearly as equal values allow: a run of them goes to the side that holds most of it.</summary>
public sealed record UniformClustering : IClustering
{
    /// <inheritdoc/>
    public string Name => "uniform";

    /// <inheritdoc/>
    public Clusters Fit(IReadOnlyList<double> values, int count)
    {
        var sample = new SortedSample(values);
        sample.Allowed(count);
        List<int> cuts = [];
        (int position, int below) = (0, 0);
        for (int cluster = 1; cluster < count; cluster++)
        {
            double target = (double)values.Count * cluster / count;
            int lastCut = sample.Length - (count - cluster);
            do
            {
                below += sample.Counts[position++];
            }
            while (position < lastCut && below + sample.Counts[position] / 2.0 <= target);
            cuts.Add(position);
        }

        return sample.CutAt(cuts);
    }
}
