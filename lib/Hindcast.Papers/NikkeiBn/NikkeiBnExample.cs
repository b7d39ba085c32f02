using Hindcast.Clustering;
using Hindcast.Evaluation;
using Hindcast.Networks;
using Hindcast.Papers.NetworkStudies;

namespace Hindcast.Papers.NikkeiBn;

/// <summary>The paper's experiment on one stock.</summary>
public sealed class NikkeiBnExample
{
    private readonly NikkeiBnSettings settings;
    private readonly int count;

    internal NikkeiBnExample(Stock stock, NikkeiBnSettings settings, int count, string row, int firstTable, int firstFigure)
    {
        (Stock, this.settings, this.count, Row) = (stock, settings, count, row);
        (CentresTable, ScoreTable, CountFigure) = (Invariant($"Table {firstTable + 2}"), Invariant($"Table {firstTable + 3}"), Invariant($"Figure {firstFigure + 2}"));
        PrintedNetwork Read(int next) => new(Paper.NikkeiBn, Invariant($"Table {firstTable + next}"), Invariant($"Figure {firstFigure + next}"), ScoreTable, stock, settings.MaxLag);
        (PrintedUniform, PrintedWard) = (Read(0), Read(1));
    }

    /// <summary>The series and its windows.</summary>
    public Stock Stock { get; }

    /// <summary>The method with uniform clusters, the paper's BN.</summary>
    public BayesianNetwork UniformMethod => Method("BN", new UniformClustering());

    /// <summary>The method with Ward's clusters, the paper's BN2.</summary>
    public BayesianNetwork WardMethod => Method("BN2", new WardClustering());

    /// <summary>BN as described.</summary>
    public BayesianNetworkFit Uniform => field ??= UniformMethod.Fit(Stock.Training);

    /// <summary>BN2 as described.</summary>
    public BayesianNetworkFit Ward => field ??= WardMethod.Fit(Stock.Training);

    /// <summary>BN as printed.</summary>
    public PrintedNetwork PrintedUniform { get; }

    /// <summary>BN2 as printed.</summary>
    public PrintedNetwork PrintedWard { get; }

    /// <summary>AR, MA, ARMA and ARCH.</summary>
    public IReadOnlyList<BaselineFamily> Baselines => field ??= BaselineFamily.Fit(Paper.NikkeiBn, Row, Stock, settings.MaxOrder);

    /// <summary>All models on the test days.</summary>
    public Contest Contest => field ??= new(Stock.Test, Baselines, [(Uniform, PrintedUniform), (Ward, PrintedWard)], settings);

    /// <summary>The test forecasts of BN2 with five numbers of clusters, in steps of two, so that a zero cluster is always or never there.</summary>
    public IReadOnlyList<(int Count, Backtest Result)> ByCount =>
        field ??= [.. EachCount.Candidates.Select(candidate => (candidate.Count, candidate.Fit.Replay(Stock.History, Stock.Test)))];

    internal ClusterCountChoice EachCount =>
        field ??= (WardMethod with { ClusterCounts = [.. Enumerable.Range(1, 5).Select(side => 2 * side + count % 2)] }).FitEachCount(Stock.Training);

    /// <summary>The stock's name in the claims file.</summary>
    internal string Row { get; }

    internal string CentresTable { get; }

    internal string ScoreTable { get; }

    internal string CountFigure { get; }

    private BayesianNetwork Method(string name, IClustering clustering) => new()
    {
        Name = name,
        Clustering = settings.SignsApart ? new EachSignApart(clustering) : clustering,
        ClusterCounts = [count],
        MaxLag = settings.MaxLag,
        Search = settings.Search,
        Rule = new(settings.Inference),
    };
}
