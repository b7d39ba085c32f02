using Hindcast.Baselines;
using Hindcast.Evaluation;
using Hindcast.Networks;
using Hindcast.Series;
using MathNet.Numerics.Distributions;

namespace Hindcast.Papers.OutOfSample;

/// <summary>Cases whose answer is known, to show that the evaluation finds skill where there is some, and none where there is not.</summary>
internal static class Controls
{
    private const int SimulatedDays = 6000;

    /// <summary>Normal returns, to each of which a share of an earlier one is added. The second half is scored.</summary>
    public static Trial Simulated(string name, double slope, Protocol protocol)
    {
        var noise = Normal.Samples(Seeds.Generator(protocol.Seed, stream: 1), 0, 1).Take(SimulatedDays);
        var prices = PricesWithDependence(noise, slope, protocol.PlantedLag);
        var weekdays = Enumerable.Range(0, 2 * SimulatedDays).Select(new DateOnly(2000, 1, 1).AddDays)
            .Where(day => day.DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday));
        var history = new History(new(name, weekdays.Take(prices.Count), prices));
        var ar = Arma.Ar(protocol.PlantedLag);
        Walker[] walkers = [Control(ar.Name, ar, protocol), Control("Network", new BayesianNetwork(), protocol).AsNetwork(protocol)];
        return new("Simulated", history, history.Prices[^(SimulatedDays / 2)..].Period, protocol.Referee, walkers);
    }

    /// <summary>Prices from 100 on, each of whose returns is the noise plus a share of an earlier return.</summary>
    public static List<double> PricesWithDependence(IEnumerable<double> noise, double slope, int lag)
    {
        double[] returns = [.. noise];
        List<double> prices = [100];
        for (int t = 0; t < returns.Length; t++)
        {
            returns[t] += t >= lag ? slope * returns[t - lag] : 0;
            prices.Add(LogReturn.Apply(prices[^1], returns[t]));
        }

        return prices;
    }

    /// <summary>The days of a paper's trial, with the last return of a market that closes later in the day as an input.</summary>
    public static Trial WithLeader(Trial paper, TimeSeries leader, Protocol protocol)
    {
        var history = new History(paper.History.Prices).With(leader.Name == paper.History.Name ? leader.Named($"{leader.Name} again") : leader);
        string name = history.OtherNames[0];
        var network = new BayesianNetwork { OtherSignals = [Signal.ReturnOf(name)] };
        Walker[] walkers = [Control("Regression", Regression(name), protocol), Control("Network", network, protocol).AsNetwork(protocol)];
        return new($"With {name}", history, history.During(paper.Period).Prices.Period, protocol.Referee, walkers);
    }

    private static Walker Control(string name, IForecaster model, Protocol protocol) => new(Role.Control, name, protocol.Expanding, model.Fit);

    private static IForecaster Regression(string leader) => Forecaster.FromFit("Regression", training =>
    {
        Require.That(training.Count >= 4, Invariant($"A regression needs 4 prices, but {training.Name} has {training.Count}."));
        var (intercept, slope) = MathNet.Numerics.Fit.Line([.. training.ReturnsOf(leader)[..^1].Values], [.. training.Returns[1..].Values]);
        return past => intercept + (slope * past.ReturnsOf(leader)[^1]);
    });
}
