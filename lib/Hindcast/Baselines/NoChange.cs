using Hindcast.Series;

namespace Hindcast.Baselines;

/// <summary>The random walk: tomorrow's price is today's. It has nothing to learn, so it is its own fit.</summary>
public sealed class NoChange : IForecaster<NoChange>, IFittedForecaster
{
    /// <inheritdoc/>
    public string Name => "No change";

    /// <inheritdoc/>
    public NoChange Fit(History training) => this;

    /// <inheritdoc/>
    public Forecast Forecast(History past) => new(0);
}
