namespace Hindcast.Papers.NetworkStudies;

/// <summary>The results that a paper's text draws from one score table. The user's own models take no part.</summary>
/// <param name="contest">The table's forecasts.</param>
/// <param name="table">The table's name in the claims file.</param>
/// <param name="row">The statements' row in the exhibit "Text".</param>
internal sealed class Statements(Contest contest, string table, string row)
{
    private delegate double Reader(string model, Score score);

    private IEnumerable<string> Baselines => contest.Lineup.Families.Select(family => family.Label);

    private string[] Networks => [.. contest.Lineup.Printed.Select(network => network.Label)];

    /// <summary>Which model has the best score. As in the papers, a tie goes to the second network, unless that only repeats the first.</summary>
    public Evidence Winner(Score score) => Stated($"model with the {(score.IsLoss ? "lowest" : "highest")} {score.Column}", read =>
    {
        bool twins = Score.All.All(each => read(Networks[0], each) == read(Networks[1], each));
        var models = Baselines.Concat(Networks.SkipLast(twins ? 1 : 0)).Where(model => !double.IsNaN(read(model, score)));
        string? best = models.Reverse().MinBy(model => score.AsLoss(read(model, score)));

        // A baseline goes by its family, since its described order need not be the printed one.
        return contest.Lineup.Families.FirstOrDefault(family => family.Label == best)?.Name ?? best;
    });

    /// <summary>By what percentage the first or second network is better than the best baseline.</summary>
    public Evidence GainOverBaselines(string column, Score score, int network) =>
        Stated(column, read => Gain(read, score, Networks[network], Baselines));

    public Evidence GainOverFirstNetwork(string column, Score score) => Stated(column, read => Gain(read, score, Networks[1], Networks[..1]));

    public Evidence BeatsBaselines(string column, Score score, int network) => Stated(column, read =>
        Gain(read, score, Networks[network], Baselines) switch { > 0 => "yes", <= 0 => "no", _ => null });

    private static double Gain(Reader read, Score score, string model, IEnumerable<string> rivals)
    {
        var scores = rivals.Select(rival => read(rival, score)).Where(double.IsFinite).DefaultIfEmpty(double.NaN);
        double ratio = read(model, score) / scores.MinBy(score.AsLoss);
        return 100 * (score.IsLoss ? 1 - ratio : ratio - 1);
    }

    private static double Read(Evaluation.ModelRun? run, Score score) => run?.Backtest is { } result ? score.Of(result) : double.NaN;

    private double Printed(string model, Score score) => ClaimFile.Find(contest.Lineup.Printed[0].Paper, table, model, score.Column).Number!.Value;

    private Evidence Stated(string column, Func<Reader, Computed?> statement) => new("Text", row, column)
    {
        Described = statement((model, score) => Read(contest.Described(model), score)),
        Given = contest.Stock.IsOwn ? null : statement((model, score) => Read(contest.Given(model), score)),
        Explanations = () => [Explanation.ByValue(Cause.EarlierStep, "From the printed scores", statement(Printed))],
    };
}
