using System.Globalization;
using Hindcast.Baselines;
using Hindcast.Clustering;
using Hindcast.Data;
using Hindcast.Evaluation;
using Hindcast.Networks;
using Hindcast.Papers.SetEs;
using Hindcast.Series;
using Hindcast.Tests.Evolution;

namespace Hindcast.Benchmarks;

/// <summary>Hindcast and its peers on the same real data.</summary>
internal static class Peers
{
    private static readonly MarketData Data = MarketData.Open();
    private static readonly int[] ClusterCounts = [.. Enumerable.Range(2, 9)];

    public static Section Section { get; } = new("peers", "Against peers",
        ["work", "Hindcast", "its CPU time", "peer", "peer's time", "ratio", "target", "quality"],
        [new("arma", AllArmaOrders), new("ar-arch", ArArch), new("arch", Arch), new("ward", Ward), new("networks", Networks), new("set", Set)]);

    /// <summary>The network papers' 6,000 returns.</summary>
    private static History Nikkei => field ??= new History(Pinned("nikkei")).During(new(new(1985, 2, 22), new(2008, 12, 30)));

    private static Row AllArmaOrders()
    {
        Arma[] models = [.. from p in Enumerable.Range(1, 10) from q in Enumerable.Range(1, 10) select new Arma(p, q)];
        var training = Nikkei;
        var (fits, ours) = Timing.Of(() => InParallel.Map(models, model => model.Fit(training)));
        var (variances, theirs) = R("arima");
        double[] excess = [.. fits.Zip(variances, (fit, variance) => Math.Log(fit.ResidualVariance / variance))];
        int asGood = excess.Count(by => by <= 0.001);
        return Compare("ARMA, orders 1..10 × 1..10", ours, "R `arima`, CSS", theirs, "50×", theirs >= 50 * ours.Seconds, asGood >= 90,
            $"ln(CSS/n) at most 0.001 above R's in {asGood} of 100 (90 needed); over 0.001 below in {excess.Count(by => by < -0.001)}");
    }

    private static Row ArArch()
    {
        var training = Nikkei;
        var (fit, ours) = Timing.Of(() => new VolatilityModel(Arma.Ar(2), Volatility.Arch(9)).Fit(training));
        var (peer, theirs) = R("fGarch");

        // The start-up rule is the same only if fGarch's coefficients give fGarch's own log-likelihood here.
        var given = new VolatilityFit(new(peer[1], peer[2..4], []), new GarchEquation(peer[4], peer[5..], []), training);
        bool sameRule = Math.Abs(given.LogLikelihood - peer[0]) < 1e-6;
        return Compare("AR(2)-ARCH(9)", ours, "fGarch", theirs, "50×", theirs >= 50 * ours.Seconds, sameRule && IsNoWorse(fit, peer[0]),
            $"{Likelihoods(fit, peer[0])}, by {(sameRule ? "the same" : "another")} start-up rule");
    }

    private static Row Arch()
    {
        var training = Nikkei;
        var (fit, ours) = Timing.Of(() => new VolatilityModel(new Arma(0, 0), Volatility.Arch(9)).Fit(training));
        var (coefficients, theirs) = R("tseries");

        // tseries leaves the first days out of its likelihood, so its coefficients are scored by Hindcast's rule.
        double peer = new VolatilityFit(fit.Mean, new GarchEquation(coefficients[0], coefficients[1..], []), training).LogLikelihood;
        return Compare("ARCH(9), zero mean", ours, "tseries `garch`", theirs, "faster", theirs > ours.Seconds, IsNoWorse(fit, peer), Likelihoods(fit, peer));
    }

    private static Row Ward()
    {
        var returns = Nikkei.Returns.Values;
        var (_, ours) = Timing.Of(() => new WardClustering().Fit(returns, 6));
        var (states, theirs) = Peer(Environment.GetEnvironmentVariable("PYTHON") ?? "/usr/bin/python3", "ward.py");
        bool same = ClusterCounts.SelectMany(count => new WardClustering().Fit(returns, count).Digitise(returns))
            .SequenceEqual(states.Select(state => (int)state));
        return Compare("Ward", ours, "SciPy", theirs, "300×", theirs >= 300 * ours.Seconds, same, $"{(same ? "the same" : "other")} clusters for L = 2..10");
    }

