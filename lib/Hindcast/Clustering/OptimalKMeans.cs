namespace Hindcast.Clustering;

/// <summary>
/// The clusters with the least possible sum of squares, which Ward's greedy merging only approaches.
/// Dynamic programming over the sorted values, in O(L n log n).
/// </summary>
public sealed record OptimalKMeans : IClustering
{
    /// <inheritdoc/>
    public string Name => "optimal k-means";

    /// <inheritdoc/>
    public Clusters Fit(IReadOnlyList<double> values, int count)
    {
        var sample = new SortedSample(values);
        sample.Allowed(count);
        int length = sample.Length;

        // Running totals about a middle value, which keeps the sums small.
        var (sizes, sums) = (new double[length + 1], new double[length + 1]);
        for (int i = 0; i < length; i++)
        {
            sizes[i + 1] = sizes[i] + sample.Counts[i];
            sums[i + 1] = sums[i] + sample.Counts[i] * (sample.Values[i] - sample.Values[length / 2]);
        }

        // A run's sum of squares, less Σz², which is the same for every partition.
        double Cost(int start, int end) => -(sums[end] - sums[start]) * (sums[end] - sums[start]) / (sizes[end] - sizes[start]);

        // least[end] is the best cost of the values before end; lastCut[k][end] is where cluster k then starts.
        double[] least = [0, .. Enumerable.Range(1, length).Select(end => Cost(0, end))];
        var lastCut = new int[count][];
        for (int k = 1; k < count; k++)
        {
            TimeLimit.Check();
            var (before, cutFor) = (least, lastCut[k] = new int[length + 1]);
            least = new double[length + 1];
            Solve(k + 1, length, k, length - 1);

            // The best cut never falls as the end rises, so each half of the ends needs only its side of the cuts.
            void Solve(int firstEnd, int lastEnd, int lowestCut, int highestCut)
            {
                if (firstEnd > lastEnd)
                {
                    return;
                }

                int end = (firstEnd + lastEnd) / 2;
                least[end] = double.PositiveInfinity;
                for (int cut = lowestCut; cut <= Math.Min(highestCut, end - 1); cut++)
                {
                    double cost = before[cut] + Cost(cut, end);
                    if (cost < least[end])
                    {
                        (least[end], cutFor[end]) = (cost, cut);
                    }
                }

                Solve(firstEnd, end - 1, lowestCut, cutFor[end]);
                Solve(end + 1, lastEnd, cutFor[end], highestCut);
            }
        }

        var cuts = new int[count - 1];
        for (int k = count - 1, end = length; k > 0; k--)
        {
            end = cuts[k - 1] = lastCut[k][end];
        }

        return sample.CutAt(cuts);
    }
}
