using Hindcast.Series;

namespace Hindcast.Papers.SetEs;

/// <summary>What the study computes for Tables 2 to 10.</summary>
internal sealed class TableEvidence(SetEsStudy study)
{
    private const string Unidentified = "Only a0 and the products a1·ak/a5 affect a forecast, so no data can identify a1 to a5.";
    private const string UsedAsCheck = "This MSE was used to check the reconstruction of the loan rate before 2005, so it cannot also be evidence.";
    private const string OnReconstruction = "Rests on the reconstructed loan rate.";

    private static readonly (string Name, Func<IEnumerable<double>, double> Of)[] Summaries =
        [("Average", Enumerable.Average), ("MIN", Enumerable.Min), ("MAX", Enumerable.Max)];

    private readonly Explanations why = new(study);

    public IEnumerable<LedgerPart> Parts() => study.Windows.SelectMany(window => (LedgerPart[])
    [
        Results(window, 1, "One year"),
        Results(window, 2, "Two years"),
        new(PrintedTables.Exhibit(8 + window.Index), $"MAPE (%) of each method, {window.Scored}", () => Comparison(window))
        {
            Cautions = () => SetEsCautions.OfComparison(window),
        },
    ]);

    private static bool WasUsedAsCheck(SetEsRow row, Score score) => score == Score.TrainMse && row.Training.From.Year == 2003;

    private static Computed? Given(IReadOnlyList<SetEsRow> rows, Score score, Func<IEnumerable<double>, double> summary) =>
        rows.All(row => row.Given is not null) ? summary(rows.Select(row => row.Given![score])) : (Computed?)null;

    private LedgerPart Results(TestWindow window, int years, string length) => new(
        PrintedTables.Exhibit(1 + (2 * window.Index) + years),
        $"{length} of training, tested on {window.Scored}",
        () => [.. window.RowsOf(years).SelectMany(Cells), .. SummaryCells(window.RowsOf(years))])
    {
        Folded = true,
        Cautions = () => SetEsCautions.Of(window),
    };

    private IEnumerable<Evidence> Cells(SetEsRow row)
    {
        string exhibit = PrintedTables.Exhibit(row.Table);
        foreach (var score in Enum.GetValues<Score>())
        {
            yield return new(exhibit, row.Label, PrintedTables.Column(score))
            {
                Described = row.Described[score],
                Given = Given([row], score, Enumerable.Single),
                NotCheckable = WasUsedAsCheck(row, score) ? UsedAsCheck : null,
                Note = WasUsedAsCheck(row, score) ? null : Caveat([row], score),
                Explanations = () => why.OfError(PrintedTables.At(row, score), [row], score, Enumerable.Single),
            };
        }

        yield return new(exhibit, row.Label, "a0")
        {
            Described = row.A0,
            Note = Caveat([row], Score.TestMape),
            Explanations = () => why.OfA0(row),
        };
        for (int k = 1; k <= 5; k++)
        {
            yield return new(exhibit, row.Label, Invariant($"a{k}")) { NotCheckable = Unidentified };
        }
    }

    private IEnumerable<Evidence> SummaryCells(SetEsRow[] rows) =>
        from summary in Summaries
        from score in Enum.GetValues<Score>()
        let claim = PrintedTables.At(rows[0].Table, summary.Name, PrintedTables.Column(score))
        let repeatsCheck = rows.Any(row => row.Printed is not null && WasUsedAsCheck(row, score) && PrintedTables.At(row, score).Printed == claim.Printed)
        select new Evidence(claim.Exhibit, claim.Row, claim.Column)
        {
            Described = summary.Of(rows.Select(row => row.Described[score])),
            Given = Given(rows, score, summary.Of),
            NotCheckable = repeatsCheck ? UsedAsCheck : null,
            Note = repeatsCheck ? null : Caveat(rows, score),
            Explanations = () => why.OfError(claim, rows, score, summary.Of),
        };

    // Tables 8 to 10 give the proposed function the lowest test MAPE among the rows of the table before.
    private IEnumerable<Evidence> Comparison(TestWindow window)
    {
        int table = 8 + window.Index;
        foreach (SetEsRow[] rows in Enumerable.Range(1, 2).Select(window.RowsOf))
        {
            var claim = PrintedTables.At(table, rows[0].Runs.Years == 1 ? "Proposed function (1 year)" : "Proposed function (2 years)", "MAPE");
            var source = PrintedTables.At(rows[0].Table, "MIN", PrintedTables.Column(Score.TestMape));
            string misprint = source.Printed == claim.Printed ? "" : $", which that table prints as {source.Printed}";
            yield return new(claim.Exhibit, claim.Row, claim.Column)
            {
                Described = rows.Min(row => row.Described.TestMape),
                Given = Given(rows, Score.TestMape, Enumerable.Min),
                Note = $"The lowest test MAPE of {source.Exhibit}{misprint}. {Caveat(rows, Score.TestMape)}".TrimEnd(),
                Explanations = () => why.OfError(claim, rows, Score.TestMape, Enumerable.Min),
            };
        }

        yield return new(PrintedTables.Exhibit(table), "Moving average", "MAPE") { Described = window.MovingAverage.PriceMape };
        yield return new(PrintedTables.Exhibit(table), "Previous day", "MAPE") { Described = window.RandomWalk.PriceMape };

        HashSet<string> taken = [.. ClaimFile.Of(Paper.SetEs).Where(claim => claim.Column == "MAPE").Select(claim => claim.Row)];
        string Unique(string name) => taken.Add(name) ? name : Unique(name + "′");
        foreach (var run in window.Yours.Runs)
        {
            yield return new(PrintedTables.Exhibit(table), Unique(run.Name), "MAPE")
            {
                Described = run.Backtest is { } forecasts ? forecasts.PriceMape : (Computed?)"not run",
            };
        }
    }

    private string? Caveat(IEnumerable<SetEsRow> rows, Score score)
    {
        bool Touches(Period period) => study.Reconstructed is { } made && period.From <= made.To && made.From <= period.To;
        return rows.Any(row => Touches(row.Training) || (score is Score.TestMse or Score.TestMape && Touches(row.Test))) ? OnReconstruction : null;
    }
}
