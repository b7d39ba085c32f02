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
internal sealed class PaperTrials(Protocol protocol)
{
    public const string Uniform = "Uniform";
    public const string Ward = "Ward";
    public const string ReturnsOnly = "Returns only";
    public const string WithErrors = "With errors";
    public const string FuzzyAr = "Fuzzy AR";
    public const string Autocorrelation = "Autocorrelation";

    /// <summary>
    /// The first paper justifies its number of clusters by its test month, so a refit borrows the AIC of the later papers.
    /// Steps of two keep a cluster for zero returns always or never there.
    /// </summary>
    public static BayesianNetwork WithCountByAic(BayesianNetwork method) =>
        method with { ClusterCounts = [.. Enumerable.Range(1, 5).Select(side => (2 * side) + (method.ClusterCounts[0] % 2))] };

    /// <summary>A network paper's baseline of a family, such as "AR", at its printed order.</summary>
    public static IForecaster Baseline(Paper paper, string row, string family)
    {
        string printed = ClaimFile.Find(paper, "Orders", row, family).Printed;
        int[] order = [.. printed.Trim('(', ')').Split(',').Select(digits => int.Parse(digits, CultureInfo.InvariantCulture))];
        return family switch
        {
            "AR" => Arma.Ar(order[0]),
            "MA" => Arma.Ma(order[0]),
            "ARMA" => new Arma(order[0], order[1]),
            _ => new VolatilityModel(Arma.Ar(order[0]), Volatility.Arch(order[1])),
        };
    }

    /// <summary>The row of one of the SET paper's tables with the lowest printed test MAPE.</summary>
    public static PredictionFunction BestPrinted(SetEsStudy study, int table)
    {
        string best = PrintedTables.Labels(table).MinBy(label => PrintedTables.At(table, label, "Test MAPE").Number)!;
        return PrintedTables.Function(study.Factors, table, best)!;
    }

    /// <summary>Fits the network on returns alone, and the same with error nodes. They share their first stage, so they serve one series only.</summary>
    public static (Func<History, IFittedForecaster> First, Func<History, IFittedForecaster> Second) BothStages(ErrorNodeNetwork method)
    {
        // The windows all begin on one day, so their length tells them apart.
        ConcurrentDictionary<int, Once<BayesianNetworkFit>> firstStages = new();
        BayesianNetworkFit First(History training) => firstStages.GetOrAdd(training.Count, _ => new(() => method.FirstStage.Fit(training))).Value;
        BayesianNetworkFit Second(History training) => method.FitEachCount(First(training)).Best.Fit;
        return (First, Second);
    }

    public Trial Of(NikkeiBnExample example)
    {
        var ward = WithCountByAic(example.WardMethod);
        var optimal = ward with { Clustering = new EachSignApart(new OptimalKMeans()) };
        Walker[] networks =
        [
            Walker.Frozen(Uniform, () => example.PrintedUniform.Fit),
            Walker.Frozen(Ward, () => example.PrintedWard.Fit),
            Walker.Refitted(Uniform, protocol.Expanding, WithCountByAic(example.UniformMethod).Fit),
            Walker.Refitted(Ward, protocol.Expanding, ward.Fit),
            Variant("Uniform, printed L", example.UniformMethod),
            Variant("Ward, printed L", example.WardMethod),
            Variant("Optimal clusters", optimal),
        ];
        return OnStock("Network", example.Stock, example.Stock.Test.To, networks, Baselines(Paper.NikkeiBn, example.Row));
    }

    public Trial Of(ErrorNodesExample example)
    {
        var method = example.Method;
        var (first, second) = BothStages(method);
        var optimalFirst = method.FirstStage with { Clustering = new OptimalKMeans() };
        Walker[] networks =
        [
            Walker.Frozen(ReturnsOnly, () => example.PrintedFirst.Fit),
            Walker.Frozen(WithErrors, () => example.PrintedSecond.Fit),
            Walker.Refitted(ReturnsOnly, protocol.Expanding, first),
            Walker.Refitted(WithErrors, protocol.Expanding, second),
            Variant("Optimal clusters", method with { FirstStage = optimalFirst, ErrorClustering = new OptimalKMeans() }),
        ];
        return OnStock("Error nodes", example.Stock, example.LaterTest.To, networks, Baselines(Paper.ErrorNodesJa, example.Names.Row));
    }

    public Trial Of(SetEsStudy study, DateOnly testedUntil) => After("Evolution", study.History, testedUntil,
    [
        Walker.Frozen("Table 6", () => BestPrinted(study, 6)),
        Walker.Frozen("Table 7", () => BestPrinted(study, 7)),
        Walker.Refitted("Evolved", protocol.Rolling, study.Method.Fit),
        new(Role.Variant, "Least squares", protocol.Rolling, study.LeastSquares.Fit),
        new(Role.Baseline, "Moving average", WalkForward.Fixed, study.MovingAverage.Fit),
    ]);

    /// <summary>With the printed h read as the share of width that is kept. Only that reading gives about the printed width.</summary>
    public static FuzzyArStudy Narrow(FuzzyArStudy study) => study.With(study.Settings with { AlphaCutMeaning = AlphaCutMeaning.ShareKept });

    public Trial Of(FuzzyArStudy paper)
    {
        var study = paper.PastOnly;
        return After("Fuzzy", study.History, study.Settings.Test.To,
        [
            Walker.Frozen(FuzzyAr, () => study.PrintedAr),
            Walker.Frozen(Autocorrelation, () => study.PrintedAutocorrelation),
            Walker.Refitted(FuzzyAr, protocol.Expanding, study.ArMethod.Fit),
            Walker.Refitted(Autocorrelation, protocol.Expanding, study.AutocorrelationMethod.Fit),
            new(Role.Variant, $"{Autocorrelation}, narrow", WalkForward.Fixed, _ => Narrow(study).PrintedAutocorrelation),
            Variant("Ordinary AR", DifferencedAr.Of(study.Settings.Order, study.Settings.Differencing, protocol.BandLevel)),
        ]);
    }

    private Walker Variant(string name, IForecaster model) => new(Role.Variant, name, protocol.Expanding, model.Fit);

    private IEnumerable<Walker> Baselines(Paper paper, string row) =>
        from family in (string[])["AR", "MA", "ARMA", "ARCH"]
        select new Walker(Role.Baseline, family, protocol.Expanding, Baseline(paper, row, family).Fit);

    private Trial OnStock(string paper, Stock stock, DateOnly testedUntil, Walker[] networks, IEnumerable<Walker> baselines)
    {
        var history = stock.History.During(Period.Since(stock.Training.Prices.Dates[0]));
        return After(paper, history, testedUntil, [.. networks.Select(network => network.AsNetwork(protocol)), .. baselines]);
    }

    private Trial After(string paper, History history, DateOnly testedUntil, Walker[] walkers) =>
        new(paper, history, protocol.After(testedUntil, history), protocol.Referee, walkers);
}
