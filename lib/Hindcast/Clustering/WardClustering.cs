namespace Hindcast.Clustering;

/// <summary>
/// Ward's method: keep merging the two clusters whose union adds least to the sum of squares.
/// In one dimension that pair is always adjacent, so a heap of neighbours gives O(n log n). Of merges that cost the same, the lowest goes first.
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
        int[] closed = CutsInOrderOfMerging(sample);

        // L clusters are parted by the L − 1 cuts that are closed last.
        return count => sample.CutAt([.. closed[^(sample.Allowed(count) - 1)..].Order()]);
    }

    private static int[] CutsInOrderOfMerging(SortedSample sample)
    {
        int end = sample.Length;

        // A cluster is known by the position of its lowest value.
        double[] centre = [.. sample.Values];
        int[] size = [.. sample.Counts];
        int[] next = [.. Enumerable.Range(1, end)];
        int[] previous = [.. Enumerable.Range(-1, end + 1)];
        var costs = new Tournament(end);

        // D(Ci, Cj) = E(Ci ∪ Cj) − E(Ci) − E(Cj), in closed form.
        double CostOfMergingUp(int i)
        {
            int j = next[i];
            return j == end ? double.PositiveInfinity : (double)size[i] * size[j] / (size[i] + size[j]) * (centre[j] - centre[i]) * (centre[j] - centre[i]);
        }

        for (int i = 0; i < end; i++)
        {
            costs.Set(i, CostOfMergingUp(i));
        }

        var closed = new int[Math.Max(end - 1, 0)];
        for (int merge = 0; merge < closed.Length; merge++)
        {
            int low = costs.Cheapest;
            int high = next[low];
            closed[merge] = high;
            centre[low] = (centre[low] * size[low] + centre[high] * size[high]) / (size[low] + size[high]);
            size[low] += size[high];
            next[low] = next[high];
            previous[next[high]] = low;
            costs.Set(high, double.PositiveInfinity);
            costs.Set(low, CostOfMergingUp(low));
            if (low > 0)
            {
                costs.Set(previous[low], CostOfMergingUp(previous[low]));
            }
        }

        return closed;
    }

    /// <summary>A tournament tree: a heap whose costs can be changed in place, and whose ties go to the lowest position.</summary>
    private sealed class Tournament
    {
        private readonly int leaves;
        private readonly double[] cost;
        private readonly int[] winner;

        public Tournament(int count)
        {
            leaves = (int)System.Numerics.BitOperations.RoundUpToPowerOf2((uint)count);
            (cost, winner) = (new double[2 * leaves], new int[2 * leaves]);
            Array.Fill(cost, double.PositiveInfinity);
        }

        public int Cheapest => winner[1];

        public void Set(int position, double value)
        {
            int node = leaves + position;
            (cost[node], winner[node]) = (value, position);
            for (node /= 2; node > 0; node /= 2)
            {
                int child = 2 * node + (cost[2 * node + 1] < cost[2 * node] ? 1 : 0);
                if (winner[node] == winner[child] && cost[node] == cost[child])
                {
                    break;
                }

                (cost[node], winner[node]) = (cost[child], winner[child]);
            }
        }
    }
}
