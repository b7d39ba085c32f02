using Hindcast.Evaluation;
using Hindcast.Networks;
using Hindcast.Series;

namespace Hindcast.Papers.OutOfSample;

/// <summary>One walk of a network gives three things: its most probable state, its smoothed probabilities, and their mean.</summary>
internal static class NetworkWalks
{
    public static Func<Entrant> Network(this Trial trial, Role role, string name, Protocol protocol, Func<History, BayesianNetworkFit> fit) => () =>
    {
        List<IReadOnlyList<Lag>> parents = [];
        var model = Forecaster.FromFit(name, training =>
        {
            var plain = fit(training);
            parents.Add(plain.Parents);
            var smoothed = plain.Table.Fit(plain.Parents, plain.Rule with { Smoothing = protocol.Smoothing });
            return past => plain.Forecast(past) with { Probabilities = smoothed.Forecast(past).Probabilities };
        });
        var backtest = (role == Role.Frozen ? WalkForward.Fixed : protocol.Expanding).Run(model, trial.History, trial.Period);
        var byMean = new Backtest($"{name}, mean", backtest.Days.Select(day => day with { Forecast = new(MeanOf(day.Forecast.Probabilities!)) }));
        return new(role, backtest) { ByMean = byMean, Parents = parents };
    };

    private static double MeanOf(StateProbabilities states) =>
        states.Conditional.Zip(states.Clusters.Centres, (probability, centre) => probability * centre).Sum();
}
