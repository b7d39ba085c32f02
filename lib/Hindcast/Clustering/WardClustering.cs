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
    public Clusters Fit(IReadOnlyList<double> values, int count)
    {
        var sample = new SortedSample(values, count);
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

        for (int clusters = end; clusters > count; clusters--)
        {
            int low = costs.Cheapest, high = next[low];
            centre[low] = (centre[low] * size[low] + centre[high] * size[high]) / (size[low] + size[high]);
            size[low] += size[high];
            (next[low], previous[next[high]], size[high]) = (next[high], low, 0);
            costs.Set(high, double.PositiveInfinity);
            costs.Set(low, CostOfMergingUp(low));
            if (low > 0)
            {
                costs.Set(previous[low], CostOfMergingUp(previous[low]));
            }
        }

        return sample.CutAt([.. Enumerable.Range(1, end - 1).Where(i => size[i] > 0)]);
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
