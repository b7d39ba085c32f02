using System.ComponentModel;
using Hindcast.Clustering;
using Hindcast.Display;
using Hindcast.Evaluation;
using Hindcast.Networks;
using Hindcast.Series;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Hindcast.Papers.NetworkStudies;

/// <summary>Figures and tables that the network papers share.</summary>
public static class NetworkExhibits
{
    /// <summary>How often each return occurs, beside the normal distribution with the same mean and variance.</summary>
    public static Figure AgainstNormal(string title, TimeSeries returns)
    {
        const double Bin = 0.25;
        var (mean, deviation) = returns.Values.MeanStandardDeviation();
        double[] grid = [.. Enumerable.Range(-100, 201).Select(step => mean + step * deviation / 20)];
        int extreme = returns.Values.Count(value => Math.Abs(value - mean) > 4 * deviation);
        double expected = returns.Count * 2 * Normal.CDF(0, 1, -4);
        return new Figure(title, "Return, %", Invariant($"Days per bin of {Bin}"))
        {
            XRange = (grid[0], grid[^1]),
            Height = 320,
            Caption = Invariant($"{extreme} returns lie beyond four standard deviations, ")
                + Invariant($"where the normal distribution expects {expected:F1}. The axis ends at five."),
        }
            .Histogram(returns.Name, returns.Values, Bin)
            .Line("Normal", grid, grid.Select(value => returns.Count * Bin * Normal.PDF(mean, deviation, value)), Stroke.Reference);
    }

    /// <summary>The returns in bins of 1%, beside the size of each network's clusters, drawn at their centres.</summary>
    public static Figure Digitised(string title, TimeSeries returns, IEnumerable<BayesianNetworkFit> networks)
    {
        var figure = new Figure(title, "Return, %", "Days") { XRange = (-8, 8), Height = 320 }
            .Histogram($"{returns.Name}, bins of 1%", returns.Values, binWidth: 1);
        foreach (var network in networks)
        {
            var sizes = network.Clusters.Sizes(returns.Values).Select(size => (double)size);
            figure = figure.Line(network.Name, network.Clusters.Centres, sizes, Stroke.Marked);
        }

        return figure;
    }

    /// <summary>The test scores against the number of clusters.</summary>
    public static Figure ScoresByCount(string title, IReadOnlyList<(int Count, Backtest Result)> results)
    {
        var counts = results.Select(one => Invariant($"{one.Count}"));
        return Score.All.Aggregate(
            new Figure(title, "Clusters, L", "Error of returns in %, or CC") { Height = 320 },
            (figure, score) => figure.Line(score.Column, counts, results.Select(one => score.Of(one.Result)), Stroke.Marked));
    }

    /// <summary>The printed graph above the one that the described method finds; for a series of your own, only the latter.</summary>
    public static Diagram Graphs(string title, PrintedNetwork printed, BayesianNetworkFit found)
    {
        if (printed.Stock.IsOwn)
        {
            return Diagram.Family(title, "r(t)", found.Parents.Select(parent => $"{parent}"));
        }

        int widest = Math.Max(4, Math.Max(printed.Fit.Parents.Count, found.Parents.Count));
        Diagram Family(Diagram diagram, string label, IReadOnlyList<Lag> parents, int top)
        {
            diagram = diagram.Box(label, -1, top + 0.5, Tone.Muted)
                .Box("r(t)", (widest - 1) / 2.0, top + 1, Tone.Bad)
                .Box(" ", widest - 1, top + 1, Tone.Muted);
            double left = (widest - parents.Count) / 2.0;
            foreach (var (position, parent) in parents.Index())
            {
                var tone = parent.Signal.Equals(Signal.Return) ? Tone.Fair : Tone.Good;
                diagram = diagram.Box($"{parent}", left + position, top, tone).Arrow($"{parent}", "r(t)");
            }

            return diagram;
        }

        var empty = new Diagram(title) { Height = 330, MinWidth = 68 * (widest + 1) };
        return Family(Family(empty, "Printed", printed.Fit.Parents, 0), "Described", found.Parents, 2);
    }

    /// <summary>What K2 picks on each network's printed clusters, and how the printed parents score.</summary>
    public static Table K2Choices(IEnumerable<PrintedNetwork> networks)
    {
        static double Gain(PrintedNetwork network, IEnumerable<Lag> parents) => network.Fit.Table.K2Score(parents) - network.Fit.Table.K2Score([]);
        return Table.Of(
            "K2 on the printed clusters",
            networks,
            ("Network", network => $"{network.Stock.Name} {network.Label}"),
            ("Printed parents", network => PrintedNetwork.Text(network.Fit.Parents)),
            ("Their gain", network => Gain(network, network.Fit.Parents)),
            ("One-pass K2", network => PrintedNetwork.Text(network.K2Parents(K2Variant.OnePass))),
            ("Its gain", network => Gain(network, network.K2Parents(K2Variant.OnePass))),
            ("Greedy K2", network => PrintedNetwork.Text(network.K2Parents(K2Variant.Greedy)))) with
        { Decimals = 1, Caption = "A gain is the log K2 metric less that of the network with no parents. K2 keeps a parent only if the metric rises." };
    }

    /// <summary>Each printed network's RMSE on the test month under both ways of inference.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Table Inferences(IEnumerable<PrintedNetwork> networks)
    {
        static double Rmse(PrintedNetwork network, Inference inference) =>
            network.Fit.Table.Fit(network.Fit.Parents, new(inference)).Replay(network.Stock.History, network.Stock.Test).Rmse;
        return Table.Of(
            "RMSE on the test month from the printed clusters and parents",
            networks,
            ("Network", network => $"{network.Stock.Name} {network.Label}"),
            ("Printed", network => network.PrintedRmse),
            ("Naive Bayes", network => Rmse(network, Inference.NaiveBayes)),
            ("Full table", network => Rmse(network, Inference.FullTable)));
    }

    /// <summary>Each cluster's ends, size and centre.</summary>
    public static Table Describe(string title, Clusters clusters, IReadOnlyList<double> values) => Table.Of(
        title,
        clusters.Sizes(values).Index(),
        ("Cluster", state => Invariant($"C{state.Index + 1}")),
        ("Above, %", state => state.Index > 0 ? clusters.Edges[state.Index - 1] : null),
        ("Up to, %", state => state.Index < clusters.Edges.Count ? clusters.Edges[state.Index] : null),
        ("Days", state => state.Item),
        ("Centre, %", state => clusters.Centres[state.Index])) with
    { Decimals = 2, MostRows = 50 };
}
