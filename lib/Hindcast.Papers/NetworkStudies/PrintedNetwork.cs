using System.Globalization;
using Hindcast.Clustering;
using Hindcast.Networks;

namespace Hindcast.Papers.NetworkStudies;

/// <summary>
/// A network with a paper's printed clusters and parents as given inputs. Its probabilities, which no paper prints,
/// are counted from the training days and combined by naive Bayes.
/// </summary>
public sealed class PrintedNetwork
{
    private readonly Once<BayesianNetworkFit> fit;
    private readonly string[] parents;
    private readonly int maxLag;

    internal PrintedNetwork(Paper paper, string table, string figure, string scoreTable, Stock stock, int maxLag)
    {
        Paper = paper;
        Table = table;
        Figure = figure;
        ScoreTable = scoreTable;
        Stock = stock;
        var printedParents = ClaimFile.Of(paper).Single(claim => claim.Exhibit == figure);
        Label = printedParents.Row;
        parents = printedParents.Printed.Split();
        this.maxLag = Math.Max(maxLag, parents.Max(Steps));
        double[] edges = Column("max")[..^1];

        // The first paper's negative clusters end just short of zero.
        if (paper == Paper.NikkeiBn)
        {
            edges[Array.IndexOf(edges, 0)] = Clusters.JustBelowZero;
        }

        Clusters = new(edges, Column("centre"));
        fit = new(() => Refit(clusters => clusters));
    }

    /// <summary>The paper's name for it.</summary>
    public string Label { get; }

    /// <summary>The series that it forecasts.</summary>
    public Stock Stock { get; }

    /// <summary>The clusters printed for this stage: of returns, or of errors.</summary>
    public Clusters Clusters { get; }

    /// <summary>The network whose errors are parents of this one, if any.</summary>
    public PrintedNetwork? FirstStage { get; internal init; }

    /// <summary>The RMSE that the paper prints for it on December 2008.</summary>
    public double PrintedRmse => Claim(Score.Rmse).Number!.Value;

    /// <summary>The network, ready to forecast.</summary>
    public BayesianNetworkFit Fit => fit.Value;

    /// <summary>The search of every subset of this stage's first ten lags, on the printed clusters.</summary>
    internal SubsetSearch Subsets => new(Fit.Table, Fit.Rule) { Kept = Kept, Candidates = [.. Candidates.Take(10)] };

    internal Paper Paper { get; }

    internal string Table { get; }

    internal string Figure { get; }

    internal string ScoreTable { get; }

    internal ErrorSign Sign { get; init; }

    /// <summary>The training values in the printed clusters.</summary>
    internal Partition Partition => field ??= new(Clusters, Fit.Parents[^1].Signal.Over(Stock.Training).Values);

    internal IReadOnlyList<Lag> Kept => FirstStage?.Fit.Parents ?? [];

    private IEnumerable<Lag> Candidates => Fit.Table.Candidates.Where(lag => lag.Signal.Equals(Fit.Parents[^1].Signal));

    /// <summary>Parents as the ledger writes them: "r5 r7 u2".</summary>
    internal static string Text(IEnumerable<Lag> parents)
    {
        var inOrder = parents.OrderBy(lag => lag.Signal.Symbol, StringComparer.Ordinal).ThenBy(lag => lag.Steps);
        return string.Join(' ', inOrder.Select(lag => Invariant($"{lag.Signal}{lag.Steps}")).DefaultIfEmpty("none"));
    }

    /// <summary>Its printed score on December 2008.</summary>
    internal Claim Claim(Score score) => ClaimFile.Find(Paper, ScoreTable, Label, score.Column);

    /// <summary>One column of its table of clusters.</summary>
    internal double[] Column(string name) =>
        [.. ClaimFile.Of(Paper).Where(claim => claim.Exhibit == Table && claim.Column == name).Select(claim => claim.Number!.Value)];

    /// <summary>What K2 picks for this stage on the printed clusters.</summary>
    internal IReadOnlyList<Lag> K2Parents(K2Variant variant) => K2Search.Parents(variant, Kept, Candidates, Fit.Table.K2Score);

    /// <summary>The same network with the clusters of each stage altered.</summary>
    internal BayesianNetworkFit Refit(Func<Clusters, Clusters> alter)
    {
        var first = FirstStage?.Refit(alter);
        var signal = first?.Errors(Sign) ?? Signal.Return;
        var table = first?.Table.With(signal, alter(Clusters), maxLag) ?? new LagTable(Stock.Training, alter(Clusters), maxLag);
        var lags = parents.Select(name => new Lag(name[0] == 'r' ? Signal.Return : signal, Steps(name)));
        return table.Fit(lags, new(Inference.NaiveBayes)).Named(Label);
    }

    private static int Steps(string parent) => int.Parse(parent.AsSpan(1), CultureInfo.InvariantCulture);
}
