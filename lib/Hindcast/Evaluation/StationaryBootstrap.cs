using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.CompilerServices;
using Hindcast.Series;
using MathNet.Numerics.Statistics;

namespace Hindcast.Evaluation;

/// <summary>A skill with its uncertainty.</summary>
/// <param name="Skill">The share of the rival's loss that the model saves, in per cent.</param>
/// <param name="Lower">The lower end of the percentile interval.</param>
/// <param name="Upper">The upper end.</param>
/// <param name="PValue">Two-sided, for a skill of zero: one less the level at which the interval would just reach zero.</param>
public sealed record SkillEstimate(double Skill, double Lower, double Upper, double PValue);

/// <summary>
/// Politis and Romano's (1994) bootstrap for dependent data. A resample joins blocks of days that start anywhere, wrap round
/// the end and have geometric lengths, so it keeps the calm and stormy spells of a market.
/// </summary>
/// <param name="meanBlockLength">The mean length of a block, in observations.</param>
/// <param name="resamples">How many resamples to draw.</param>
/// <param name="seed">Fixes the resamples.</param>
public sealed class StationaryBootstrap(int meanBlockLength, int resamples, int seed)
{
    // With fewer blocks a resample is little more than a rotation of the data, and every difference would look certain.
    private const int FewestBlocks = 5;

    /// <summary>The mean length of a block, in observations.</summary>
    public int MeanBlockLength { get; } = Require.AtLeast(meanBlockLength, 1, "The bootstrap's mean block length");

    /// <summary>How many resamples are drawn.</summary>
    public int Resamples { get; } = Require.AtLeast(resamples, 99);

    /// <summary>The fewest observations that can be resampled.</summary>
    internal long FewestObservations => (long)FewestBlocks * MeanBlockLength;

    /// <summary>If set, the resampled means of every series of losses are kept here, so that several tests of them cost one resampling.</summary>
    internal ConcurrentDictionary<TimeSeries, double[]>? Kept { get; init; }

    /// <summary>The mean of each series in each resample, as <c>[series][resample]</c>. All series are resampled on the same days.</summary>
    public IReadOnlyList<IReadOnlyList<double>> Means(IEnumerable<IReadOnlyList<double>> series) =>
        Resample([.. series.Select(each => Require.Finite(each, nameof(series)))]);

    /// <summary>The skill with a confidence interval at a level such as 0.95. Null if the rival has no loss, in the data or in a resample.</summary>
    public SkillEstimate? Skill(Comparison comparison, double level) => Skills([comparison], level)[0];

    /// <summary>The <see cref="Skill"/> of each comparison. Those of one length share their resamples, which saves most of the work.</summary>
    public IReadOnlyList<SkillEstimate?> Skills(IReadOnlyList<Comparison> comparisons, double level)
    {
        double tail = (1 - Require.Level(level)) / 2;
        var estimates = new SkillEstimate?[comparisons.Count];
        foreach (var sameLength in comparisons.Index().GroupBy(each => each.Item.Gains.Count))
        {
            var means = MeansOf([.. sameLength.SelectMany(each => new[] { each.Item.ModelLosses, each.Item.RivalLosses })]);
            foreach (var (k, (position, comparison)) in sameLength.Index())
            {
                estimates[position] = Estimate(comparison, means[2 * k], means[(2 * k) + 1], tail);
            }
        }

        return estimates;
    }

    /// <summary>The same for losses. A series that comes twice, as a rival's does, is resampled once.</summary>
    internal double[][] MeansOf(TimeSeries[] losses)
    {
        var known = Kept ?? [];
        TimeSeries[] unknown = [.. losses.Distinct().Where(each => !known.ContainsKey(each))];
        foreach (var (each, means) in unknown.Zip(unknown.Length > 0 ? Resample([.. unknown.Select(each => each.AsSpan().ToArray())]) : []))
        {
            known[each] = means;
        }

        return [.. losses.Select(each => known[each])];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[][] Resample(double[][] all)
    {
        Require.That(all.Length > 0 && all.All(each => each.Length == all[0].Length), "The bootstrap needs one or more series of the same length.");
        int n = all[0].Length;
        Require.That(n >= FewestObservations,
            Invariant($"A mean block length of {MeanBlockLength} needs at least {FewestObservations} observations, but there are {n}."));

        var sums = new RunningSums(all);
        double[][] means = [.. all.Select(_ => new double[Resamples])];
        var totals = new Vector<double>[sums.Width];
        var random = Seeds.Generator(seed);
        double logOfStaying = Math.Log(1 - (1.0 / MeanBlockLength));
        for (int resample = 0; resample < Resamples; resample++)
        {
            TimeLimit.Check();
            Array.Clear(totals);
            for (int left = n; left > 0;)
            {
                int start = (int)(random.NextDouble() * n);
                int length = (int)Math.Min(1 + (Math.Log(1 - random.NextDouble()) / logOfStaying), left);
                sums.AddBlock(start, length, totals);
                left -= length;
            }

            for (int i = 0; i < all.Length; i++)
            {
                means[i][resample] = totals[i / Vector<double>.Count][i % Vector<double>.Count] / n;
            }
        }

        return means;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SkillEstimate? Estimate(Comparison comparison, double[] modelMeans, double[] rivalMeans, double tail)
    {
        if (comparison.Skill is not { } skill || !Array.TrueForAll(rivalMeans, mean => mean > 0))
        {
            return null;
        }

        var skills = new double[Resamples];
        int notAbove = 0;
        int notBelow = 0;
        for (int b = 0; b < skills.Length; b++)
        {
            skills[b] = Comparison.SkillOf(modelMeans[b], rivalMeans[b]).GetValueOrDefault();
            notAbove += skills[b] <= 0 ? 1 : 0;
            notBelow += skills[b] >= 0 ? 1 : 0;
        }

        int rarerSide = Math.Min(notAbove, notBelow);
        return new(
            skill,
            ArrayStatistics.QuantileCustomInplace(skills, tail, QuantileDefinition.R6),
            ArrayStatistics.QuantileCustomInplace(skills, 1 - tail, QuantileDefinition.R6),
            Math.Min(2.0 * (rarerSide + 1) / (Resamples + 1), 1));
    }

    /// <summary>
    /// The running sums of several series, twice round, so that the sum of any block, wrapped or not, is one subtraction.
    /// Vectors run across the series, so their width changes no result.
    /// </summary>
    private sealed class RunningSums
    {
        private readonly Vector<double>[] sums;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public RunningSums(double[][] series)
        {
            int n = series[0].Length;
            Width = (series.Length + Vector<double>.Count - 1) / Vector<double>.Count;
            sums = new Vector<double>[((2 * n) + 1) * Width];
            var flat = System.Runtime.InteropServices.MemoryMarshal.Cast<Vector<double>, double>(sums.AsSpan());
            int stride = Width * Vector<double>.Count;
            for (int t = 0; t < 2 * n; t++)
            {
                for (int i = 0; i < series.Length; i++)
                {
                    flat[((t + 1) * stride) + i] = flat[(t * stride) + i] + series[i][t % n];
                }
            }
        }

        /// <summary>The number of vectors that hold one day.</summary>
        public int Width { get; }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void AddBlock(int start, int length, Span<Vector<double>> totals)
        {
            var before = sums.AsSpan(start * Width, Width);
            var after = sums.AsSpan((start + length) * Width, Width);
            for (int v = 0; v < totals.Length; v++)
            {
                totals[v] += after[v] - before[v];
            }
        }
    }
}
