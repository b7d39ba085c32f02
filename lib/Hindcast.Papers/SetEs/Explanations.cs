using Hindcast.Evaluation;
using Hindcast.Evolution;
using Hindcast.Series;

namespace Hindcast.Papers.SetEs;

/// <summary>The experiments behind the notes on numbers that differ. None of their adjustments earns a verdict.</summary>
internal sealed class Explanations(SetEsStudy study)
{
    private const int LookAheadRuns = 100;
    private const double RateStep = 0.25;

    /// <summary>The coefficient whose sign, once flipped, brings back all four printed errors of a row that misses some.</summary>
    public static (int Coefficient, RowScores Scores)? SignFlip(SetEsRow row)
    {
        bool Matches(RowScores scores) => Enum.GetValues<Score>().All(score => PrintedTables.At(row, score).IsMetBy(scores[score]));
        if (row.Printed is not { } printed || Matches(row.Given!))
        {
            return null;
        }

        // From the last, because flipping a1 is the same as flipping a5.
        return Enumerable.Range(1, 5).Reverse()
            .Select(flipped => (flipped, row.ScoresOf(new(printed.Factors, printed.Coefficients.Select((a, k) => k == flipped ? -a : a)))))
            .Where(trial => Matches(trial.Item2)).Cast<(int, RowScores)?>().FirstOrDefault();
    }

    public string Error(SetEsRow row, Score score)
    {
        var claim = PrintedTables.At(row, score);
        if (SignFlip(row) is var (coefficient, scores))
        {
            return Invariant($"With the sign of a{coefficient} flipped, the printed function gives {scores[score]:F4}, and all four errors of the row match.");
        }

        var days = score is Score.TrainMse or Score.TrainMape ? row.Runs.Days : row.Window.Days;
        double latest = ErrorOf(row.Printed!, WithLatestCloses(days), score);
        if (claim.IsMetBy(latest))
        {
            return "Cause unknown. The gap is no larger than the handling of Thai holidays can make: with each index at its last close before the forecast day, "
                + Invariant($"and not at the previous Thai session, the printed function gives {latest:F4}, within tolerance.");
        }

        var (month, change, value) = MovedMonths(row.Printed!, days, score).MinBy(trial => Math.Abs(trial.Value - claim.Number!.Value));
        string moved = Invariant($"moving the loan rate by {change:+0.00;-0.00} in {month:MMMM yyyy} alone gives {value:F4}");
        return claim.IsMetBy(value)
            ? $"Cause unknown. The gap is no larger than one month's loan rate can make: {moved}, within tolerance. We lack the paper's own series."
            : Invariant($"Cause unknown. No flipped sign gives it; each index's last close before the forecast day gives {latest:F4}; at best, {moved}.");
    }

    public string Summary(Claim claim, IReadOnlyList<SetEsRow> rows, Score score, Func<IEnumerable<double>, double> summary)
    {
        var flips = rows.Select(row => (Row: row, Flip: SignFlip(row))).ToArray();
        double mended = summary(flips.Select(row => (row.Flip?.Scores ?? row.Row.Given!)[score]));
        if (claim.IsMetBy(mended))
        {
            var signs = flips.Where(row => row.Flip is not null).Select(row => Invariant($"a{row.Flip!.Value.Coefficient} in the {row.Row.Label} row"));
            return Invariant($"With the sign of {string.Join(" and ", signs)} flipped, the printed functions give {mended:F4}, within tolerance.");
        }

        var source = rows.FirstOrDefault(row => PrintedTables.At(row, score).Printed == claim.Printed)
            ?? rows.MaxBy(row => Math.Abs(row.Given![score] - PrintedTables.At(row, score).Number!.Value))!;
        return $"It comes from the {source.Label} row. {Error(source, score)}";
    }

    public string A0(SetEsRow row)
    {
        double printed = row.Printed!.A0;
        var byWindow = study.Rows.Where(other => other.Runs == row.Runs).Select(other => Invariant($"{other.Printed!.A0:F2}"));
        var choice = study.LookAhead(LookAheadRuns).Single(choice => choice.Row == row);
        int seeds = row.Kept.Count(function => function.A0 == printed);
        return Invariant($"The printed a0 for these training years follows the test window ({string.Join(", ", byWindow)}), which training cannot see. ")
            + Invariant($"Training gives this value for {seeds} of {row.Kept.Count} seeds. Of {LookAheadRuns} runs for each a0, the best by test MAPE has ")
            + Invariant($"a0 = {choice.ByTest.A0:F2} and {choice.ByTestMape:F4} (printed {PrintedTables.At(row, Score.TestMape).Printed}); ")
            + Invariant($"the best by training MAPE has {choice.ByTraining.A0:F2} and {choice.ByTrainingMape:F4}.")
            + (choice.ByTest.A0 == printed ? "" : " Why the printed a0 is not exactly the first is unknown.");
    }

    private static double ErrorOf(PredictionFunction function, History days, Score score)
    {
        var replay = function.Replay(days, days.Prices.Period);
        return score is Score.TrainMse or Score.TestMse ? replay.PriceMse : replay.PriceMape;
    }

    private static History WithOthers(History days, IEnumerable<TimeSeries> others) =>
        others.Aggregate(new History(days.Prices), (history, other) => history.With(other));

    private History WithLatestCloses(History days)
    {
        var dates = days.Prices.Dates;
        DateOnly[] forecastDays = [.. dates.Skip(1), dates[^1]];
        var indices = study.OwnCalendars.Select(index => new TimeSeries(index.Name, dates, forecastDays.Select(day => index[index.CountBefore(day) - 1])));
        return WithOthers(days, [.. indices, days.PricesOf(study.Factors.Rate)]);
    }

    private IEnumerable<(DateOnly Month, double Change, double Value)> MovedMonths(PredictionFunction function, History days, Score score)
    {
        var rate = days.PricesOf(study.Factors.Rate);
        var withIndices = WithOthers(days, study.Factors.Indices.Select(days.PricesOf));
        static DateOnly MonthOf(DateOnly day) => new(day.Year, day.Month, 1);
        return
            from month in rate.Dates.Select(MonthOf).Distinct()
            from change in new[] { -RateStep, RateStep }
            let moved = new TimeSeries(rate.Name, rate.Dates, rate.Dates.Select((day, t) => rate[t] + (MonthOf(day) == month ? change : 0)))
            select (month, change, ErrorOf(function, withIndices.With(moved), score));
    }
}
