using Hindcast.Evaluation;
using Hindcast.Networks;
using Hindcast.Series;

namespace Hindcast.Papers.OutOfSample;

/// <summary>A model that is yet to be walked through a trial's days.</summary>
/// <param name="Role">Why it takes part.</param>
/// <param name="Name">Its name in the trial.</param>
/// <param name="Walk">When it is fitted.</param>
/// <param name="Fit">How it is fitted.</param>
internal sealed record Walker(Role Role, string Name, WalkForward Walk, Func<History, IFittedForecaster> Fit)
{
    /// <summary>Set for a network. It keeps its own point forecast, but its probabilities have this added to every count.</summary>
    public double? Smoothing { get; init; }

    /// <summary>The names of the forecasts that it gives.</summary>
    public IEnumerable<string> ReadingNames => Smoothing is null ? [Name] : [Name, ByMean(Name)];

    /// <summary>The name of a network's forecasts by the mean.</summary>
    public static string ByMean(string network) => $"{network}, mean";

    public static Walker Frozen(string name, Func<IFittedForecaster> fit) => new(Role.Frozen, $"{name}, frozen", WalkForward.Fixed, _ => fit());

    public static Walker Refitted(string name, WalkForward walk, Func<History, IFittedForecaster> fit) =>
        new(Role.Refitted, $"{name}, refitted", walk, fit);

    public static Walker[] Yours(IEnumerable<IForecaster> models, Protocol protocol)
    {
        List<Walker> walkers = [];
        foreach (var model in models)
        {
            Require.That(!walkers.Exists(other => other.Name == model.Name), $"Two of your models are named {model.Name}. Give each a name of its own.");
            Walker walker = new(Role.Yours, model.Name, protocol.Expanding, model.Fit);
            walkers.Add(model is IForecaster<BayesianNetworkFit> ? walker.AsNetwork(protocol) : walker);
        }

        return [.. walkers];
    }

    /// <summary>One walk of a network gives three things: its most probable state, its smoothed probabilities, and their mean.</summary>
    public Walker AsNetwork(Protocol protocol) => this with { Smoothing = protocol.Smoothing };

    public (ModelRun Run, Entrant? Entrant) Attempt(History history, Period period)
    {
        Recorder model = new(this);
        var run = ModelRun.Attempt(Name, () => Walk.Run(model, history, period));
        if (run.Backtest is not { } backtest)
        {
            return (run, null);
        }

        return (run, new(Role, backtest)
        {
            Fits = model.Fits,
            ByMean = Smoothing is null ? null : backtest.With(ByMean(Name), backtest.Days.Select(ReadByMean)),
            Parents = [.. model.Fits.OfType<BayesianNetworkFit>().Select(fit => fit.Parents)],
        });
    }

    // A day before the first successful fit has no probabilities.
    private static BacktestDay ReadByMean(BacktestDay day) => day.Forecast.Probabilities is { } states
        ? day with { Forecast = new(ForecastRule.MeanOf(states.Conditional, states.Clusters)) }
        : day;

    private sealed class Recorder(Walker walker) : IForecaster
    {
        public string Name => walker.Name;

        public List<IFittedForecaster> Fits { get; } = [];

        public IFittedForecaster Fit(History training)
        {
            var fit = walker.Fit(training);
            Fits.Add(fit);
            return walker.Smoothing is { } smoothing && fit is BayesianNetworkFit network ? new Smoothed(network, smoothing) : fit;
        }
    }

    private sealed class Smoothed(BayesianNetworkFit plain, double smoothing) : IFittedForecaster
    {
        private readonly BayesianNetworkFit smoothed = plain.Table.Fit(plain.Parents, plain.Rule with { Smoothing = smoothing });

        public string Name => plain.Name;

        public Forecast Forecast(History past) => smoothed.Forecast(past) with { Return = plain.PointAfter(past) };
    }
}
