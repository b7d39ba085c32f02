using Hindcast.Series;

namespace Hindcast.Neural;

/// <summary>A <see cref="NeuralNetwork"/> with its weights and scalings.</summary>
public sealed class NeuralNetworkFit : IFittedForecaster, ISummarised
{
    private readonly Perceptron network;
    private readonly double[] weights;

    /// <summary>A network with given weights: layer after layer and unit after unit, each unit's bias and then its weight for each input.</summary>
    public NeuralNetworkFit(NeuralNetwork model, IEnumerable<double> weights, IEnumerable<Scaling> inputScalings, Scaling outputScaling)
    {
        Model = model;
        network = new(model.Inputs.Count, model.HiddenLayers);
        this.weights = Require.Finite(weights);
        InputScalings = [.. inputScalings];
        OutputScaling = outputScaling;
        Require.That(Weights.Count == network.WeightCount, Invariant($"{Name} has {network.WeightCount} weights, but {Weights.Count} were given."));
        Require.That(InputScalings.Count == model.Inputs.Count, Invariant($"{Name} needs {model.Inputs.Count} scalings, but has {InputScalings.Count}."));
    }

    /// <summary>The network's description.</summary>
    public NeuralNetwork Model { get; }

    /// <inheritdoc/>
    public string Name => Model.Name;

    /// <summary>False if the held-out error was still falling when the passes ran out.</summary>
    public bool Converged { get; internal init; } = true;

    /// <summary>The passes that training took; zero for given weights.</summary>
    public int Epochs { get; internal init; }

    /// <summary>The weights, in the constructor's order.</summary>
    public IReadOnlyList<double> Weights => weights.AsReadOnly();

    /// <summary>How each input is scaled.</summary>
    public IReadOnlyList<Scaling> InputScalings { get; }

    /// <summary>How the output was scaled in training.</summary>
    public Scaling OutputScaling { get; }

    /// <inheritdoc/>
    public Forecast Forecast(History past)
    {
        var inputs = Model.Inputs;
        if (past.Count < inputs.DaysNeeded)
        {
            throw new HindcastException(Invariant($"{Name} needs {inputs.DaysNeeded} prices to forecast from, but {past.Name} has {past.Count}."));
        }

        double output = network.Output(weights, Scaling.Apply(InputScalings, inputs.Read(past)));
        return new(inputs.ReturnOf(OutputScaling.Undo(output), past));
    }

    /// <inheritdoc/>
    public Summary Summarise() => new(Name, [("Weights", weights.Length), ("Epochs", Epochs), ("Converged", Converged)]);
}
