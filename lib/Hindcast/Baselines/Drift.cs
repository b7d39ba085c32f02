using Hindcast.Evaluation;
using Hindcast.Series;

namespace Hindcast.Baselines;

/// <summary>The random walk with drift: the mean of the training returns. A model that beats no change but not this has learnt only the mean.</summary>
public sealed record Drift : IForecaster
{
    /// <inheritdoc/>
    public string Name => "Drift";

    /// <inheritdoc/>
    public IFittedForecaster Fit(History training)
    {
        double mean = training.Returns.Values.DefaultIfEmpty().Average();
        return Forecaster.FromRule(Name, _ => mean).Fit(training);
    }
}
