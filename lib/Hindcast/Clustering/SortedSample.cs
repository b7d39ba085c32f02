namespace Hindcast.Clustering;

/// <summary>The distinct values of a sample in rising order, with their counts. In one dimension every cluster is a run of these.</summary>
internal sealed class SortedSample
{
    public SortedSample(IReadOnlyList<double> values)
    {
        double[] sorted = Require.Finite(values);
        Array.Sort(sorted);
        var counts = new int[sorted.Length];
        int distinct = 0;
        foreach (double value in sorted)
        {
            if (distinct == 0 || value != sorted[distinct - 1])
            {
                sorted[distinct++] = value;
            }

            counts[distinct - 1]++;
        }

        Values = sorted[..distinct];
        Counts = counts[..distinct];
    }

    public double[] Values { get; }

    public int[] Counts { get; }

    public int Length => Values.Length;

    /// <summary>The number of clusters, if the sample can be cut into so many.</summary>
    public int Allowed(int count)
    {
        Require.AtLeast(count, 1, "The number of clusters");
        Require.That(count <= Length, Invariant($"The number of clusters, {count}, is more than the {Length} distinct values to be clustered."));
        return count;
    }

    /// <summary>The clusters that begin at position 0 and at each of <paramref name="cuts"/>. An edge lies midway between its neighbours.</summary>
    public Clusters CutAt(IReadOnlyList<int> cuts)
    {
        int[] bounds = [0, .. cuts, Length];
        return new(cuts.Select(Edge), bounds.Zip(bounds.Skip(1), Mean));
    }

    // Between adjacent doubles the midpoint can round up to the value above.
    private double Edge(int cut) => Math.Min((Values[cut - 1] + Values[cut]) / 2, Math.BitDecrement(Values[cut]));

    private double Mean(int start, int end)
    {
        (double sum, int count) = (0, 0);
        for (int i = start; i < end; i++)
        {
            (sum, count) = (sum + Values[i] * Counts[i], count + Counts[i]);
        }

        return sum / count;
    }
}
