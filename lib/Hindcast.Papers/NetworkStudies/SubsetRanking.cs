using Hindcast.Baselines;
using Hindcast.Display;
using Hindcast.Evaluation;
using Hindcast.Networks;
using Hindcast.Series;

namespace Hindcast.Papers.NetworkStudies;

/// <summary>Every subset of lags 1 to 10 on a network's printed clusters, scored on a test window. Picking from it looks ahead.</summary>
public sealed class SubsetRanking
{
    private readonly PrintedNetwork network;
    private readonly Period period;

    /// <summary>Scores the subsets by RMSE on a period.</summary>
    public SubsetRanking(PrintedNetwork network, Period period)
    {
        this.network = network;
        this.period = period;
        Scores = network.Subsets.On(network.Stock.History, period);
        Printed = ScoreOf(network.Fit.Parents.Where(lag => lag.Steps <= 10));
        K2 = ScoreOf(network.K2Parents(K2Variant.OnePass));
        NoChange = new NoChange().Replay(network.Stock.History, period).Rmse;
    }

    /// <summary>Every subset, in the order of <see cref="SubsetSearch"/>.</summary>
    public IReadOnlyList<SubsetScore> Scores { get; }

    /// <summary>The printed parents, less any lag beyond 10.</summary>
    public SubsetScore Printed { get; }

    /// <summary>The parents that one-pass K2 picks.</summary>
    public SubsetScore K2 { get; }

    /// <summary>The RMSE of forecasting no change.</summary>
    public double NoChange { get; }

    /// <summary>The subset with the lowest RMSE.</summary>
    public SubsetScore Best => Scores.MinBy(score => score.Loss)!;

    /// <summary>For each network, where its printed parents and K2's rank on the test month.</summary>
    public static Table Ranks(IEnumerable<PrintedNetwork> networks) => Table.Of(
        "Rank by RMSE on the test month, among all subsets of the first ten lags",
        networks.Select(network => new SubsetRanking(network, network.Stock.Test)),
        ("Network", ranking => $"{ranking.network.Stock.Name} {ranking.network.Label}"),
        ("Printed lags up to 10", ranking => PrintedNetwork.Text(ranking.Printed.Parents.Except(ranking.network.Kept))),
        ("RMSE", ranking => ranking.Printed.Loss),
        ("Rank", ranking => ranking.RankOf(ranking.Printed)),
        ("RMSE of K2's set", ranking => ranking.K2.Loss),
        ("Its rank", ranking => ranking.RankOf(ranking.K2)),
        ("Lowest RMSE", ranking => ranking.Best.Loss),
        ("No change", ranking => ranking.NoChange));

    /// <summary>One more than the number of subsets with a lower RMSE.</summary>
    public int RankOf(SubsetScore score) => 1 + Scores.Count(other => other.Loss < score.Loss - 1e-9);

    /// <summary>The spread of the subsets' RMSE, with the printed set, K2's set, a rival and no change marked.</summary>
    public Figure Histogram(IFittedForecaster rival) =>
        new Figure($"{network.Stock.Name} {network.Label}: RMSE of every subset of lags, {period}", "RMSE of returns, %", "Subsets")
            .Histogram("Subsets", Scores.Select(score => score.Loss), binWidth: 0.05)
            .MarkX("Printed set", Printed.Loss).MarkX("K2's set", K2.Loss)
            .MarkX(rival.Name, rival.Replay(network.Stock.History, period).Rmse).MarkX("No change", NoChange);

    /// <summary>The correlation between the subsets' RMSE here and in another window.</summary>
    public double CorrelationWith(SubsetRanking later) =>
        MathNet.Numerics.Statistics.Correlation.Pearson(Scores.Select(score => score.Loss), later.Scores.Select(score => score.Loss));

    /// <summary>Each subset's RMSE here against its RMSE in another window.</summary>
    public Figure Against(SubsetRanking later) =>
        new Figure($"{network.Stock.Name}: does a good subset stay good?", $"RMSE, {period}, %", $"RMSE, {later.period}, %")
        {
            Caption = Invariant($"The correlation is {CorrelationWith(later):F2}. ")
                + Invariant($"In the later window {later.Scores.Count(score => score.Loss < later.NoChange)} of {Scores.Count} subsets beat no change."),
            Height = 420,
        }
            .Points("Subsets", Scores.Select(score => score.Loss), later.Scores.Select(score => score.Loss), Stroke.Faint)
            .Points("Printed set", [Printed.Loss], [later.Printed.Loss])
            .Points("K2's set", [K2.Loss], [later.K2.Loss])
            .Points("No change", [NoChange], [later.NoChange]);

    private SubsetScore ScoreOf(IEnumerable<Lag> parents)
    {
        var fit = network.Fit.Table.Fit(parents, network.Fit.Rule);
        return new(fit.Parents, fit.Replay(network.Stock.History, period).Rmse);
    }
}
