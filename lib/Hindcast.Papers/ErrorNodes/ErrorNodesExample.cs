using Hindcast.Networks;
using Hindcast.Papers.NetworkStudies;
using Hindcast.Series;

namespace Hindcast.Papers.ErrorNodes;

/// <summary>The error-node experiment on one stock.</summary>
public sealed class ErrorNodesExample
{
    private readonly ErrorNodesSettings settings;

    internal ErrorNodesExample(Stock stock, Period laterTest, ErrorNodesSettings settings, Exhibits exhibits)
    {
        (Stock, this.settings, Names) = (stock, settings, exhibits);
        LaterTest = stock.Window("later test", laterTest).Prices.Period;
        PrintedFirst = new(Paper.ErrorNodesJa, exhibits.Table(1), exhibits.Figure(0), exhibits.Table(4), stock, settings.MaxLag);
        PrintedSecond = new(Paper.ErrorNodesJa, exhibits.Table(3), exhibits.Figure(1), exhibits.Table(4), stock, settings.MaxErrorLag)
        {
            FirstStage = PrintedFirst,
            Sign = exhibits.PrintedSign,
        };
        int[] counts = [.. Enumerable.Range(2, Require.AtLeast(settings.MaxClusters, 2, nameof(settings.MaxClusters)) - 1)];
        Method = new()
        {
            Name = PrintedSecond.Label,
            FirstStage = new() { Name = PrintedFirst.Label, ClusterCounts = counts, MaxLag = settings.MaxLag, Search = settings.Search, Rule = new(settings.Inference) },
            ErrorClusterCounts = counts,
            MaxErrorLag = settings.MaxErrorLag,
            Sign = settings.Sign,
        };
    }

    /// <summary>The series and its windows.</summary>
    public Stock Stock { get; }

    /// <summary>The second test window.</summary>
    public Period LaterTest { get; }

    /// <summary>The two-stage method as described.</summary>
    public ErrorNodeNetwork Method { get; }

    /// <summary>The returns-only network as described, for each number of clusters.</summary>
    public ClusterCountChoice First => field ??= Method.FirstStage.FitEachCount(Stock.Training);

    /// <summary>The network with error nodes as described, for each number of error clusters.</summary>
    public ClusterCountChoice Second => field ??= Method.FitEachCount(First.Best.Fit);

    /// <summary>The returns-only network as printed.</summary>
    public PrintedNetwork PrintedFirst { get; }

    /// <summary>The network with error nodes as printed.</summary>
    public PrintedNetwork PrintedSecond { get; }

    /// <summary>AR, MA, ARMA and ARCH.</summary>
    public IReadOnlyList<BaselineFamily> Baselines => field ??= BaselineFamily.Fit(Paper.ErrorNodesJa, Names.Row, Stock, settings.MaxOrder);

    /// <summary>All models on the first test window.</summary>
    public Contest Contest => field ??= On(Stock.Test);

    /// <summary>All models on the second test window.</summary>
    public Contest LaterContest => field ??= On(LaterTest);

    /// <summary>The described second stage on top of the printed first one.</summary>
    internal ClusterCountChoice SecondOnPrintedFirst => field ??= (Method with { Sign = Names.PrintedSign }).FitEachCount(PrintedFirst.Fit);

    internal Exhibits Names { get; }

    private Contest On(Period period) => new(period, Baselines, [(First.Best.Fit, PrintedFirst), (Second.Best.Fit, PrintedSecond)], settings);

    /// <summary>Where the Japanese paper prints this stock. Its six tables are: AIC, clusters, error AIC, error clusters, and two of scores.</summary>
    internal sealed record Exhibits(string Row, int FirstTable, int FirstFigure, ErrorSign PrintedSign)
    {
        public string Table(int offset) => Invariant($"Table {FirstTable + offset}");

        public string Figure(int offset) => Invariant($"Figure {FirstFigure + offset}");
    }
}
