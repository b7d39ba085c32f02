using Hindcast.Evolution;
using Hindcast.Series;

namespace Hindcast.Tests.Evolution;

/// <summary>The sweep as a plain scalar loop on the Gram matrix, one run after another. It shares no search code with the library.</summary>
internal static class PlainSweep
{
    /// <summary>a0 and the other coefficients of every run, in the order of <see cref="EvolvedFunction.Sweep(History)"/>.</summary>
    public static double[][] Run(EvolvedFunction model, History training)
    {
        var scorer = new FunctionScorer(model.Factors, training);
        var byA0 = InParallel.Map(model.A0Values.Index(), a0 =>
        {
            var surface = scorer.Surface(a0.Item);
            return Enumerable.Range(0, model.Runs)
                .Select(run => (double[])[a0.Item, .. Search(surface, model.Strategy, model.SeedOf(a0.Index, run))]).ToArray();
        });
        return [.. byA0.SelectMany(runs => runs)];
    }

    private static double[] Search(ErrorSurface surface, OnePlusOne strategy, int seed)
    {
        var random = new PlainNormals(seed);
        double drawn = random.NextUniform(), step = strategy.InitialStep ?? drawn;
        double[] parent = new double[surface.Linear.Length + 2], child = new double[parent.Length];
        for (int k = 0; k < parent.Length; k++)
        {
            parent[k] = random.Next();
        }

        double fitness = Error(surface, parent);
        for (int generation = 1, successes = 0; generation <= strategy.Generations; generation++)
        {
            for (int k = 0; k < parent.Length; k++)
            {
                child[k] = parent[k] + step * random.Next();
            }

            double error = Error(surface, child);
            if (error <= fitness)
            {
                (parent, child, fitness) = (child, parent, error);
                successes++;
            }

            if (generation % strategy.Rule.Interval == 0)
            {
                step = strategy.Rule.Adapt(step, successes);
                successes = 0;
            }
        }

        return parent;
    }

    private static double Error(ErrorSurface surface, double[] a)
    {
        double scale = a[0] / a[^1], linear = 0, quadratic = 0;
        for (int i = 0, cell = 0; i < surface.Linear.Length; i++)
        {
            double row = 0;
            for (int j = 0; j <= i; j++)
            {
                row += surface.Quadratic[cell++] * a[j + 1];
            }

            linear += surface.Linear[i] * a[i + 1];
            quadratic += row * a[i + 1];
        }

        return surface.Constant + scale * (linear + scale * quadratic);
    }
}

/// <summary>One lane's random numbers, in scalar arithmetic.</summary>
internal sealed class PlainNormals(int seed)
{
    private uint s0 = (uint)Seeds.Derive(seed, 0), s1 = (uint)Seeds.Derive(seed, 1), s2 = (uint)Seeds.Derive(seed, 2), s3 = (uint)Seeds.Derive(seed, 3);
    private float spare;
    private bool hasSpare;

    public static float Uniform(uint bits) => (int)((bits >> 8) | 1) * (1f / (1 << 24));

    public float NextUniform() => Uniform(NextBits());

    public double Next()
    {
        hasSpare = !hasSpare;
        if (!hasSpare)
        {
            return spare;
        }

        int u = BitConverter.SingleToInt32Bits(NextUniform()), exponent = (u - 0x3F3504F3) >> 23;
        float mantissa = BitConverter.Int32BitsToSingle(u - (exponent << 23)), ratio = (mantissa - 1) / (mantissa + 1), r = ratio * ratio;
        float log = exponent * 0.6931472f + ratio * (2 + r * (2f / 3 + r * (2f / 5 + r * (2f / 7 + r * (2f / 9 + r * (2f / 11 + r * (2f / 13)))))));
        float radius = MathF.Sqrt(-2 * log);
        uint bits = NextBits();
        float angle = (Uniform(bits) - 0.5f) * MathF.PI, x = angle * angle;
        float sine = angle * (1 + x * (-1f / 6 + x * (1f / 120 + x * (-1f / 5040 + x * (1f / 362880 + x * (-1f / 39916800 + x * (1f / 6227020800)))))));
        float cosine = 1 + x * (-1f / 2 + x * (1f / 24 + x * (-1f / 720 + x * (1f / 40320 + x * (-1f / 3628800 + x * (1f / 479001600))))));
        spare = radius * cosine * (1 - 2 * (int)(bits & 1));
        return radius * sine;
    }

    public uint NextBits()
    {
        uint result = uint.RotateLeft(s0 + s3, 7) + s0, shifted = s1 << 9;
        s2 ^= s0;
        s3 ^= s1;
        s1 ^= s2;
        s0 ^= s3;
        s2 ^= shifted;
        s3 = uint.RotateLeft(s3, 11);
        return result;
    }
}
