namespace Hindcast.Clustering;

/// <summary>
/// Ward's method: keep merging the two clusters whose union adds least to the sum of squares.
/// In one dimension that pair is always adjacent. Of merges that cost the same, the lowest goes first.
/// </summary>
public sealed record WardClustering : IClustering
{
    /// <inheritdoc/>
    public string Name => "Ward";

    /// <inheritdoc/>
    public Clusters Fit(IReadOnlyList<double> values, int count) => ((IClustering)this).FitAnyCount(values)(count);

    Func<int, Clusters> IClustering.FitAnyCount(IReadOnlyList<double> values)
    {
        var sample = new SortedSample(values);
        var whole = MergeAll(sample);
        return count => sample.CutAt(CutsOfLastMerges(whole, sample.Allowed(count) - 1));
    }

    // D(Ci, Cj) = E(Ci ∪ Cj) − E(Ci) − E(Cj), in closed form.
    private static double Cost(Cluster low, Cluster high) =>
        (double)low.Size * high.Size / (low.Size + high.Size) * (high.Centre - low.Centre) * (high.Centre - low.Centre);

    private static Cluster Union(Cluster low, Cluster high)
    {
        int size = low.Size + high.Size;
        double centre = ((low.Centre * low.Size) + (high.Centre * high.Size)) / size;
        return new(low.Start, size, centre, new(low, high));
    }

    /// <summary>
    /// The nearest-neighbour chain. A merge only raises the costs beside it, so a pair that is cheaper than both
    /// of its neighbours can merge at once. That gives the same tree as taking the cheapest pair first, in linear time.
    /// </summary>
    private static Cluster MergeAll(SortedSample sample)
    {
        // Each pair of the chain is cheaper than the pair below it.
        List<Cluster> chain = [];
        Stack<Cluster> above = [];
        int taken = 0;
        while (taken < sample.Length || chain.Count + above.Count > 1)
        {
            if (above.Count == 0 && taken < sample.Length)
            {
                above.Push(new(taken, sample.Counts[taken], sample.Values[taken], LastMerge: null));
                taken++;
            }
            else if (chain is [.., var low, var high] && (above.Count == 0 || Cost(low, high) <= Cost(high, above.Peek())))
            {
                chain.RemoveRange(chain.Count - 2, 2);
                above.Push(Union(low, high));
            }
            else
            {
                chain.Add(above.Pop());
            }
        }

        return above.SingleOrDefault();
    }

    /// <summary>Undoes the costliest merges, which are the last: L − 1 of them leave L clusters.</summary>
    private static int[] CutsOfLastMerges(Cluster whole, int count)
    {
        PriorityQueue<Merge, (double, int)> lastFirst = new();
        void Offer(Cluster cluster)
        {
            if (cluster.LastMerge is { } merge)
            {
                lastFirst.Enqueue(merge, (-Cost(merge.Low, merge.High), -merge.High.Start));
            }
        }

        Offer(whole);
        List<int> cuts = [];
        while (cuts.Count < count)
        {
            var (low, high) = lastFirst.Dequeue();
            cuts.Add(high.Start);
            Offer(low);
            Offer(high);
        }

        return [.. cuts.Order()];
    }

    /// <summary>A run of the sorted sample, from the position <paramref name="Start"/>.</summary>
    private readonly record struct Cluster(int Start, int Size, double Centre, Merge? LastMerge);

    private sealed record Merge(Cluster Low, Cluster High);
}
