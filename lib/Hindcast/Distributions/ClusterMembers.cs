using Hindcast.Clustering;

namespace Hindcast;

/// <summary>
/// The training returns in each cluster, which turn probabilities of clusters into a distribution of returns:
/// a cluster's probability is shared equally among its members. Putting it all on the centre would leave no tails.
/// </summary>
internal sealed class ClusterMembers(Clusters clusters, IReadOnlyList<double> returns)
{
    // Most networks are fitted only to be ranked, so nothing is sorted until a distribution is read.
    private Members[] All => field ??= Sort();

    /// <summary>The distribution that gives each cluster its probability.</summary>
    public ReturnDistribution Weighted(IReadOnlyList<double> probabilities) => new Mixture(this, probabilities);

    // A cluster with given edges may have no member; its centre then stands in.
    private Members[] Sort()
    {
        var byState = returns.ToLookup(clusters.StateOf);
        return [.. clusters.Centres.Select((centre, state) => new Members([.. byState[state].DefaultIfEmpty(centre)]))];
    }

    private sealed class Members
    {
        private readonly double[] values;
        private readonly double[] runningSums;

        public Members(double[] values)
        {
            Array.Sort(values);
            this.values = values;
            runningSums = new double[values.Length + 1];
            double gaps = 0;
            for (int i = 0; i < values.Length; i++)
            {
                gaps += (i * values[i]) - runningSums[i];
                runningSums[i + 1] = runningSums[i] + values[i];
            }

            Spread = 2 * gaps / values.Length / values.Length;
        }

        public double Mean => runningSums[^1] / values.Length;

        /// <summary>E|X − X′| for two members.</summary>
        public double Spread { get; }

        public double Cdf(double value) => (double)CountUpTo(value) / values.Length;

        // The allowance keeps 0.07 × 100, which rounds to just over 7, from taking the eighth value.
        public double Quantile(double share) => values[Math.Clamp((int)Math.Ceiling((share * values.Length) - 1e-9), 1, values.Length) - 1];

        /// <summary>E|X − value|.</summary>
        public double Distance(double value)
        {
            int below = CountUpTo(value);
            double under = (below * value) - runningSums[below];
            double over = runningSums[^1] - runningSums[below] - ((values.Length - below) * value);
            return (under + over) / values.Length;
        }

        private int CountUpTo(double value)
        {
            int low = 0;
            for (int high = values.Length; low < high;)
            {
                int middle = (low + high) / 2;
                if (values[middle] <= value)
                {
                    low = middle + 1;
                }
                else
                {
                    high = middle;
                }
            }

            return low;
        }
    }

    private sealed record Mixture(ClusterMembers Source, IReadOnlyList<double> Probabilities) : ReturnDistribution
    {
        public override double Cdf(double value) => Math.Min(Source.All.Select((members, k) => Probabilities[k] * members.Cdf(value)).Sum(), 1);

        public override double Quantile(double probability)
        {
            double left = Require.Level(probability);
            int last = Enumerable.Range(0, Probabilities.Count).Last(k => Probabilities[k] > 0);
            int state = 0;
            while (state < last && (Probabilities[state] == 0 || left > Probabilities[state] + 1e-12))
            {
                left -= Probabilities[state];
                state++;
            }

            return Source.All[state].Quantile(left / Probabilities[state]);
        }

        // Clusters do not overlap, so members of two clusters lie as far apart, on average, as their means.
        public override double Crps(double actual)
        {
            double score = 0;
            double probabilityBelow = 0;
            double weightedMeansBelow = 0;
            for (int k = 0; k < Probabilities.Count; k++)
            {
                var members = Source.All[k];
                double probability = Probabilities[k];
                double gapToLower = (probabilityBelow * members.Mean) - weightedMeansBelow;
                score += probability * (members.Distance(actual) - (probability * members.Spread / 2) - gapToLower);
                probabilityBelow += probability;
                weightedMeansBelow += probability * members.Mean;
            }

            return Math.Max(score, 0);
        }

        public override string ToString() => "Past returns, weighted by cluster";
    }
}
