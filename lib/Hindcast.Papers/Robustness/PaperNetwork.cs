using Hindcast.Evaluation;
using Hindcast.Networks;
using Hindcast.Papers.ErrorNodes;
using Hindcast.Papers.NetworkStudies;
using Hindcast.Papers.NikkeiBn;
using Hindcast.Papers.OutOfSample;
using Hindcast.Series;

namespace Hindcast.Papers.Robustness;

/// <summary>One of the eight networks of the papers, as printed and as described, with its rival.</summary>
/// <param name="Row">The stock, as the claims files name it.</param>
/// <param name="Model">The network, as the later years name it.</param>
/// <param name="Printed">The network with its printed clusters and parents.</param>
/// <param name="Described">Fits the network as the text describes it.</param>
/// <param name="Ar">AR at its printed order.</param>
internal sealed record PaperNetwork(string Row, string Model, PrintedNetwork Printed, Func<BayesianNetworkFit> Described, IForecaster Ar)
{
    public string Name => NameOf(Row, Model);

    public Stock Stock => Printed.Stock;

    /// <summary>The quarter after training, if its paper tests on that too.</summary>
    public Period? LaterTest { get; init; }

    public static string NameOf(string row, string model) => $"{row}: {model}";

    public static PaperNetwork[] Of(NikkeiBnStudy first, ErrorNodesStudy later) =>
        [.. Of(first.Nikkei), .. Of(first.Toyota), .. Of(later.Nikkei), .. Of(later.Toyota)];

    public Backtest ReplayAr(Period period) => Ar.Fit(Stock.Training).Replay(Stock.History, period);

    private static PaperNetwork[] Of(NikkeiBnExample example)
    {
        var ar = PaperTrials.Baseline(Paper.NikkeiBn, example.Row, "AR");
        return
        [
            new(example.Row, PaperTrials.Uniform, example.PrintedUniform, () => example.Uniform, ar),
            new(example.Row, PaperTrials.Ward, example.PrintedWard, () => example.Ward, ar),
        ];
    }

    private static PaperNetwork[] Of(ErrorNodesExample example)
    {
        string row = example.Names.Row;
        var ar = PaperTrials.Baseline(Paper.ErrorNodesJa, row, "AR");
        return
        [
            new(row, PaperTrials.ReturnsOnly, example.PrintedFirst, () => example.First.Best.Fit, ar) { LaterTest = example.LaterTest },
            new(row, PaperTrials.WithErrors, example.PrintedSecond, () => example.Second.Best.Fit, ar) { LaterTest = example.LaterTest },
        ];
    }
}
