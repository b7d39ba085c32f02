using Hindcast.Series;

namespace Hindcast;

/// <summary>A model before it has seen data: an immutable description.</summary>
public interface IForecaster
{
    /// <summary>The name used in tables and figures.</summary>
    string Name { get; }

    /// <summary>Learns everything that the model needs from the training days alone.</summary>
    IFittedForecaster Fit(History training);
}

/// <summary>A model with its coefficients, fitted or given. Immutable.</summary>
public interface IFittedForecaster
{
    /// <summary>The name used in tables and figures.</summary>
    string Name { get; }

    /// <summary>False if the search for the coefficients stopped short of an optimum.</summary>
    bool Converged => true;

    /// <summary>Forecasts the trading day after the last one of <paramref name="past"/>.</summary>
    Forecast Forecast(History past);

    /// <summary>
    /// A function that equals <see cref="Forecast"/> and is called with ever longer pasts that start on the same day.
    /// A recursive model overrides it to keep its state between days, so that a walk costs O(n) and not O(n²).
    /// </summary>
    Func<History, Forecast> StartWalk() => Forecast;
}

/// <summary>A model whose fit has a type of its own, with coefficients and statistics.</summary>
/// <typeparam name="TFit">The result of fitting.</typeparam>
public interface IForecaster<out TFit> : IForecaster
    where TFit : class, IFittedForecaster
{
    /// <inheritdoc cref="IForecaster.Fit"/>
    new TFit Fit(History training);

    /// <inheritdoc/>
    IFittedForecaster IForecaster.Fit(History training) => Fit(training);
}
