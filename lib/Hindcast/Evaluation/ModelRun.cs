namespace Hindcast.Evaluation;

/// <summary>One model's forecasts, or the reason why it made none.</summary>
public sealed class ModelRun
{
    /// <summary>A model that has been run.</summary>
    public ModelRun(Backtest backtest)
    {
        Name = backtest.Name;
        Backtest = backtest;
    }

    private ModelRun(string name, string failure)
    {
        Name = name;
        Failure = failure;
    }

    /// <summary>The model's name.</summary>
    public string Name { get; }

    /// <summary>Its forecasts; null if it could not be run.</summary>
    public Backtest? Backtest { get; }

    /// <summary>Why it could not be run, in words that begin with its name.</summary>
    public string? Failure { get; }

    /// <summary>Whether the failure lies with the machine, and not with the data or the settings.</summary>
    internal bool LacksSolver { get; private init; }

    /// <summary>Makes a model's forecasts under a name. Bad input becomes the run's <see cref="Failure"/>; a fault in code is still thrown.</summary>
    public static ModelRun Attempt(string name, Func<Backtest> forecast)
    {
        try
        {
            return new(forecast().Named(name));
        }
        catch (HindcastException failure)
        {
            return new(name, InNameOf(name, failure)) { LacksSolver = failure is SolverMissingException };
        }
    }

    /// <inheritdoc/>
    public override string ToString() => Failure ?? Name;

    internal static string InNameOf(string model, HindcastException failure) =>
        failure.Message.StartsWith(model, StringComparison.Ordinal) ? failure.Message : $"{model}: {failure.Message}";
}
