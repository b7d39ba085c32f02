using Hindcast.Baselines;
using Hindcast.Display;
using Hindcast.Evaluation;
using Hindcast.Networks;
using Hindcast.Papers.NetworkStudies;
using Hindcast.Series;

namespace Hindcast.Papers.ErrorNodes;

/// <summary>
/// The search of all subsets on the test month, run on returns whose signs are tossed. Their sizes are real, so volatility
/// clusters as it did and no change scores as it did, but no direction can be forecast.
/// </summary>
public sealed class Placebo
{
    private readonly PrintedNetwork network;

    /// <summary>Runs the search on the printed clusters of a returns-only network, once for each trial.</summary>
    public Placebo(PrintedNetwork network, int trials, int seed)
    {
        Require.That(network.FirstStage is null, "The placebo takes a returns-only network.");
        this.network = network;
        var stock = network.Stock;
        var history = stock.History[..(stock.History.Prices.CountBefore(new[] { stock.Test.To, stock.Training.Prices.Period.To }.Max()) + 1)];
        NoChange = new NoChange().Replay(history, stock.Test).Rmse;
        BestRmse = InParallel.Map("Placebo trials", Enumerable.Range(0, Require.AtLeast(trials, 1, "The number of placebo trials")), trial =>
        {
            var tossed = Tossed(history, Seeds.Generator(seed, trial));
            var table = new LagTable(tossed.During(stock.Training.Prices.Period), network.Clusters, maxLag: 10);
            return new SubsetSearch(table, network.Fit.Rule).On(tossed, stock.Test).Min(score => score.Loss);
        });
    }

    /// <summary>The lowest RMSE of each trial.</summary>
    public IReadOnlyList<double> BestRmse { get; }

    /// <summary>The RMSE of no change, which is the same in every trial.</summary>
    public double NoChange { get; }

    /// <summary>The share of trials whose best subset has an RMSE below a value.</summary>
    public double ShareBelow(double rmse) => (double)BestRmse.Count(best => best < rmse) / BestRmse.Count;

    /// <summary>The spread of the trials, with the printed RMSE and no change marked.</summary>
    public Figure Histogram()
    {
        string title = $"{network.Stock.Name} with random signs: the best subset on the test month";
        string caption = Invariant($"Of {BestRmse.Count} trials, {100 * ShareBelow(NoChange):F1}% beat no change ")
            + Invariant($"and {100 * ShareBelow(network.PrintedRmse):F1}% beat the printed RMSE.");
        return new Figure(title, "Lowest RMSE of returns, %", "Trials") { Height = 320, Caption = caption }
            .Histogram("Trials", BestRmse, binWidth: 0.04)
            .MarkX("Printed", network.PrintedRmse)
            .MarkX("No change", NoChange);
    }

    private static History Tossed(History history, Random random)
    {
        List<double> prices = [history.Prices[0]];
        foreach (double value in history.Returns.AsSpan())
        {
            prices.Add(LogReturn.Apply(prices[^1], random.Next(2) == 0 ? value : -value));
        }

        return new(new TimeSeries(history.Name, history.Prices.Dates, prices));
    }
}
