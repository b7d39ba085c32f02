using System.Collections.Concurrent;
using Hindcast.Clustering;
using Hindcast.Evaluation;
using Hindcast.Networks;
using Hindcast.Papers.NetworkStudies;

namespace Hindcast.Papers.ErrorNodes;

/// <summary>
/// Both stages with their parents picked, from all 1,023 sets of lags 1 to 10, by RMSE on the test month.
/// That looks ahead, so it explains printed values and forecasts nothing.
/// </summary>
internal sealed class TestMonthSearch
{
    private const int Lags = 10;

    private readonly ConcurrentDictionary<(int Stage, int Count), Once<BayesianNetworkFit>> best = new();
    private readonly PrintedNetwork first;
    private readonly PrintedNetwork second;
    private readonly Once<Func<int, Clusters>> wardOfReturns;
    private readonly Once<Func<int, Clusters>> wardOfErrors;

    public TestMonthSearch(PrintedNetwork second)
    {
        this.second = second;
        first = second.FirstStage!;
        IClustering ward = new WardClustering();
        wardOfReturns = new(() => ward.FitAnyCount(Returns));
        wardOfErrors = new(() => ward.FitAnyCount(ErrorValues));
    }

    /// <summary>Whether Ward's method parts the returns as the printed edges do. If not, the search starts from those edges.</summary>
    public bool WardGivesPrinted => wardOfReturns.Value(first.Clusters.Count).Sizes(Returns).SequenceEqual(first.Clusters.Sizes(Returns));

    /// <summary>The best first stage at the printed number of clusters.</summary>
    public BayesianNetworkFit First => Best(0, first.Clusters.Count);

    /// <summary>Ward's clusters of its errors, as many as are printed.</summary>
    public Partition ErrorClusters => new(wardOfErrors.Value(second.Clusters.Count), ErrorValues);

    private Stock Stock => first.Stock;

    private IReadOnlyList<double> Returns => Stock.Training.Returns.Values;

    private Signal Errors => First.Errors(second.Sign);

    private IReadOnlyList<double> ErrorValues => Errors.Over(Stock.Training).Values;

    /// <summary>The papers' AIC, with an RMSE in place of the training residuals' σ.</summary>
    public static double Aic(double rmse, int count, Stock stock) => Math.Log(rmse * rmse) + (2.0 * count / stock.Training.Returns.Count);

    /// <summary>The AIC of the best network of stage 0 or 1, on the test month.</summary>
    public double LeastAic(int stage, int count) => Aic(Best(stage, count).Replay(Stock.History, Stock.Test).Rmse, count, Stock);

    public BayesianNetworkFit Best(int stage, int count) => best.GetOrAdd((stage, count), _ => new(() => Pick(stage, count))).Value;

    private BayesianNetworkFit Pick(int stage, int count)
    {
        var table = stage == 0
            ? new LagTable(Stock.Training, Route.WithThreeDecimals(ReturnClusters(count)), Lags)
            : First.Table.With(Errors, wardOfErrors.Value(count), Lags);
        SubsetSearch subsets = new(table, Route.NaiveBayes)
        {
            Kept = stage == 0 ? [] : First.Parents,
            Candidates = [.. table.Candidates.TakeLast(Lags)],
        };
        return table.Fit(subsets.On(Stock.History, Stock.Test).MinBy(subset => subset.Loss)!.Parents, Route.NaiveBayes);
    }

    private Clusters ReturnClusters(int count) =>
        WardGivesPrinted ? wardOfReturns.Value(count) : new WardFromEdges(first.Clusters.Edges).Fit(Returns, count);
}
