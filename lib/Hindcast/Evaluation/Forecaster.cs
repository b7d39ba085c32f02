using Hindcast.Series;

namespace Hindcast.Evaluation;

/// <summary>Makes a forecaster from a function, so that a model written in a cell gets every score and test.</summary>
public static class Forecaster
{
    /// <summary>A model with nothing to learn: <c>Forecaster.FromRule("Momentum", past => 0.1 * past.Returns[^1])</c>.</summary>
    /// <param name="name">The name used in tables and figures.</param>
    /// <param name="rule">From the past to the next return, as 100 × log return.</param>
    public static IForecaster FromRule(string name, Func<History, double> rule) => FromFit(name, _ => rule);

    /// <summary>A model with nothing to learn, whose forecasts may hold a band, a variance or probabilities.</summary>
    /// <param name="name">The name used in tables and figures.</param>
    /// <param name="rule">From the past to the next forecast.</param>
    public static IForecaster FromRule(string name, Func<History, Forecast> rule) => FromFit(name, _ => rule);

    /// <summary>A model that learns: it is fitted anew on each training window.</summary>
    /// <param name="name">The name used in tables and figures.</param>
    /// <param name="fit">From the training days to a rule, which goes from the past to the next return.</param>
    public static IForecaster FromFit(string name, Func<History, Func<History, double>> fit) => FromFit(name, training =>
    {
        var rule = fit(training);
        return past => new Forecast(rule(past));
    });

    /// <summary>A model that learns, whose forecasts may hold a band, a variance or probabilities.</summary>
    /// <param name="name">The name used in tables and figures.</param>
    /// <param name="fit">From the training days to a rule, which goes from the past to the next forecast.</param>
    public static IForecaster FromFit(string name, Func<History, Func<History, Forecast>> fit) =>
        new Unfitted(name, training => new Fitted(name, fit(training)));

    /// <summary>A model that keeps its coefficients whatever it is trained on, so that it can stand in a list with models that learn.</summary>
    public static IForecaster Frozen(IFittedForecaster fit) => new Unfitted(fit.Name, _ => fit);

    private sealed class Unfitted(string name, Func<History, IFittedForecaster> fit) : IForecaster
    {
        public string Name => name;

        public IFittedForecaster Fit(History training) => fit(training);
    }

    private sealed class Fitted(string name, Func<History, Forecast> rule) : IFittedForecaster
    {
        public string Name => name;

        public Forecast Forecast(History past) => rule(past);
    }
}
