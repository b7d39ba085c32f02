using Hindcast.Evaluation;

namespace Hindcast.Papers.Robustness;

/// <summary>A model, its rival, and the score that decides between them.</summary>
internal sealed record Pairing(string Model, string Rival, Measure Measure);

/// <summary>One pairing on many markets. They move together, so they are judged as one series of dates, never as many trials.</summary>
/// <param name="Pairing">What is compared.</param>
/// <param name="Gain">The pooled gain.</param>
/// <param name="MarketGains">Each market's own gain, which is a description and no test.</param>
internal sealed record PooledGain(Pairing Pairing, Gain Gain, IReadOnlyList<double> MarketGains)
{
    public string Won => CountWon(MarketGains);

    public static string CountWon(IReadOnlyList<double> gains) => Invariant($"{gains.Count(gain => gain > 0)} of {gains.Count}");

    /// <summary>Pools each pairing over the markets that have it, and judges them all together.</summary>
    public static PooledGain[] Judge(IEnumerable<(Pairing Pairing, Comparison Losses)> ofEachMarket, Referee referee)
    {
        var pairings = ofEachMarket.GroupBy(each => each.Pairing, each => each.Losses).ToArray();
        var judgements = referee.Judge(InParallel.Map(pairings, markets => Comparison.Pool(markets)));
        return [.. pairings.Zip(judgements, Of)];
    }

    private static PooledGain Of(IGrouping<Pairing, Comparison> markets, Judgement judgement)
    {
        var measure = markets.Key.Measure;
        return new(markets.Key, new(measure, judgement), [.. markets.Select(market => measure.GainOf(market.Skill))]);
    }
}
