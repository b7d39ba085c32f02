using Hindcast.Baselines;
using Hindcast.Clustering;
using Hindcast.Evaluation;
using Hindcast.Networks;
using Hindcast.Series;

namespace Hindcast.Papers.Robustness;

/// <summary>On one market, a network whose parents K2 finds and one whose parents are picked on the test month, each against AR.</summary>
/// <param name="Market">The market's name.</param>
/// <param name="Results">In the order of <see cref="Pairings"/>.</param>
internal sealed record PickedParents(string Market, IReadOnlyList<Comparison> Results)
{
    public static Pairing K2Month { get; } = new("K2, test month", "AR", Measure.Rmse);

    public static Pairing K2Quarter { get; } = new("K2, next quarter", "AR", Measure.Rmse);

    public static Pairing PickedMonth { get; } = new("Picked, test month", "AR", Measure.Rmse);

    public static Pairing PickedQuarter { get; } = new("Picked, next quarter", "AR", Measure.Rmse);

    public static IReadOnlyList<Pairing> Pairings { get; } = [K2Month, K2Quarter, PickedMonth, PickedQuarter];

    public IEnumerable<(Pairing Pairing, Comparison Losses)> Paired => Pairings.Zip(Results);

    public static PickedParents Of(History market, RobustnessSettings settings)
    {
        var training = market.During(settings.MarketTraining);
        var clusters = new WardClustering().Fit(training.Returns.Values, settings.Clusters);
        LagTable table = new(training, clusters, settings.MaxLag);
        ForecastRule rule = new(Inference.NaiveBayes);
        var byK2 = table.Fit(table.FindParents(K2Variant.OnePass), rule);

        // This looks at the answers, which is the point of the experiment.
        var best = new SubsetSearch(table, rule).On(market, settings.PickedOn).MinBy(subset => subset.Loss)!;
        var picked = table.Fit(best.Parents, rule);

        var ar = OrderSearch.Ar(settings.MaxOrder).Fit(training);
        var results =
            from network in new[] { byK2, picked }
            from days in new[] { settings.PickedOn, settings.NextQuarter }
            select Measure.Rmse.Compare(network.Replay(market, days), ar.Replay(market, days));
        return new(market.Name, [.. results]);
    }

    public double GainOf(Pairing pairing) => pairing.Measure.GainOf(Paired.Single(each => each.Pairing == pairing).Losses.Skill);
}
