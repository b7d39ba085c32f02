using Hindcast.Evolution;

namespace Hindcast.Papers.SetEs;

/// <summary>The experiments that are offered for each result which our search misses, in the order that they are tried.</summary>
internal sealed class Explanations(SetEsStudy study)
{
    private const int ManyRuns = 100;

    // A wider spread would hold almost any value. The limit for a0, which has no tolerance, spans three values of the fine grid.
    private const double WidestInTolerances = 4;
    private const double WidestOfA0 = 0.0201;

    public static Explanation OnTestWindow(Computed? value) =>
        Explanation.ByValue(Cause.TestWindow, Invariant($"With {ManyRuns} runs for each a0, and the run kept by test MAPE"), value);

    public PredictionFunction KeptByTest(SetEsRow row) => study.LookAhead(ManyRuns).Single(choice => choice.Row == row).ByTest;

    public IEnumerable<Explanation> OfA0(SetEsRow row)
    {
        yield return OverSeeds(PrintedTables.At(row.Table, row.Label, "a0"), [.. row.Kept.Select(function => function.A0)], WidestOfA0);
        yield return OnTestWindow(KeptByTest(row).A0);
        var byWindow = study.Rows.Where(other => other.Runs == row.Runs).Select(other => Invariant($"{other.Printed!.A0:F2}"));
        yield return Explanation.Tried($"For the three test windows these training years have a printed a0 of {string.Join(", ", byWindow)}.");
    }

    /// <summary>For one row's error, or for a summary of several rows'.</summary>
    public IEnumerable<Explanation> OfError(Claim claim, SetEsRow[] rows, Score score, Func<IEnumerable<double>, double> summary)
    {
        double Summary(Func<SetEsRow, RowScores> scores) => summary(rows.Select(row => scores(row)[score]));

        // Where the printed function itself misses, another function that came near would show nothing.
        if (claim.IsMetBy(Summary(row => row.Given!)))
        {
            var bySeed = Enumerable.Range(0, study.Settings.Repeats).Select(repeat => Summary(row => row.Repeats[repeat]));
            yield return OverSeeds(claim, [.. bySeed], WidestInTolerances * claim.Tolerance);
            yield return OnTestWindow(Summary(row => row.ScoresOf(KeptByTest(row))));
            yield break;
        }

        yield return rows.FirstOrDefault(row => Mending.FlippedSign(row) is not null) is { } flipped
            ? Explanation.ByValue(
                Cause.Misprint,
                Invariant($"With the sign of a{Mending.FlippedSign(flipped)} in the {flipped.Label} row flipped"),
                Summary(Mending.Scores))
            : Explanation.Tried("No flipped sign gives it.");
        var sources = rows.Where(row => PrintedTables.At(row, score).Printed == claim.Printed);
        foreach (var explanation in sources.SelectMany(row => OfDays(claim, row, score)))
        {
            yield return explanation;
        }
    }

    private static Explanation OverSeeds(Claim claim, double[] values, double widest)
    {
        var spread = Explanation.BySpread(Cause.Chance, Invariant($"Over {values.Length} seeds"), values);
        var (lower, upper) = spread.Spread!.Value;
        return upper - lower <= widest || !spread.Shows(claim, claim.Tolerance)
            ? spread
            : Explanation.Tried(Invariant($"{spread.How}, 95% lie from {lower:F2} to {upper:F2}, which is too wide to show anything."));
    }

    private static IEnumerable<Explanation> OfDays(Claim claim, SetEsRow row, Score score)
    {
        const string Latest = "With each index at its last close before the forecast day, and not at the previous Thai session";
        var latest = Mending.WithLatestCloses(row, score);
        string all = Invariant($"all {latest.Errors} errors printed for these days");
        yield return latest.SuitsAll
            ? Explanation.ByValue(Cause.OtherMethod, $"{Latest}, which suits {all}", latest.Value)
            : Explanation.Tried(Invariant($"{Latest}, it is {latest.Value:F4}; that does not suit {all}."));

        var moved = Mending.WithMovedEnds(row, score);
        int near = moved.Count(trial => claim.IsMetBy(trial.Value));
        yield return moved.FirstOrDefault(trial => trial.SuitsAll) is { } found
            ? Explanation.ByValue(Cause.OtherData, $"On {found.Days}, which suits {all}", found.Value)
            : Explanation.Tried(Invariant($"Of {moved.Length} ways to move the period's ends by a day, {near} give it and none suits {all}."));
    }
}
