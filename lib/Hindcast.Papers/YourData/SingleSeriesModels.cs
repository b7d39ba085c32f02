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
    // A new key goes last, so that the released ones keep their positions.
    private static readonly Entry[] Entries =
    [
        new("no-change", _ => new NoChange()),
        new("ar", _ => new SizedToFit("AR by AIC", OrderSearch.Ar), Nests: true),
        new("ma", _ => new SizedToFit("MA by AIC", OrderSearch.Ma), Nests: true),
        new("arma", _ => new SizedToFit("ARMA by AIC", size => OrderSearch.Arma(Math.Min(size, 3))), Nests: true),
        new("arch", _ => new SizedToFit("AR-ARCH by AIC", OrderSearch.Arch), Nests: true),
        new("garch", _ => Ar1(Volatility.Garch(1, 1), ShockDistribution.Normal), Nests: true),
        new("egarch", _ => Ar1(Volatility.Egarch(1, 1), ShockDistribution.Normal), Nests: true),
        new("network", given => new SizedToFit("Bayesian network", size => Network(size, given))),
        new("network-mean", given => new SizedToFit("Bayesian network, mean", size => ReadByMean(Network(size, given)))),
        new("error-nodes", given => new SizedToFit("Network with error nodes", size => WithErrors(Network(size, given)))),
        new("fuzzy-ar", _ => new FuzzyAutoregression(2)),
        new("fuzzy-autocorrelation", _ => new FuzzyAutocorrelationModel(2)),
        new("moving-average", _ => new WeightedMovingAverage(0.5, 0.3, 0.2)),
        new("neural-network", given => new NeuralNetwork(NeuralInputs.Returns(lags: 5, given.Others), 3) { Seed = given.Seed }),
        new("evolution", given => new AdaptiveStrategy { OtherSeries = given.Others, Seed = given.Seed }),
        new("garch-t", _ => Ar1(Volatility.Garch(1, 1), ShockDistribution.StudentT), Nests: true),
        new("egarch-t", _ => Ar1(Volatility.Egarch(1, 1), ShockDistribution.StudentT), Nests: true),
        new("drift", _ => new Drift(), Nests: true),
        new("set-function", given => SetFunction(given), NeedsOthers: true),
        new("set-least-squares", given => new LeastSquaresFunction(given.Factors), NeedsOthers: true),
    ];

    /// <summary>The keys, in the order of the tables.</summary>
    public static IReadOnlyList<string> Keys { get; } = [.. Entries.Where(entry => !entry.NeedsOthers).Select(entry => entry.Key)];

    /// <summary>The keys of the models that run only with further series.</summary>
    internal static IReadOnlyList<string> FurtherKeys { get; } = [.. Entries.Where(entry => entry.NeedsOthers).Select(entry => entry.Key)];

    /// <summary>The model with a key. The seed matters only to those that draw random numbers.</summary>
    public static IForecaster Create(string key, int seed) => Create(key, new ModelInputs(seed, [], Rate: null));

    /// <summary>The models with some keys; all of them if there is no key.</summary>
    public static IReadOnlyList<IForecaster> Pick(IEnumerable<string> keys, int seed) =>
        [.. (keys.Any() ? keys : Keys).Select(key => Create(key, seed))];

    internal static IForecaster Create(string key, ModelInputs given)
    {
        var entry = Find(key);
        Require.That(!entry.NeedsOthers || given.Others.Count > 0, $"{key} needs further series. Give them with `hindcast backtest --with FILE`.");
        return entry.Create(given);
    }

    /// <summary>Whether a model becomes no change when its coefficients are zero, so that the Clark–West test applies.</summary>
    internal static bool NestsNoChange(string key) => Find(key).Nests;

    private static Entry Find(string key) => Array.Find(Entries, entry => entry.Key.Equals(key, StringComparison.OrdinalIgnoreCase))
        ?? throw new HindcastException($"There is no model \"{key}\". Choose from: {string.Join(", ", Keys)}.");

    private static VolatilityModel Ar1(Volatility volatility, ShockDistribution shocks) => new(Arma.Ar(1), volatility) { Shocks = shocks };

    private static BayesianNetwork Network(int size, ModelInputs given) => new()
    {
        MaxLag = size,
        ClusterCounts = [.. Enumerable.Range(2, Math.Max(size - 1, 1))],
        OtherSignals = [.. given.Others.Select(Signal.ReturnOf)],
    };

    private static BayesianNetwork ReadByMean(BayesianNetwork network) =>
        network with { Rule = network.Rule with { Point = PointForecast.Mean, Smoothing = 1 } };

    private static ErrorNodeNetwork WithErrors(BayesianNetwork network) =>
        new() { FirstStage = network, MaxErrorLag = network.MaxLag, ErrorClusterCounts = network.ClusterCounts };

    // The paper's finer grid for a0.
    private static EvolvedFunction SetFunction(ModelInputs given) =>
        new(given.Factors, Enumerable.Range(90, 15).Select(hundredths => hundredths / 100.0)) { Rebased = true, Seed = given.Seed };

    private sealed record Entry(string Key, Func<ModelInputs, IForecaster> Create, bool Nests = false, bool NeedsOthers = false);

    // The papers search orders, lags and clusters up to 10. That overfits a short file, so the limit is one for every twenty rows.
    private sealed class SizedToFit(string name, Func<int, IForecaster> search) : IForecaster
    {
        public string Name => name;

        public IFittedForecaster Fit(History training) => search(Math.Clamp(training.Count / 20, 1, 10)).Fit(training);
    }
}

/// <summary>What a listed model is given beside its own series.</summary>
/// <param name="Seed">For those that draw random numbers.</param>
/// <param name="Others">The names of further series in the history, for those that can read them.</param>
/// <param name="Rate">The name of the series by which the SET paper's function divides them; null for none.</param>
internal sealed record ModelInputs(int Seed, IReadOnlyList<string> Others, string? Rate)
{
    public MarketFactors Factors => Rate is null ? new(Others) : new(Others, Rate);
}
