using Hindcast.Evaluation;

namespace Hindcast.Papers.NetworkStudies;

/// <summary>The ledger's values for a score table.</summary>
internal static class ScoreEvidence
{
    /// <param name="table">Its name in the claims file.</param>
    /// <param name="contest">Its forecasts.</param>
    /// <param name="explain">The experiments for a row and a score.</param>
    public static LedgerPart Of(string table, Contest contest, Func<string, Score, IEnumerable<Explanation>> explain)
    {
        IEnumerable<Evidence> Cells() =>
            from model in contest.Lineup.Described
            let family = contest.Lineup.Families.FirstOrDefault(family => family.Label == model.Row)
            let described = contest.Described(model.Row)
            let given = contest.Stock.IsOwn ? null : contest.Given(model.Row)
            from score in Score.All
            select new Evidence(table, model.Row, score.Column)
            {
                Described = Value(described.Backtest, score, family),
                DescribedAs = described.Name,
                Given = Value(given?.Backtest, score, family),
                NotRun = described.Failure,
                Explanations = () => explain(model.Row, score),
            };
        return new(table, $"Scores for {contest.Stock.Name}, {contest.Period}", Cells) { Cautions = () => NetworkCautions.Of(contest) };
    }

    private static Computed? Value(Backtest? result, Score score, BaselineFamily? family) =>
        result is null ? null
        : family is null ? score.Of(result)
        : Computed.Simulated(score.Of(result), family.NoiseOf(result, score));
}
