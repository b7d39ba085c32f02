using Hindcast.Series;

namespace Hindcast.Neural;

/// <summary>
/// A feed-forward network with tanh hidden units, trained by resilient back-propagation on inputs that are scaled on the training days alone.
/// Every fifth training day is held out, and the weights that did best on those days are kept.
/// </summary>
public sealed record NeuralNetwork : IForecaster<NeuralNetworkFit>
{
    private const int HoldOutEvery = 5;

    /// <summary>A network with the given number of units in each hidden layer. With no hidden layer it is linear.</summary>
    public NeuralNetwork(NeuralInputs inputs, params IEnumerable<int> hiddenLayers)
    {
        Inputs = inputs;
        HiddenLayers = [.. hiddenLayers.Select(units => Require.AtLeast(units, 1, "The number of units in a hidden layer"))];
    }

    /// <summary>What the network sees.</summary>
    public NeuralInputs Inputs { get; }

    /// <summary>The number of units in each hidden layer.</summary>
    public IReadOnlyList<int> HiddenLayers { get; }

    /// <summary>The most passes over the training days.</summary>
    public int Epochs { get; init => field = Require.AtLeast(value, 1, nameof(Epochs)); } = 1000;

    /// <summary>Training stops after this many passes in which the held-out error has not fallen by a thousandth.</summary>
    public int Patience { get; init => field = Require.AtLeast(value, 1, nameof(Patience)); } = 50;

    /// <summary>The seed of the first weights.</summary>
    public int Seed { get; init; } = 1;

    /// <inheritdoc/>
    public string Name => $"Neural network {string.Join('-', [Inputs.Count, .. HiddenLayers, 1])} on {Inputs.Kind}";

    /// <inheritdoc/>
    public NeuralNetworkFit Fit(History training)
    {
        int first = Inputs.DaysNeeded, least = first + HoldOutEvery;
        Require.That(training.Count >= least, Invariant($"{Name} needs at least {least} prices, but {training.Name} has {training.Count}."));
        Example[] raw =
            [.. Enumerable.Range(first, training.Count - first).Select(t => new Example(Inputs.Read(training[..t]), Inputs.Target(training[..(t + 1)])))];
        Scaling[] scalings = [.. Enumerable.Range(0, Inputs.Count).Select(k => Scaling.Of(raw.Select(example => example.Inputs[k])))];
        var output = Scaling.Of(raw.Select(example => example.Target));
        Example[] scaled = [.. raw.Select(example => new Example(Scaling.Apply(scalings, example.Inputs), output.Apply(example.Target)))];

        var (weights, epochs, stopped) = Train(
            [.. scaled.Where((_, day) => (day + 1) % HoldOutEvery != 0)], [.. scaled.Where((_, day) => (day + 1) % HoldOutEvery == 0)]);
        return new(this, weights, scalings, output) { Epochs = epochs, Converged = stopped };
    }

    private (double[] Weights, int Epochs, bool Stopped) Train(Example[] taught, Example[] heldOut)
    {
        var network = new Perceptron(Inputs.Count, HiddenLayers);
        var lesson = network.On(taught);
        var test = network.On(heldOut);
        var descent = new Rprop(network.WeightCount);
        double[] weights = network.RandomWeights(Seeds.Generator(Seed)), best = [.. weights];
        double leastError = double.PositiveInfinity;
        for (int epoch = 1, bestEpoch = 0; epoch <= Epochs; epoch++)
        {
            TimeLimit.Check();
            descent.Step(weights, lesson.Gradient(weights));
            double error = test.Mse(weights);
            if (error < 0.999 * leastError)
            {
                (best, leastError, bestEpoch) = ([.. weights], error, epoch);
            }
            else if (epoch - bestEpoch >= Patience)
            {
                return (best, epoch, true);
            }
        }

        return (best, Epochs, false);
    }
}
