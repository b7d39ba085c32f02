using System.Numerics;
using System.Runtime.CompilerServices;

namespace Hindcast.Evolution;

/// <summary>
/// <see cref="OnePlusOne"/> on an <see cref="ErrorSurface"/>, with one run in each lane of a vector. Lanes never mix and each has its own
/// random stream, so a run ends on the same bits at any vector width. A vector holds twice as many random numbers (single precision)
/// as coefficients (double), so the runs are kept in two halves.
/// </summary>
internal sealed class LaneSearch(ErrorSurface[] surfaces)
{
    private const int GenerationsInBlock = 16;
    private readonly int size = surfaces[0].Linear.Length + 2;

    /// <summary>The last parent of each run. There is a seed for each surface, and at most <see cref="NormalLanes.Count"/> of them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[][] Run(OnePlusOne strategy, int[] seeds)
    {
        var random = new NormalLanes(seeds);
        Vector.Widen(random.NextUniform(), out var lowStep, out var highStep);
        var low = new Half(surfaces, 0, strategy.InitialStep is { } step ? new(step) : lowStep);
        var high = new Half(surfaces, Vector<double>.Count, strategy.InitialStep is { } same ? new(same) : highStep);

        var block = new Vector<float>[GenerationsInBlock * size];
        for (int generation = 0, sinceAdapted = 0; generation <= strategy.Generations; generation++)
        {
            if (generation % GenerationsInBlock == 0)
            {
                TimeLimit.Check();
                random.Fill(block);
            }

            var normals = block.AsSpan(generation % GenerationsInBlock * size, size);
            for (int k = 0; k < normals.Length; k++)
            {
                Vector.Widen(normals[k], out low.Child[k], out high.Child[k]);
            }

            if (generation == 0)
            {
                low.Start();
                high.Start();
                continue;
            }

            low.MutateAndSelect();
            high.MutateAndSelect();
            if (++sinceAdapted == strategy.Rule.Interval)
            {
                low.Adapt(strategy.Rule);
                high.Adapt(strategy.Rule);
                sinceAdapted = 0;
            }
        }

        return [.. low.Parents().Concat(high.Parents()).Take(seeds.Length)];
    }

    private sealed class Half
    {
        private readonly Vector<double> constant;
        private readonly Vector<double>[] linear;
        private readonly double[] quadratic;
        private readonly Vector<double>[] parent;
        private Vector<double> fitness, step;
        private Vector<long> successes;

        public Half(ErrorSurface[] surfaces, int first, Vector<double> step)
        {
            Vector<double> Across(Func<ErrorSurface, double> part) =>
                new([.. Enumerable.Range(first, Vector<double>.Count).Select(run => part(surfaces[Math.Min(run, surfaces.Length - 1)]))]);
            constant = Across(surface => surface.Constant);
            linear = [.. surfaces[0].Linear.Select((_, i) => Across(surface => surface.Linear[i]))];
            quadratic = surfaces[0].Quadratic;
            parent = new Vector<double>[linear.Length + 2];
            Child = new Vector<double>[parent.Length];
            this.step = step;
        }

        /// <summary>Holds standard normal numbers before each step, which turns them into the child.</summary>
        public Vector<double>[] Child { get; }

        public void Start()
        {
            Child.CopyTo(parent, 0);
            fitness = Error(parent);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void MutateAndSelect()
        {
            Vector<double>[] child = Child, current = parent;
            for (int k = 0; k < child.Length; k++)
            {
                child[k] = current[k] + step * child[k];
            }

            var error = Error(child);
            var wins = Vector.LessThanOrEqual(error, fitness);
            fitness = Vector.ConditionalSelect(wins, error, fitness);
            successes -= wins; // True is −1.
            for (int k = 0; k < child.Length; k++)
            {
                current[k] = Vector.ConditionalSelect(wins, child[k], current[k]);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Adapt(OneFifthRule rule)
        {
            var excess = (successes << 2) + successes - new Vector<long>(rule.Interval);
            step = Vector.ConditionalSelect(Vector.GreaterThan(excess, Vector<long>.Zero), step / rule.Factor, step);
            step = Vector.ConditionalSelect(Vector.LessThan(excess, Vector<long>.Zero), step * rule.Factor, step);
            successes = Vector<long>.Zero;
        }

        public IEnumerable<double[]> Parents() => Enumerable.Range(0, Vector<double>.Count).Select(lane => Array.ConvertAll(parent, a => a[lane]));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private Vector<double> Error(Vector<double>[] a)
        {
            Vector<double> scale = a[0] / a[^1], first = default, second = default;
            for (int i = 0, cell = 0; i < linear.Length; i++)
            {
                Vector<double> row = default;
                for (int j = 0; j <= i; j++)
                {
                    row += quadratic[cell++] * a[j + 1];
                }

                first += linear[i] * a[i + 1];
                second += row * a[i + 1];
            }

            var error = constant + scale * (first + scale * second);
            return Vector.ConditionalSelect(Vector.IsNaN(error), new Vector<double>(double.PositiveInfinity), error);
        }
    }
}