    private static Row Networks()
    {
        var training = Nikkei;
        var rule = new ForecastRule(Inference.NaiveBayes);
        (BayesianNetworkFit Fit, double Loss) Best(Func<int, SubsetSearch> searchFor)
        {
            var (table, score) = InParallel.Map(ClusterCounts, count =>
            {
                var search = searchFor(count);
                return (search.Table, Score: search.OnTraining().MinBy(subset => subset.Loss));
            }).MinBy(best => best.Score.Loss);
            return (table.Fit(score.Parents, rule), score.Loss);
        }

        var (stages, ours) = Timing.Of(() =>
        {
            var first = Best(count => new(new LagTable(training, new WardClustering().Fit(training.Returns.Values, count), 10), rule));
            var errors = first.Fit.Errors(ErrorSign.ForecastMinusActual);
            var values = errors.Over(training).Values;
            var second = Best(count => new(first.Fit.Table.With(errors, new WardClustering().Fit(values, count), 10), rule)
            {
                Kept = first.Fit.Parents,
                Candidates = errors.Lags(Enumerable.Range(1, 10)),
            });
            return new[] { first, second };
        });

        double ReplayedRmse(BayesianNetworkFit fit) => fit.Replay(training, Period.Since(training.Prices.Dates[^fit.Table.Cases.Count])).Rmse;
        bool same = stages.All(stage => Math.Abs(ReplayedRmse(stage.Fit) - stage.Loss) < 1e-9);
        return Compare("Both network stages, L = 2..10, 1,023 subsets each", ours, "the Japanese paper, as printed", 529 + 908, "0.5 s",
            ours.Seconds <= 0.5, same,
            $"each stage's best RMSE {(same ? "equals" : "is not")} that of a day-by-day replay");
    }

    private static Row Set()
    {
        Array.ForEach(["set", "djia", "nikkei", "hsi", "mlr"], key => Pinned(key));
        var study = new SetEsStudy(Data, new SetEsSettings());
        var model = study.Method with { Runs = 1000 };
        History[] periods = [.. study.Settings.TrainingPeriods.Select(study.History.During)];
        var (ends, ours) = Timing.Of(() => periods.SelectMany(model.Sweep).ToArray());
        var (plainEnds, theirs) = Timing.Of(() => periods.SelectMany(period => PlainSweep.Run(model, period)).ToArray());
        int same = ends.Zip(plainEnds).Count(pair => pair.First.Coefficients.SequenceEqual(pair.Second));
        return Compare($"SET: {periods.Length} periods × {model.A0Values.Count} a0 × {model.Runs:N0} runs × {model.Strategy.Generations:N0} generations",
            ours, "a plain scalar loop, on all cores too", theirs.Seconds, "4×, and 5 s", theirs.Seconds >= 4 * ours.Seconds && ours.Seconds <= 5,
            same == plainEnds.Length, $"{same:N0} of {plainEnds.Length:N0} runs end on the same bits");
    }

    private static Row Compare(string work, Timing ours, string peer, double theirs, string target, bool meetsTarget, bool isCorrect, string quality) => new(
        [work, Timing.Show(ours.Seconds), Timing.Show(ours.CpuSeconds), peer, Timing.Show(theirs), $"{Timing.ThreeDigits(theirs / ours.Seconds)}×",
            target, quality],
        meetsTarget, isCorrect);

    /// <summary>To the four decimals that are shown: both searches stop a little short of the exact maximum.</summary>
    private static bool IsNoWorse(VolatilityFit fit, double peer) => fit.Converged && fit.LogLikelihood >= peer - 5e-5;

    private static string Likelihoods(VolatilityFit fit, double peer) => $"log-likelihood {fit.LogLikelihood:F4}; the peer's {peer:F4}";

    private static TimeSeries Pinned(string key) => Data.Load(key) is { Origin: Origin.Pinned } series
        ? series.Prices
        : throw new HindcastException($"Peers are timed on the real series, and {key} is not one. {MarketData.HowToGetRealSeries}");

    private static (double[] Results, double Seconds) R(string peer) => Peer("Rscript", "peers.R", peer);

    private static (double[] Results, double Seconds) Peer(string program, string script, params string[] arguments)
    {
        var peer = new Subprocess(program, [Checkout.PathOf("tests", "Hindcast.Benchmarks", "peers", script), .. arguments])
        {
            Input = string.Join('\n', Nikkei.Returns.Values) + '\n',
        };
        double[] numbers = [.. peer.Run().Output.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .Select(text => double.Parse(text, CultureInfo.InvariantCulture))];
        return (numbers[1..], numbers[0]);
    }
}
