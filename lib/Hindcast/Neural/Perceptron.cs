using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Hindcast.Baselines.Estimation;
using MathNet.Numerics.Distributions;

namespace Hindcast.Neural;

/// <summary>
/// The arithmetic of a feed-forward network with tanh hidden units and one linear output. The weights are one array:
/// layer after layer and unit after unit, each unit's bias and then its weight for each input.
/// </summary>
internal sealed class Perceptron
{
    private readonly int[] sizes;

    public Perceptron(int inputs, IEnumerable<int> hiddenLayers)
    {
        sizes = [inputs, .. hiddenLayers, 1];
        WeightCount = sizes.Zip(sizes.Skip(1), (below, units) => (below + 1) * units).Sum();
    }

    public int WeightCount { get; }

    /// <summary>Weights with a variance of one over the unit's number of inputs, so that no unit starts saturated.</summary>
    public double[] RandomWeights(Random random) =>
        [.. sizes.Zip(sizes.Skip(1)).SelectMany(layer => Normal.Samples(random, 0, 1 / Math.Sqrt(layer.First + 1)).Take((layer.First + 1) * layer.Second))];

    public double Output(double[] weights, double[] inputs)
    {
        double[] below = inputs;
        for (int layer = 1, next = 0; layer < sizes.Length; layer++)
        {
            var units = new double[sizes[layer]];
            for (int unit = 0; unit < units.Length; unit++)
            {
                double sum = weights[next++];
                foreach (double input in below)
                {
                    sum += weights[next++] * input;
                }

                units[unit] = layer == sizes.Length - 1 ? sum : Math.Tanh(sum);
            }

            below = units;
        }

        return below[0];
    }

    /// <summary>The network on many examples at once.</summary>
    public Batch On(IReadOnlyList<Example> examples) => new(sizes, examples);

    /// <summary>Examples laid out with a column for each unit, so that each weight is one vectorised pass over the days.</summary>
    public sealed class Batch
    {
        private readonly double[] targets;

        // [layer][unit][day]
        private readonly double[][][] units;
        private readonly double[][][] slopes;

        public Batch(int[] sizes, IReadOnlyList<Example> examples)
        {
            double[][] Columns(int count) => [.. Enumerable.Range(0, count).Select(_ => new double[examples.Count])];
            targets = [.. examples.Select(example => example.Target)];
            units = Array.ConvertAll(sizes, Columns);
            slopes = [[], .. sizes.Skip(1).Select(Columns)];
            for (int day = 0; day < targets.Length; day++)
            {
                for (int k = 0; k < sizes[0]; k++)
                {
                    units[0][k][day] = examples[day].Inputs[k];
                }
            }
        }

        public double Mse(double[] weights)
        {
            double[] errors = Errors(weights);
            return Vectors.Dot(errors, errors) / errors.Length;
        }

        /// <summary>The gradient of <see cref="Mse"/>, by back-propagation.</summary>
        public double[] Gradient(double[] weights)
        {
            Errors(weights);
            var gradient = new double[weights.Length];
            for (int layer = units.Length - 1, bias = weights.Length; layer > 0; layer--)
            {
                double[][] below = units[layer - 1];
                double[][] slopesBelow = slopes[layer - 1];
                Array.ForEach(slopesBelow, Array.Clear);
                foreach (double[] slope in Enumerable.Reverse(slopes[layer]))
                {
                    bias -= below.Length + 1;
                    gradient[bias] = 2 * Vectors.Sum(slope) / targets.Length;
                    for (int k = 0; k < below.Length; k++)
                    {
                        gradient[bias + 1 + k] = 2 * Vectors.Dot(slope, below[k]) / targets.Length;
                    }

                    for (int k = 0; k < slopesBelow.Length; k++)
                    {
                        Vectors.AddScaled(slopesBelow[k], weights[bias + 1 + k], slope, slopesBelow[k]);
                    }
                }

                for (int k = 0; k < slopesBelow.Length; k++)
                {
                    ThroughTanh(below[k], slopesBelow[k]);
                }
            }

            return gradient;
        }

        // tanh x = 1 − 2/(e²ˣ + 1)
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private static void Tanh(Span<double> values)
        {
            var vectors = MemoryMarshal.Cast<double, Vector<double>>(values);
            foreach (ref var x in vectors)
            {
                x = Vector<double>.One - (new Vector<double>(2) / (Vector.Exp(x + x) + Vector<double>.One));
            }

            foreach (ref double x in values[(vectors.Length * Vector<double>.Count)..])
            {
                x = Math.Tanh(x);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private static void ThroughTanh(double[] outputs, double[] slopes)
        {
            for (int day = 0; day < slopes.Length; day++)
            {
                slopes[day] *= 1 - (outputs[day] * outputs[day]);
            }
        }

        /// <summary>Runs the network. The errors are left where back-propagation begins, in the output's slopes.</summary>
        private double[] Errors(double[] weights)
        {
            for (int layer = 1, next = 0; layer < units.Length; layer++)
            {
                foreach (double[] unit in units[layer])
                {
                    Array.Fill(unit, weights[next++]);
                    foreach (double[] input in units[layer - 1])
                    {
                        Vectors.AddScaled(unit, weights[next++], input, unit);
                    }

                    if (layer < units.Length - 1)
                    {
                        Tanh(unit);
                    }
                }
            }

            Vectors.AddScaled(units[^1][0], -1, targets, slopes[^1][0]);
            return slopes[^1][0];
        }
    }
}

/// <summary>One day's inputs, and the output that is wanted for them.</summary>
internal readonly record struct Example(double[] Inputs, double Target);
