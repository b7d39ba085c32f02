using Hindcast.Evaluation;
using Hindcast.Series;

namespace Hindcast.Papers.YourData;

/// <summary>
/// The tournaments of several markets with the same models, pooled by date as <see cref="Comparison.Pool"/> does.
/// It keeps only their losses, so that each tournament's forecasts can be let go.
/// </summary>
internal sealed class League(IReadOnlyList<string> models, Referee referee)
{
    private readonly List<Result>[] results = [.. models.Select(_ => new List<Result>())];
    private bool cautionedGain;

    public int Markets { get; private set; }

    public void Add(Tournament tournament)
    {
        Markets++;
        cautionedGain |= tournament.Cautions.Count > 0 && tournament.Standings.Any(each => each.Outcome == Outcome.Better);
        foreach (var (ofModel, standing) in results.Zip(tournament.Standings).Where(each => each.Second.Backtest is not null))
        {
            ofModel.Add(new(standing.Outcome, Losses.Of(standing.AgainstNoChange!), Losses.Of(standing.AgainstDrift!)));
        }
    }

    public LeagueTable Judge()
    {
        var againstNoChange = Judge(result => result.AgainstNoChange);
        var againstDrift = Judge(result => result.AgainstDrift);

        // Losses over other markets cannot be ranked together.
        int[] everywhere = [.. Enumerable.Range(0, models.Count).Where(i => results[i].Count == Markets && againstNoChange[i] is not null)];
        var set = referee.ConfidenceSet([.. everywhere.Select(i => againstNoChange[i]!.Comparison.ModelLosses)]);
        PooledStanding[] standings =
        [
            .. models.Select((model, i) => new PooledStanding(model, [.. results[i].Select(result => result.Outcome)])
            {
                AgainstNoChange = againstNoChange[i],
                AgainstDrift = againstDrift[i],
                InConfidenceSet = everywhere.Contains(i) ? set?.Contains(Array.IndexOf(everywhere, i)) : null,
            }),
        ];
        int dates = results.SelectMany(ofModel => ofModel).Select(result => result.AgainstNoChange.Rival).Distinct()
            .SelectMany(losses => losses.Dates).Distinct().Count();
        var rows = standings.Select(each => new Upshot.Row(each.Model, each.Outcome, each.BeyondDrift));
        return new(Markets, standings, Upshot.Of([.. rows], dates, cautionedGain));
    }

    private Judgement?[] Judge(Func<Result, Losses> against)
    {
        var pooled = InParallel.Map(results, ofModel => Pool(ofModel.Select(against)));
        var judged = new Queue<Judgement>(referee.Judge(pooled.OfType<Comparison>()));
        return [.. pooled.Select(comparison => comparison is null ? null : judged.Dequeue())];
    }

    private static Comparison? Pool(IEnumerable<Losses> markets)
    {
        Comparison[] scalable = [.. markets.Where(each => each.CanBePooled).Select(each => new Comparison(each.Model, each.Rival))];
        return scalable.Length > 0 ? Comparison.Pool(scalable) : null;
    }

    private sealed record Result(Outcome Outcome, Losses AgainstNoChange, Losses AgainstDrift);

    private sealed record Losses(TimeSeries Model, TimeSeries Rival, bool CanBePooled)
    {
        // A difference of rounding size must not grow into a gain when its market is scaled.
        public static Losses Of(Judgement judged)
        {
            var comparison = judged.Comparison;
            var model = judged.Outcome == Outcome.Same ? comparison.RivalLosses : comparison.ModelLosses;
            return new(model, comparison.RivalLosses, comparison.CanBePooled);
        }
    }
}

/// <summary>What a <see cref="League"/> finds.</summary>
internal sealed record LeagueTable(int Markets, IReadOnlyList<PooledStanding> Standings, string Conclusion);

/// <summary>How one model did across the markets.</summary>
/// <param name="Model">Its name in the league.</param>
/// <param name="ByMarket">Its verdict against no change in each market on which it ran.</param>
internal sealed record PooledStanding(string Model, IReadOnlyList<Outcome> ByMarket)
{
    public Judgement? AgainstNoChange { get; init; }

    public Judgement? AgainstDrift { get; init; }

    /// <summary>Null unless it ran on every market.</summary>
    public bool? InConfidenceSet { get; init; }

    public Outcome Outcome => AgainstNoChange?.Outcome ?? Unpooled;

    public Outcome BeyondDrift => AgainstDrift?.Outcome ?? Unpooled;

    // Where the rival never erred there is nothing to pool.
    private Outcome Unpooled => ByMarket.Count == 0 ? Outcome.NotRun : Outcome.Unclear;

    public int Count(Outcome outcome) => ByMarket.Count(each => each == outcome);
}
