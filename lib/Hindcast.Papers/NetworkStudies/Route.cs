using Hindcast.Clustering;
using Hindcast.Display;
using Hindcast.Evaluation;
using Hindcast.Networks;

namespace Hindcast.Papers.NetworkStudies;

/// <summary>The way from a described network to its printed scores, one change at a time. Each step keeps the changes before it.</summary>
/// <param name="printed">The printed network.</param>
/// <param name="steps">Found with the printed numbers in view, so they explain and earn no verdict.</param>
internal sealed class Route(PrintedNetwork printed, IReadOnlyList<Route.Step> steps)
{
    public static ForecastRule NaiveBayes { get; } = new(Inference.NaiveBayes);

    public PrintedNetwork Printed => printed;

    public IReadOnlyList<Step> Steps => steps;

    public static Clusters WithThreeDecimals(Clusters clusters) => new(clusters.Edges, clusters.Centres.Select(centre => Math.Round(centre, 3)));

    public IEnumerable<Explanation> Explain(Score score) =>
        from step in steps
        where step.Cause is not null
        select step.Run.Backtest is { } result
            ? Explanation.ByValue(step.Cause.GetValueOrDefault(), step.How, score.Of(result))
            : Explanation.Tried(step.Run.Failure!);

    public Table ToTable()
    {
        Claim[] claims = [.. Score.All.Select(score => printed.Claim(score))];
        double bestBaseline = ClaimFile.Of(printed.Paper)
            .Where(claim => claim.Exhibit == printed.ScoreTable && claim.Kind == ClaimKind.Rmse && !claim.Row.StartsWith("BN", StringComparison.Ordinal))
            .Min(claim => claim.Number!.Value);
        Cell Gain(double rmse) => Cell.Number(100 * (1 - (rmse / bestBaseline)), 1);
        object?[] Row(Step step) => step.Run.Backtest is { } result
            ? [step.Change, .. Score.All.Zip(claims, (score, claim) => Marked(score.Of(result), claim)), Gain(result.Rmse)]
            : [step.Change, .. new object?[claims.Length + 1]];

        return new(
            $"{printed.Stock.Name}, {printed.Label}: from the described scores to the printed ones",
            ["Change", .. Score.All.Select(score => score.Column), "Gain, %"],
            [.. steps.Select(Row), ["Printed", .. claims.Select(claim => claim.Number), Gain(printed.PrintedRmse)]])
        {
            Caption = "Each row keeps the changes above it. = marks a value that is exact to the printed digits. "
                + "The gain is in RMSE, over the best printed baseline.",
            Cautions = [.. steps.Select(step => step.Run.Failure).OfType<string>().Distinct()],
        };
    }

    public static Cell Marked(double value, Claim claim)
    {
        var cell = Cell.Number(value, claim.Decimals);
        return claim.IsExactly(value) ? cell with { Text = $"= {cell.Text}", Tone = Tone.Good } : cell;
    }

    /// <summary>One change, and the forecasts after it.</summary>
    internal sealed class Step(string change, Func<Backtest> forecast)
    {
        private readonly Once<ModelRun> run = new(() => ModelRun.Attempt("Not tried", forecast));

        public Step(Stock stock, string change, Func<BayesianNetworkFit> fit) : this(change, () => fit().Replay(stock.History, stock.Test))
        {
        }

        public string Change => change;

        public ModelRun Run => run.Value;

        /// <summary>Set if the step is offered to the ledger as a cause.</summary>
        public Cause? Cause { get; init; }

        /// <summary>All the changes so far, for the ledger's note.</summary>
        public string How { get; init; } = "";
    }
}
