using Hindcast.Baselines;
using Hindcast.Evolution;
using Hindcast.Fuzzy;
using Hindcast.Networks;
using Hindcast.Neural;
using Hindcast.Series;

namespace Hindcast.Papers.YourData;

/// <summary>Every model that needs only one series, each under a short key, with settings that suit any frequency.</summary>
public static class SingleSeriesModels
{
    private static readonly Entry[] Entries =
    [
        new("no-change", _ => new NoChange()),
        new("ar", _ => new SizedToFit("AR by AIC", OrderSearch.Ar), Nests: true),
        new("ma", _ => new SizedToFit("MA by AIC", OrderSearch.Ma), Nests: true),
        new("arma", _ => new SizedToFit("ARMA by AIC", size => OrderSearch.Arma(Math.Min(size, 3))), Nests: true),
        new("arch", _ => new SizedToFit("AR-ARCH by AIC", OrderSearch.Arch), Nests: true),
        new("garch", _ => new VolatilityModel(Arma.Ar(1), Volatility.Garch(1, 1)), Nests: true),
        new("egarch", _ => new VolatilityModel(Arma.Ar(1), Volatility.Egarch(1, 1)), Nests: true),
        new("network", _ => new SizedToFit("Bayesian network", Network)),
        new("network-mean", _ => new SizedToFit("Bayesian network, mean", size =>
            Network(size) with { Rule = Network(size).Rule with { Point = PointForecast.Mean, Smoothing = 1 } })),
        new("error-nodes", _ => new SizedToFit("Network with error nodes", size =>
            new ErrorNodeNetwork { FirstStage = Network(size), MaxErrorLag = size, ErrorClusterCounts = Network(size).ClusterCounts })),
        new("fuzzy-ar", _ => new FuzzyAutoregression(2)),
        new("fuzzy-autocorrelation", _ => new FuzzyAutocorrelationModel(2)),
        new("moving-average", _ => new WeightedMovingAverage(0.5, 0.3, 0.2)),
        new("neural-network", seed => new NeuralNetwork(NeuralInputs.Returns(lags: 5), 3) { Seed = seed }),
        new("evolution", seed => new AdaptiveStrategy { Seed = seed }),
    ];

    /// <summary>The keys, in the order of the tables.</summary>
    public static IReadOnlyList<string> Keys { get; } = [.. Entries.Select(entry => entry.Key)];

    /// <summary>The model with a key. The seed matters only to those that draw random numbers.</summary>
    public static IForecaster Create(string key, int seed) => Find(key).Create(seed);

    /// <summary>The models with some keys; all of them if there is no key.</summary>
    public static IReadOnlyList<IForecaster> Pick(IEnumerable<string> keys, int seed) =>
        [.. (keys.Any() ? keys : Keys).Select(key => Create(key, seed))];

    /// <summary>Whether a model becomes no change when its coefficients are zero, so that the Clark–West test applies.</summary>
    internal static bool NestsNoChange(string key) => Find(key).Nests;

    private static Entry Find(string key) => Array.Find(Entries, entry => entry.Key.Equals(key, StringComparison.OrdinalIgnoreCase))
        ?? throw new HindcastException($"There is no model \"{key}\". Choose from: {string.Join(", ", Keys)}.");

    private static BayesianNetwork Network(int size) => new() { MaxLag = size, ClusterCounts = [.. Enumerable.Range(2, Math.Max(size - 1, 1))] };

    private sealed record Entry(string Key, Func<int, IForecaster> Create, bool Nests = false);

    // The papers search orders, lags and clusters up to 10. That overfits a short file, so the limit is one for every twenty rows.
    private sealed class SizedToFit(string name, Func<int, IForecaster> search) : IForecaster
    {
        public string Name => name;

        public IFittedForecaster Fit(History training) => search(Math.Clamp(training.Count / 20, 1, 10)).Fit(training);
    }
}
