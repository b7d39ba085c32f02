using Hindcast.Clustering;
using Hindcast.Evaluation;
using Hindcast.Networks;
using Hindcast.Papers.NetworkStudies;

namespace Hindcast.Papers.NikkeiBn;

/// <summary>The paper's experiment on one stock.</summary>
public sealed class NikkeiBnExample
{
    private readonly NikkeiBnSettings settings;
    private readonly Once<BayesianNetworkFit> uniform;
    private readonly Once<BayesianNetworkFit> ward;
    private readonly Once<ClusterCountChoice> eachCount;

    internal NikkeiBnExample(Stock stock, NikkeiBnSettings settings) : this(stock, settings, settings.Method, [], shared: null)
    {
    }

    private NikkeiBnExample(Stock stock, NikkeiBnSettings settings, BayesianNetwork method, IForecaster[] yours, NikkeiBnExample? shared)
    {
        Stock = stock;
        this.settings = settings;
        WardMethod = IsFirst ? method : method with { ClusterCounts = [settings.ToyotaClusters] };
        UniformMethod = WardMethod with { Name = "BN", Clustering = settings.Signed(new UniformClustering()) };
        PrintedUniform = shared?.PrintedUniform ?? new(Paper.NikkeiBn, Table(0), Figure(0), Table(3), stock, settings.MaxLag);
        PrintedWard = shared?.PrintedWard ?? new(Paper.NikkeiBn, Table(1), Figure(1), Table(3), stock, settings.MaxLag);
        Baselines = shared?.Baselines ?? BaselineFamily.Of(Paper.NikkeiBn, stock, settings);
        uniform = new(() => Fit(UniformMethod));
        ward = new(() => Fit(WardMethod));
        eachCount = new(() => (WardMethod with { ClusterCounts = [.. FiveCounts] }).FitEachCount(stock.Training));
        Lineup lineup = new(Baselines, [(PrintedUniform, () => Uniform, () => "BN"), (PrintedWard, () => Ward, () => WardLabel)], yours);
        Contest = new(lineup, stock.Test);
    }

    /// <summary>The series and its windows.</summary>
    public Stock Stock { get; }

    /// <summary>The method with uniform clusters, the paper's BN.</summary>
    public BayesianNetwork UniformMethod { get; }

    /// <summary>The paper's BN2: the method with Ward's clusters, or with those that the study was given.</summary>
    public BayesianNetwork WardMethod { get; }

    /// <summary>BN as described.</summary>
    public BayesianNetworkFit Uniform => uniform.Value;

    /// <summary>BN2 as described.</summary>
    public BayesianNetworkFit Ward => ward.Value;

    /// <summary>BN as printed.</summary>
    public PrintedNetwork PrintedUniform { get; }

    /// <summary>BN2 as printed.</summary>
    public PrintedNetwork PrintedWard { get; }

    /// <summary>AR, MA, ARMA and ARCH.</summary>
    public IReadOnlyList<BaselineFamily> Baselines { get; }

    /// <summary>All models on the test days.</summary>
    public Contest Contest { get; }

    /// <summary>The test forecasts of BN2 with five numbers of clusters, in steps of two, so that a zero cluster is always or never there.</summary>
    public IReadOnlyList<(int Count, Backtest Result)> ByCount =>
        field ??= [.. EachCount.Candidates.Select(candidate => (candidate.Count, candidate.Fit.Replay(Stock.History, Stock.Test)))];

    internal ClusterCountChoice EachCount => eachCount.Value;

    internal string Row => Stock.Row;

    internal bool IsFirst => Row == NetworkSettings.Rows[0];

    private IEnumerable<int> FiveCounts => Enumerable.Range(1, 5).Select(side => (2 * side) + (Ward.Clusters.Count % 2));

    private string WardLabel => WardMethod.Clustering.Equals(settings.Method.Clustering) ? "BN2" : $"BN2 ({WardMethod.Clustering.Name})";

    /// <summary>This stock's tables are: uniform clusters, Ward's clusters, centres by count, and scores.</summary>
    internal string Table(int offset) => Invariant($"Table {(IsFirst ? 1 : 5) + offset}");

    /// <summary>Its figures are: BN, BN2, scores by count, and the sizes of the clusters.</summary>
    internal string Figure(int offset) => Invariant($"Figure {(IsFirst ? 7 : 11) + offset}");

    internal NikkeiBnExample With(BayesianNetwork method, IForecaster[] yours) => new(Stock, settings, method, yours, this);

    // A network would cut too large a count down in silence, but here the count is the user's own choice.
    private BayesianNetworkFit Fit(BayesianNetwork method)
    {
        int count = method.ClusterCounts.DefaultIfEmpty().Min();
        int distinct = Stock.Training.Returns.Values.Distinct().Count();
        Require.That(count <= distinct, Invariant($"The number of clusters, {count}, is more than the {distinct} distinct training returns."));
        return method.Fit(Stock.Training);
    }
}
