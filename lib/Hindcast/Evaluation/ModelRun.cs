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

    /// <summary>Makes a model's forecasts under a name. Bad input becomes the run's <see cref="Failure"/>; a fault in code is still thrown.</summary>
    public static ModelRun Attempt(string name, Func<Backtest> forecast)
    {
        try
        {
            return new(forecast().Named(name));
        }
        catch (HindcastException failure)
        {
            bool named = failure.Message.StartsWith(name, StringComparison.Ordinal);
            return new(name, named ? failure.Message : $"{name}: {failure.Message}");
        }
    }

    /// <inheritdoc/>
    public override string ToString() => Failure ?? Name;
}
