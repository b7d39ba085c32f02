using Hindcast.Baselines;
using Hindcast.Evaluation;
using Hindcast.Networks;
using Hindcast.Papers.OutOfSample;
using Hindcast.Series;

namespace Hindcast.Papers.Robustness;

/// <summary>How small a gain the pooled walks could find: the markets are stripped of all that could be forecast, and given a known dependence.</summary>
/// <param name="Slope">The weight of the earlier return.</param>
/// <param name="Gains">In the order of <see cref="Models"/>, each against no change.</param>
internal sealed record PlantedSignal(double Slope, IReadOnlyList<PooledGain> Gains)
{
    public const string TrueRule = "True rule";
    public const string Network = "Network";

    public static IReadOnlyList<string> Models { get; } = [TrueRule, Walker.ByMean(Network), Network];

    public static PlantedSignal[] Of(IReadOnlyList<History> markets, RobustnessSettings settings)
    {
        var protocol = settings.Protocol;
        var signs = SignsByDate(markets, protocol.Seed);
        Pairing[] pairings = [.. Models.Select(model => new Pairing(model, MarketWalks.NoChange, Measure.SquaredError))];
        var jobs = from slope in settings.PlantedSlopes from market in markets select (Slope: slope, Market: market);
        var walks = InParallel.Map("Planted signal", jobs, job =>
        {
            var planted = Plant(job.Market, signs, job.Slope, protocol.PlantedLag);
            return (job.Slope, MarketWalk.Of(planted, settings.Walked, Walkers(job.Slope, settings), pairings).Results);
        });
        var bySlope = walks.GroupBy(walk => walk.Slope, walk => walk.Results);
        return InParallel.Map(bySlope, slope => new PlantedSignal(slope.Key, PooledGain.Judge(slope.SelectMany(results => results), protocol.Referee)));
    }

    /// <summary>One sign for each date in all markets keeps their storms and their co-movement.</summary>
    internal static Dictionary<DateOnly, int> SignsByDate(IEnumerable<History> markets, int seed)
    {
        var random = Seeds.Generator(seed, stream: 2);
        return markets.SelectMany(market => market.Prices.Dates).Distinct().Order().ToDictionary(date => date, _ => (2 * random.Next(2)) - 1);
    }

    internal static History Plant(History market, Dictionary<DateOnly, int> signs, double slope, int lag)
    {
        var flipped = market.Returns.Dates.Zip(market.Returns.Values, (date, value) => signs[date] * value);
        return new(new(market.Name, market.Prices.Dates, Controls.PricesWithDependence(flipped, slope, lag)));
    }

    private static Walker[] Walkers(double slope, RobustnessSettings settings)
    {
        var protocol = settings.Protocol;
        var rule = Forecaster.FromRule(TrueRule, past => slope * past.ReturnOn(past.Count - protocol.PlantedLag));
        BayesianNetwork network = new() { ClusterCounts = [settings.Clusters], MaxLag = settings.MaxLag };
        return
        [
            new(Role.Control, MarketWalks.NoChange, WalkForward.Fixed, new NoChange().Fit),
            new(Role.Control, TrueRule, WalkForward.Fixed, rule.Fit),
            new Walker(Role.Control, Network, protocol.Expanding, network.Fit).AsNetwork(protocol),
        ];
    }
}
