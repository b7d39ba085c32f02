using Hindcast.Evaluation;
using Hindcast.Papers.OutOfSample;
using Hindcast.Series;

namespace Hindcast.Papers.Robustness;

/// <summary>Some models walked through one market. Only their losses are kept, so forty markets fit in little memory.</summary>
/// <param name="Results">Each pairing of which both models could be run.</param>
/// <param name="Failures">Why any model could not.</param>
internal sealed record MarketWalk(
    IReadOnlyList<(Pairing Pairing, Comparison Losses)> Results,
    IReadOnlyList<(string Model, string Market, string Reason)> Failures)
{
    /// <summary>The models that ran, though some of their fits failed.</summary>
    public IReadOnlyList<(string Model, string Market, string Reason)> Lapses { get; private init; } = [];

    public static MarketWalk Of(History market, Period days, IEnumerable<Walker> walkers, IEnumerable<Pairing> pairings)
    {
        var attempts = walkers.Select(walker => walker.Attempt(market, days)).ToArray();
        var forecasts = attempts.SelectMany(attempt => attempt.Entrant?.Readings ?? []).ToDictionary(result => result.Name);
        Dictionary<(string, Measure), TimeSeries> known = [];
        TimeSeries LossesOf(string model, Measure measure) =>
            known[(model, measure)] = known.GetValueOrDefault((model, measure)) ?? measure.Losses(forecasts[model]);

        var results =
            from pairing in pairings
            where forecasts.ContainsKey(pairing.Model) && forecasts.ContainsKey(pairing.Rival)
            select (pairing, LossesOf(pairing.Model, pairing.Measure).Against(LossesOf(pairing.Rival, pairing.Measure)));
        var failures =
            from attempt in attempts
            where attempt.Run.Failure is not null
            select (attempt.Run.Name, market.Name, attempt.Run.Failure!);
        var lapses =
            from attempt in attempts
            let lapse = attempt.Run.Backtest?.Lapses()
            where lapse is not null
            select (attempt.Run.Name, market.Name, lapse);
        return new([.. results], [.. failures]) { Lapses = [.. lapses] };
    }

    /// <summary>One sentence for each model that failed, however many markets it failed on.</summary>
    public static IEnumerable<string> InWords(string opening, IEnumerable<(string Model, string Market, string Reason)> failures) =>
        from failure in failures
        group failure by failure.Model into model
        let markets = model.Count() <= 3 ? string.Join(", ", model.Select(each => each.Market)) : Invariant($"{model.Count()} markets")
        select $"{opening} {markets}: {model.First().Reason}";
}
