using System.Collections.Concurrent;
using Hindcast.Clustering;
using Hindcast.Evaluation;
using Hindcast.Networks;
using Hindcast.Series;
using Hindcast.Sweeps;

namespace Hindcast.Papers.Robustness;

/// <summary>A network paper's experiment on one stock, under every combination of the choices that the papers leave open or make differently.</summary>
internal sealed class NetworkReadings
{
    public const string December = "Gain over AR in December (%)";
    public const string Quarter = "Gain over AR in the quarter (%)";
    public const string ErrorsInDecember = "Gain from error nodes in December (%)";
    public const string ErrorsInQuarter = "Gain from error nodes in the quarter (%)";
    public const string Correlation = "Correlation less AR's in December";

    private static readonly Choice<IClustering> Clustering = Choice.Labelled<IClustering>(
        "Clustering", ("Ward", new WardClustering()), ("uniform", new UniformClustering()), ("optimal", new OptimalKMeans()));

    private static readonly Choice<bool> SignsApart = Choice.Of("Signs apart", true, false);
    private static readonly Choice<int> Count = Choice.Of("Clusters", Enumerable.Range(2, 9));
    private static readonly Choice<int> MaxLag = Choice.Of("Largest lag", 10, 40);
    private static readonly Choice<K2Variant> Search = Choice.Labelled("K2", ("one pass", K2Variant.OnePass), ("greedy", K2Variant.Greedy));
    private static readonly Choice<Inference> Infer =
        Choice.Labelled("Inference", ("full table", Inference.FullTable), ("naive Bayes", Inference.NaiveBayes));

    private static readonly Choice<PointForecast> Point =
        Choice.Labelled("Forecast", ("mode", PointForecast.MostProbable), ("mean", PointForecast.Mean));

    private static readonly Choice<bool> ErrorNodes = Choice.Of("Error nodes", false, true);
    private static readonly Choice<bool> WithDecember = Choice.Labelled("Training ends", ("before December", false), ("after it", true));

    private readonly ConcurrentDictionary<(bool, IClustering), Once<Func<int, Clusters>>> clusterings = new();
    private readonly ConcurrentDictionary<(bool, IClustering, int, int, K2Variant), Once<(LagTable, IReadOnlyList<Lag>)>> structures = new();
    private readonly PaperNetwork paper;
    private readonly ErrorNodeNetwork? secondStage;
    private readonly Period quarter;
    private readonly Dictionary<bool, History> trainings;
    private readonly Dictionary<bool, (Backtest December, Backtest Quarter)> rivals;

    /// <param name="paper">A network on the stock, trained as in its paper.</param>
    /// <param name="heldOut">The same, with training ended before the test days.</param>
    /// <param name="secondStage">How error nodes are added; null to try none.</param>
    public NetworkReadings(PaperNetwork paper, PaperNetwork heldOut, ErrorNodeNetwork? secondStage)
    {
        this.paper = paper;
        this.secondStage = secondStage;
        var test = paper.Stock.Test;
        quarter = paper.LaterTest ?? new(test.To.AddDays(1), test.To.AddMonths(3));
        trainings = new() { [true] = paper.Stock.Training, [false] = heldOut.Stock.Training };
        rivals = new()
        {
            [true] = (paper.ReplayAr(test), paper.ReplayAr(quarter)),
            [false] = (heldOut.ReplayAr(test), heldOut.ReplayAr(quarter)),
        };
    }

    public static bool SeesDecember(SweepRow row) => row.Of(WithDecember);

    public static bool HasErrorNodes(SweepRow row) => row.Of(ErrorNodes);

    public static bool IsUniform(SweepRow row) => row.Of(Clustering) is UniformClustering;

    /// <summary>Finds the row of a method with so many clusters, trained as in its paper.</summary>
    public static Func<SweepRow, bool> RowOf(BayesianNetwork method, int count, bool errorNodes) => row =>
        ClusteringOf(row.Combination).Equals(method.Clustering)
        && (row.Of(Count), row.Of(MaxLag), row.Of(Search)) == (count, method.MaxLag, method.Search)
        && RuleOf(row.Combination) == method.Rule
        && row.Of(ErrorNodes) == errorNodes
        && row.Of(WithDecember);

    public SweepResult Run(string title) => Sweep
        .Over(WithDecember, Clustering, SignsApart, Count, MaxLag, Search, Infer, Point, ErrorNodes)
        .Named(title)
        .Where(pick => secondStage is not null || !pick.Of(ErrorNodes))
        .Run([December, Quarter, ErrorsInDecember, ErrorsInQuarter, Correlation], Score);

    private static IClustering ClusteringOf(Combination pick) => pick.Of(SignsApart) ? new EachSignApart(pick.Of(Clustering)) : pick.Of(Clustering);

    private static ForecastRule RuleOf(Combination pick) => new(pick.Of(Infer)) { Point = pick.Of(Point) };

    private static double GainOver(Backtest rival, Backtest model) => 100 * (1 - (model.Rmse / rival.Rmse));

    private double[] Score(Combination pick)
    {
        var (table, parents) = StructureOf(pick);
        var first = table.Fit(parents, RuleOf(pick));
        var plain = Forecasts(first);
        bool hasErrors = pick.Of(ErrorNodes);
        var own = hasErrors ? Forecasts(AddErrorNodes(first, pick.Of(Search))) : plain;
        var ar = rivals[pick.Of(WithDecember)];
        return
        [
            GainOver(ar.December, own.December),
            GainOver(ar.Quarter, own.Quarter),
            hasErrors ? GainOver(plain.December, own.December) : double.NaN,
            hasErrors ? GainOver(plain.Quarter, own.Quarter) : double.NaN,
            own.December.PriceCorrelation - ar.December.PriceCorrelation,
        ];
    }

    private BayesianNetworkFit AddErrorNodes(BayesianNetworkFit first, K2Variant search)
    {
        var method = secondStage! with { FirstStage = secondStage.FirstStage with { Search = search } };
        return method.FitEachCount(first).Best.Fit;
    }

    private (Backtest December, Backtest Quarter) Forecasts(BayesianNetworkFit fit) =>
        (fit.Replay(paper.Stock.History, paper.Stock.Test), fit.Replay(paper.Stock.History, quarter));

    // Readings that differ only in how they forecast share their clusters and parents.
    private (LagTable Table, IReadOnlyList<Lag> Parents) StructureOf(Combination pick)
    {
        var training = trainings[pick.Of(WithDecember)];
        var clustering = ClusteringOf(pick);
        var key = (pick.Of(WithDecember), clustering, pick.Of(Count), pick.Of(MaxLag), pick.Of(Search));
        var clustersOf = clusterings.GetOrAdd((pick.Of(WithDecember), clustering), _ => new(() => clustering.FitAnyCount(training.Returns.Values)));
        return structures.GetOrAdd(key, _ => new(() =>
        {
            LagTable table = new(training, clustersOf.Value(pick.Of(Count)), pick.Of(MaxLag));
            return (table, table.FindParents(pick.Of(Search)));
        })).Value;
    }
}
