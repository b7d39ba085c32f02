using System.ComponentModel;
using Hindcast.Clustering;
using Hindcast.Display;
using Hindcast.Evaluation;
using Hindcast.Series;
using MathNet.Numerics.Statistics;

namespace Hindcast.Papers.NetworkStudies;

/// <summary>A printed network forecast again and again, with each edge moved at random by a little. Edges at zero and the centres stay.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class EdgeNudges
{
    /// <summary>Moves each edge uniformly by up to <paramref name="width"/> either way, in each trial.</summary>
    public EdgeNudges(PrintedNetwork network, Period period, double width, int trials, int seed)
    {
        Width = Require.Between(width, 0, 0.2);
        Trials = InParallel.Map(Enumerable.Range(0, Require.AtLeast(trials, 1)), trial =>
        {
            var random = Seeds.Generator(seed, trial);
            double Nudge(double edge) => edge is 0 or Clusters.JustBelowZero ? edge : edge + width * (2 * random.NextDouble() - 1);
            return network.Refit(clusters => new(clusters.Edges.Select(Nudge), clusters.Centres)).Replay(network.Stock.History, period);
        });
    }

    /// <summary>The most that an edge moves.</summary>
    public double Width { get; }

    /// <summary>The forecasts of each trial.</summary>
    public IReadOnlyList<Backtest> Trials { get; }

    /// <summary>The median and the range of the test RMSE for each network and width, as a percentage of the printed RMSE.</summary>
    public static Figure Spread(string title, IEnumerable<PrintedNetwork> networks, IEnumerable<double> widths, int trials, int seed)
    {
        var figure = new Figure(title, "Test RMSE, % of the printed one", "") { Caption = Invariant($"The median and the whole range of {trials} trials."), MinWidth = 480 };
        var rows = (from network in networks from width in widths select (network, width)).ToArray();
        return rows.Aggregate(figure with { Height = 110 + 24 * rows.Length }, (drawn, row) =>
        {
            var (network, width) = row;
            double[] shares = [.. new EdgeNudges(network, network.Stock.Test, width, trials, seed).Trials.Select(trial => 100 * trial.Rmse / network.PrintedRmse)];
            return drawn.Intervals(Invariant($"Edges ±{width}"), [(Invariant($"{network.Stock.Name} {network.Label} ±{width}"), shares.Median(), shares.Min(), shares.Max())]);
        }).MarkX("Printed", 100.0);
    }
}
