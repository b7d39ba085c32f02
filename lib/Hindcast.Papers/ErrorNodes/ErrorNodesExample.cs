using Hindcast.Clustering;
using Hindcast.Networks;
using Hindcast.Papers.NetworkStudies;
using Hindcast.Series;

namespace Hindcast.Papers.ErrorNodes;

/// <summary>The error-node experiment on one stock.</summary>
public sealed class ErrorNodesExample
{
    private readonly ErrorNodesSettings settings;
    private readonly Once<ClusterCountChoice> first;
    private readonly Once<ClusterCountChoice> second;

    internal ErrorNodesExample(Stock stock, Period laterTest, ErrorNodesSettings settings)
        : this(stock, laterTest, settings, settings.Method, [], shared: null)
    {
    }

    private ErrorNodesExample(
        Stock stock, Period laterTest, ErrorNodesSettings settings, ErrorNodeNetwork method, IForecaster[] yours, ErrorNodesExample? shared)
    {
        Stock = stock;
        this.settings = settings;
        Names = stock.Row == "Nikkei" ? new(stock.Row, 1, 5, ErrorSign.ForecastMinusActual) : new(stock.Row, 8, 10, ErrorSign.ActualMinusForecast);
        LaterTest = stock.Window("later test", laterTest).Prices.Period;
        PrintedFirst = shared?.PrintedFirst ?? new(Paper.ErrorNodesJa, Names.Table(1), Names.Figure(0), Names.Table(4), stock, settings.MaxLag);
        PrintedSecond = shared?.PrintedSecond ?? new(Paper.ErrorNodesJa, Names.Table(3), Names.Figure(1), Names.Table(4), stock, settings.MaxErrorLag)
        {
            FirstStage = PrintedFirst,
            Sign = Names.PrintedSign,
        };
        Baselines = shared?.Baselines ?? BaselineFamily.Of(Paper.ErrorNodesJa, stock, settings);
        Search = shared?.Search ?? new(PrintedSecond);
        Method = WithinReason(method);
        first = new(() => Method.FirstStage.FitEachCount(stock.Training));
        second = new(() => Method.FitEachCount(First.Best.Fit));
        Lineup lineup = new(Baselines, [(PrintedFirst, () => First.Best.Fit, FirstLabel), (PrintedSecond, () => Second.Best.Fit, SecondLabel)], yours);
        Contest = new(lineup, stock.Test);
        LaterContest = new(lineup, LaterTest);
    }

    /// <summary>The series and its windows.</summary>
    public Stock Stock { get; }

    /// <summary>The second test window.</summary>
    public Period LaterTest { get; }

    /// <summary>The two-stage method as described, or as the study was given it.</summary>
    public ErrorNodeNetwork Method { get; }

    /// <summary>The returns-only network as described, for each number of clusters.</summary>
    public ClusterCountChoice First => first.Value;

    /// <summary>The network with error nodes as described, for each number of error clusters.</summary>
    public ClusterCountChoice Second => second.Value;

    /// <summary>The returns-only network as printed.</summary>
    public PrintedNetwork PrintedFirst { get; }

    /// <summary>The network with error nodes as printed.</summary>
    public PrintedNetwork PrintedSecond { get; }

    /// <summary>AR, MA, ARMA and ARCH.</summary>
    public IReadOnlyList<BaselineFamily> Baselines { get; }

    /// <summary>All models on the first test window.</summary>
    public Contest Contest { get; }

    /// <summary>All models on the second test window.</summary>
    public Contest LaterContest { get; }

    internal Exhibits Names { get; }

    internal TestMonthSearch Search { get; }

    /// <summary>Set if the method asked for more clusters than are tried.</summary>
    internal string? Caution { get; private set; }

    internal ErrorNodesExample With(ErrorNodeNetwork method, IForecaster[] yours) => new(Stock, LaterTest, settings, method, yours, this);

    /// <summary>The AICs that the Japanese paper prints for stage 0 or 1, from L = 2 to 10.</summary>
    internal double[] PrintedAics(int stage) =>
    [
        .. from claim in ClaimFile.Of(Paper.ErrorNodesJa)
           where claim.Exhibit == Names.Table(2 * stage) && claim.Kind == ClaimKind.Aic
           select claim.Number!.Value,
    ];

    private static string Labelled(string label, params string?[] remarks) => string.Join(", ", remarks.OfType<string>().Prepend(label));

    private string FirstLabel() => Labelled(PrintedFirst.Label, NameIfChanged(Method.FirstStage.Clustering));

    private string SecondLabel()
    {
        bool hasErrorNode = Second.Best.Fit.Parents.Count > First.Best.Fit.Parents.Count;
        string? clustering = NameIfChanged(Method.FirstStage.Clustering) ?? NameIfChanged(Method.ErrorClustering);
        return Labelled(PrintedSecond.Label, clustering, hasErrorNode ? null : "no error node");
    }

    private string? NameIfChanged(IClustering clustering) => clustering.Equals(settings.Method.ErrorClustering) ? null : clustering.Name;

    // A network is fitted for every count, and beyond the root of the days even one parent's table is mostly empty.
    private ErrorNodeNetwork WithinReason(ErrorNodeNetwork method)
    {
        int most = Math.Max(10, (int)Math.Sqrt(Stock.Training.Count));
        IReadOnlyList<int> Cut(IReadOnlyList<int> counts) => counts.Count > 1 ? [.. counts.Select(count => Math.Min(count, most)).Distinct()] : counts;
        var cut = method with
        {
            FirstStage = method.FirstStage with { ClusterCounts = Cut(method.FirstStage.ClusterCounts) },
            ErrorClusterCounts = Cut(method.ErrorClusterCounts),
        };
        if (!cut.FirstStage.ClusterCounts.SequenceEqual(method.FirstStage.ClusterCounts) || !cut.ErrorClusterCounts.SequenceEqual(method.ErrorClusterCounts))
        {
            Caution = Invariant($"At most {most} clusters are tried: with more, a network would only recall its training days. Lower maxClusters.");
        }

        return cut;
    }

    /// <summary>Where the Japanese paper prints this stock. Its six tables are: AIC, clusters, error AIC, error clusters, and two of scores.</summary>
    internal sealed record Exhibits(string Row, int FirstTable, int FirstFigure, ErrorSign PrintedSign)
    {
        public string Table(int offset) => Invariant($"Table {FirstTable + offset}");

        public string Figure(int offset) => Invariant($"Figure {FirstFigure + offset}");
    }
}
