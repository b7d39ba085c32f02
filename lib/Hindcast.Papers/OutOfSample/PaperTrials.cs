using System.Collections.Concurrent;
using System.Globalization;
using Hindcast.Baselines;
using Hindcast.Clustering;
using Hindcast.Evaluation;
using Hindcast.Evolution;
using Hindcast.Networks;
using Hindcast.Papers.ErrorNodes;
using Hindcast.Papers.FuzzyAr;
using Hindcast.Papers.NetworkStudies;
using Hindcast.Papers.NikkeiBn;
using Hindcast.Papers.SetEs;
using Hindcast.Series;

namespace Hindcast.Papers.OutOfSample;

/// <summary>Which models each paper enters. Its first baseline is its rival in the summary.</summary>
internal static class PaperTrials
{
    public static Trial Of(NikkeiBnExample example, Protocol protocol)
    {
        // This paper justifies its number of clusters by its test month, so a refit borrows the AIC of the later papers.
        // Steps of two keep a cluster for zero returns always or never there.
        int[] counts = [.. Enumerable.Range(1, 5).Select(side => (2 * side) + (example.WardMethod.ClusterCounts[0] % 2))];
        var (uniform, ward) = (example.UniformMethod with { ClusterCounts = counts }, example.WardMethod with { ClusterCounts = counts });
        return OnStock("Network", example.Stock, example.Stock.Test.To, protocol, trial =>
        [
            trial.Network(Role.Frozen, "Uniform, frozen", protocol, _ => example.PrintedUniform.Fit),
            trial.Network(Role.Frozen, "Ward, frozen", protocol, _ => example.PrintedWard.Fit),
            trial.Network(Role.Refitted, "Uniform, refitted", protocol, uniform.Fit),
            trial.Network(Role.Refitted, "Ward, refitted", protocol, ward.Fit),
            trial.Network(Role.Variant, "Uniform, printed L", protocol, example.UniformMethod.Fit),
            trial.Network(Role.Variant, "Ward, printed L", protocol, example.WardMethod.Fit),
            trial.Network(Role.Variant, "Optimal clusters", protocol, (ward with { Clustering = new EachSignApart(new OptimalKMeans()) }).Fit),
            .. Baselines(trial, Paper.NikkeiBn, example.Row, protocol),
        ]);
    }

    public static Trial Of(ErrorNodesExample example, Protocol protocol)
    {
        var method = example.Method;
        var optimal = method with { FirstStage = method.FirstStage with { Clustering = new OptimalKMeans() }, ErrorClustering = new OptimalKMeans() };
        var first = new RememberedFits(method.FirstStage);
        return OnStock("Error nodes", example.Stock, example.LaterTest.To, protocol, trial =>
        [
            trial.Network(Role.Frozen, "Returns only, frozen", protocol, _ => example.PrintedFirst.Fit),
            trial.Network(Role.Frozen, "With errors, frozen", protocol, _ => example.PrintedSecond.Fit),
            trial.Network(Role.Refitted, "Returns only, refitted", protocol, first.Fit),
            trial.Network(Role.Refitted, "With errors, refitted", protocol, training => method.FitEachCount(first.Fit(training)).Best.Fit),
            trial.Network(Role.Variant, "Optimal clusters", protocol, optimal.Fit),
            .. Baselines(trial, Paper.ErrorNodesJa, example.Names.Row, protocol),
        ]);
    }

    public static Trial Of(SetEsStudy study, DateOnly testedUntil, Protocol protocol)
    {
        PredictionFunction BestPrinted(int table) =>
            PrintedTables.Function(study.Factors, table, PrintedTables.Labels(table).MinBy(label => PrintedTables.At(table, label, "Test MAPE").Number)!)!;
        return new("Evolution", study.History, protocol.After(testedUntil, study.History), protocol.DailyBootstrap, trial =>
        [
            trial.Frozen("Table 6", () => BestPrinted(6)),
            trial.Frozen("Table 7", () => BestPrinted(7)),
            trial.Refitted("Evolved", protocol.Rolling, study.Method),
            trial.Walk(Role.Variant, "Least squares", protocol.Rolling, study.LeastSquares),
            trial.Walk(Role.Baseline, "Moving average", WalkForward.Fixed, study.MovingAverage),
        ]);
    }

    public static Trial Of(FuzzyArStudy paper, Protocol protocol)
    {
        var study = paper.PastOnly;
        var narrow = study.With(study.Settings with { AlphaCutMeaning = AlphaCutMeaning.ShareKept });
        var ordinary = DifferencedAr.Of(study.Settings.Order, study.Settings.Differencing, protocol.BandLevel);
        return new("Fuzzy", study.History, protocol.After(study.Settings.Test.To, study.History), protocol.MonthlyBootstrap, trial =>
        [
            trial.Frozen("Fuzzy AR", () => study.PrintedAr),
            trial.Frozen("Autocorrelation", () => study.PrintedAutocorrelation),
            trial.Refitted("Fuzzy AR", protocol.Expanding, study.ArMethod),
            trial.Refitted("Autocorrelation", protocol.Expanding, study.AutocorrelationMethod),
            trial.Walk(Role.Variant, "Autocorrelation, narrow", WalkForward.Fixed, Forecaster.Frozen(narrow.PrintedAutocorrelation)),
            trial.Walk(Role.Variant, "Ordinary AR", protocol.Expanding, ordinary),
        ]);
    }

    private static Trial OnStock(string paper, Stock stock, DateOnly testedUntil, Protocol protocol, Func<Trial, IEnumerable<Func<Entrant>>> walks)
    {
        var history = stock.History.During(Period.Since(stock.Training.Prices.Dates[0]));
        return new(paper, history, protocol.After(testedUntil, history), protocol.DailyBootstrap, walks);
    }

    private static IEnumerable<Func<Entrant>> Baselines(Trial trial, Paper paper, string row, Protocol protocol)
    {
        Func<Entrant> AtPrintedOrder(string family, Func<int[], IForecaster> model) => trial.Walk(Role.Baseline, family, protocol.Expanding, model(
            [.. ClaimFile.Find(paper, "Orders", row, family).Printed.Trim('(', ')').Split(',')
                .Select(digits => int.Parse(digits, CultureInfo.InvariantCulture))]));
        return
        [
            AtPrintedOrder("AR", order => Arma.Ar(order[0])),
            AtPrintedOrder("MA", order => Arma.Ma(order[0])),
            AtPrintedOrder("ARMA", order => new Arma(order[0], order[1])),
            AtPrintedOrder("ARCH", order => new VolatilityModel(Arma.Ar(order[0]), Volatility.Arch(order[1]))),
        ];
    }

    // The two stages of one trial share their first. Its windows all begin on one day, so their length tells them apart.
    private sealed class RememberedFits(BayesianNetwork model)
    {
        private readonly ConcurrentDictionary<int, BayesianNetworkFit> fits = new();

        public BayesianNetworkFit Fit(History training) => fits.GetOrAdd(training.Count, _ => model.Fit(training));
    }
}
