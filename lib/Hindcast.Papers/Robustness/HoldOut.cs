using Hindcast.Evaluation;
using Hindcast.Networks;

namespace Hindcast.Papers.Robustness;

/// <summary>One network's gain in RMSE over AR on its paper's test month, with and without that month in training.</summary>
/// <param name="Name">The stock and the network.</param>
/// <param name="IsPrinted">Whether its clusters and parents are the printed ones.</param>
/// <param name="Inside">With the test month in training, as in the paper.</param>
/// <param name="HeldOut">With training ended before it.</param>
internal sealed record HoldOut(string Name, bool IsPrinted, Gain Inside, Gain HeldOut)
{
    /// <summary>Each gain is judged alone: the question is what one such month can show.</summary>
    public static HoldOut[] Of(IEnumerable<PaperNetwork> inside, IEnumerable<PaperNetwork> heldOut, Referee referee)
    {
        var pairs = InParallel.Map(inside.Zip(heldOut), HoldOut[] (pair) =>
        {
            var (paper, blind) = pair;
            return
            [
                new(paper.Name, IsPrinted: true, Score(paper, paper.Printed.Fit, referee), Score(blind, blind.Printed.Fit, referee)),
                new(paper.Name, IsPrinted: false, Score(paper, paper.Described(), referee), Score(blind, blind.Described(), referee)),
            ];
        });
        return [.. pairs.SelectMany(pair => pair).OrderByDescending(row => row.IsPrinted)];
    }

    private static Gain Score(PaperNetwork network, BayesianNetworkFit fit, Referee referee)
    {
        var forecasts = fit.Replay(network.Stock.History, network.Stock.Test);
        var comparison = Measure.Rmse.Compare(forecasts, network.ReplayAr(network.Stock.Test));
        return new(Measure.Rmse, referee.Judge(comparison));
    }
}
