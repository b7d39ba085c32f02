using Hindcast.Baselines;
using Hindcast.Clustering;
using Hindcast.Data;
using Hindcast.Evaluation;
using Hindcast.Evolution;
using Hindcast.Fuzzy;
using Hindcast.Networks;
using Hindcast.Neural;
using Hindcast.Series;
using Hindcast.Tests.Evolution;

namespace Hindcast.Benchmarks;

/// <summary>Each main algorithm on the papers' number of days and on ten times as many, all simulated.</summary>
internal static class Scaling
{
    private const int Small = 6000, Large = 10 * Small, Huge = 10 * Large;

    private static readonly double Allowed = Large * Math.Log(Large) / (Small * Math.Log(Small));

    public static Section Section { get; } = new("scaling", $"At ten times the size, where n log n grows {Allowed:F1}×",
        ["work", $"CPU time, {Small:N0} days", $"{Large:N0} days", "growth in time", "if more, in the next tenfold",
            $"allocated for {Large:N0}", "growth in allocation"],
    [
        Of("reader", "Reading a CSV price file", days =>
        {
            var prices = Market(days).Prices;
            string text = "Date,Open,High,Low,Close,Volume\n" + string.Concat(prices.Dates.Zip(prices.Values,
                (date, p) => $"{date:O},{p:F2},{p:F2},{p:F2},{p:F2},1000\n"));
            return () => PriceFile.Parse(text, "made.csv");
        }),
        OnMarket("uniform", "Uniform clustering, L = 6", history => new UniformClustering().Fit(history.Returns.Values, 6)),
        OnMarket("ward", "Ward, L = 6", history => new WardClustering().Fit(history.Returns.Values, 6)),
        OnMarket("k-means", "Optimal k-means, L = 6", history => new OptimalKMeans().Fit(history.Returns.Values, 6)),
        OnMarket("k2", "Network by K2, 40 lags, L = 6", new BayesianNetwork { MaxLag = 40, ClusterCounts = [6] }.Fit),
        OnMarket("error-nodes", "Network with error nodes, L = 2..10", new ErrorNodeNetwork().Fit),
        OnMarket("subsets", "1,023 subsets of lags, L = 6", history =>
            new SubsetSearch(new(history, new UniformClustering().Fit(history.Returns.Values, 6), 10), new(Inference.NaiveBayes)).OnTraining()),
        OnMarket("arma", "ARMA, orders 0..10 × 0..10", OrderSearch.Arma(10).Fit),
        OnMarket("arch", "ARCH, orders 0..10", OrderSearch.Arch(10).Fit),
        OnMarket("garch", "AR(2)-GARCH(1,1)", new VolatilityModel(Arma.Ar(2), Volatility.Garch(1, 1)).Fit),
        OnMarket("egarch", "AR(2)-EGARCH(1,1)-M", new VolatilityModel(Arma.Ar(2), Volatility.Egarch(1, 1)) { InMean = InMean.StandardDeviation }.Fit),
        Of("set", "Evolution strategy, 34 values of a0", days =>
        {
            var (history, factors) = MadeMarket.With(indices: 3, days, noise: 0.01);
            return () => new EvolvedFunction(factors, Enumerable.Range(0, 34).Select(step => 0.73 + (0.01 * step))).Fit(history);
        }),
        OnMarket("neural", "Neural network 5-7-3-1, 50 epochs", new NeuralNetwork(NeuralInputs.Returns(lags: 5), 7, 3) { Epochs = 50 }.Fit),
        OnMarket("fuzzy-ar", "Fuzzy AR(2)", new FuzzyAutoregression(2).Fit),
        OnMarket("fuzzy-autocorrelation", "Fuzzy autocorrelation model, order 2", new FuzzyAutocorrelationModel(2).Fit),
        Of("replay", "Forecasting every day with ARMA(2,2)-GARCH(1,1)", days =>
        {
            var history = Market(days);
            var fit = new VolatilityModel(new Arma(2, 2), Volatility.Garch(1, 1)).Fit(history);
            return () => fit.Replay(history, history.Prices.Period);
        }),
        OnMarket("walk", "Walking AR(2) forward, refitted every 250 days on 1,000", history =>
            WalkForward.Rolling(Interval.Observations(1000), Interval.Observations(250)).Run(Arma.Ar(2), history, Period.Since(Made.Day(100)))),
        OnMarket("bootstrap", "Stationary bootstrap, 999 resamples", history => new StationaryBootstrap(20, 999, seed: 1).Means([history.Returns.Values])),
    ]);

    /// <summary>AR(2) returns with GARCH(1,1) shocks, pulled gently back so that 60,000 days of prices stay of a printable size.</summary>
    private static History Market(int days)
    {
        List<double> returns = [0, 0];
        double shock = 0, variance = 2, level = 0;
        foreach (double z in Made.Noise(days, seed: 1))
        {
            variance = 0.04 + (0.1 * shock * shock) + (0.88 * variance);
            shock = Math.Sqrt(variance) * z;
            returns.Add((0.02 * returns[^1]) - (0.06 * returns[^2]) - (0.0005 * level) + shock);
            level += returns[^1];
        }

        return Made.FromReturns(returns.Skip(2));
    }

    private static Benchmark OnMarket(string key, string title, Func<History, object> work) => Of(key, title, days =>
    {
        var history = Market(days);
        return () => work(history);
    });

    private static Benchmark Of(string key, string title, Func<int, Func<object>> prepare) => new(key, () =>
    {
        // Code that is still being compiled would slow the small size, and so flatter the growth.
        Timing.Of(prepare(Small));
        Timing small = Timing.Of(prepare(Small)).Timing, large = Timing.Of(prepare(Large)).Timing;
        double time = large.CpuSeconds / small.CpuSeconds, memory = large.Bytes / small.Bytes;
        return new Row(
            [title, Timing.Show(small.CpuSeconds), Timing.Show(large.CpuSeconds), $"{time:F1}×", time <= Allowed ? "" : NextGrowth(prepare, large),
                $"{Timing.ThreeDigits(large.Bytes / 1e6)} MB", $"{memory:F1}×"],
            time <= Allowed && memory <= Allowed);
    });

    // An algorithm that is worse than n log n stays so; the step out of the cache and into the old heap is paid once.
    private static string NextGrowth(Func<int, Func<object>> prepare, Timing large)
    {
        try
        {
            return $"{Timing.Of(prepare(Huge)).Timing.CpuSeconds / large.CpuSeconds:F1}×";
        }
        catch (HindcastException)
        {
            return "refused";
        }
    }
}
