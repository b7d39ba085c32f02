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

    public double Output(double[] weights, double[] inputs) => Forward(weights, inputs, NewUnits());

    public double Mse(double[] weights, IReadOnlyList<Example> examples)
    {
        var units = NewUnits();
        return examples.Average(example => Math.Pow(Forward(weights, example.Inputs, units) - example.Target, 2));
    }

    /// <summary>The gradient of <see cref="Mse"/>, by back-propagation.</summary>
    public double[] Gradient(double[] weights, IReadOnlyList<Example> examples)
    {
        var gradient = new double[WeightCount];
        double[][] units = NewUnits(), slopes = NewUnits();
        foreach (var example in examples)
        {
            slopes[^1][0] = 2 * (Forward(weights, example.Inputs, units) - example.Target) / examples.Count;
            for (int layer = sizes.Length - 1, bias = WeightCount; layer > 0; layer--)
            {
                double[] below = units[layer - 1], slopesBelow = slopes[layer - 1];
                Array.Clear(slopesBelow);
                for (int unit = sizes[layer] - 1; unit >= 0; unit--)
                {
                    bias -= below.Length + 1;
                    double value = units[layer][unit];
                    double slope = slopes[layer][unit] * (layer == sizes.Length - 1 ? 1 : 1 - value * value);
                    gradient[bias] += slope;
                    for (int k = 0; k < below.Length; k++)
                    {
                        gradient[bias + 1 + k] += slope * below[k];
                        slopesBelow[k] += slope * weights[bias + 1 + k];
                    }
                }
            }
        }

        return gradient;
    }

    private double[][] NewUnits() => Array.ConvertAll(sizes, size => new double[size]);

    private double Forward(double[] weights, double[] inputs, double[][] units)
    {
        units[0] = inputs;
        for (int layer = 1, next = 0; layer < sizes.Length; layer++)
        {
            for (int unit = 0; unit < sizes[layer]; unit++)
            {
                double sum = weights[next++];
                foreach (double input in units[layer - 1])
                {
                    sum += weights[next++] * input;
                }

                units[layer][unit] = layer == sizes.Length - 1 ? sum : Math.Tanh(sum);
            }
        }

        return units[^1][0];
    }
}

/// <summary>One day's inputs, and the output that is wanted for them.</summary>
internal readonly record struct Example(double[] Inputs, double Target);
