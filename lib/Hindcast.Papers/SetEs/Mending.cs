using Hindcast.Evolution;
using Hindcast.Series;

namespace Hindcast.Papers.SetEs;

/// <summary>Small changes to a printed function, or to its days, that may bring back a printed error which it misses.</summary>
internal static class Mending
{
    /// <summary>The coefficient whose sign, once flipped, brings back all four printed errors of a row that misses some.</summary>
    public static int? FlippedSign(SetEsRow row)
    {
        bool Matches(RowScores scores) => Enum.GetValues<Score>().All(score => PrintedTables.At(row, score).IsMetBy(scores[score]));

        // From the last, because flipping a1 is the same as flipping a5.
        int?[] candidates = [5, 4, 3, 2];
        return Matches(row.Given!) ? null : candidates.FirstOrDefault(k => Matches(row.ScoresOf(Flipped(row, k))));
    }

    /// <summary>The printed function with that sign flipped, if there is one.</summary>
    public static PredictionFunction Function(SetEsRow row) => Flipped(row, FlippedSign(row));

    public static RowScores Scores(SetEsRow row) => row.ScoresOf(Function(row));

    /// <summary>The days of an error, with each index at its last close before the forecast day. That differs after a Thai holiday.</summary>
    public static DayTrial WithLatestCloses(SetEsRow row, Score score)
    {
        var study = row.Window.Study;
        var days = IsOfTraining(score) ? row.Runs.Days : row.Window.Days;
        var dates = days.Prices.Dates;
        DateOnly[] forecastDays = [.. dates.Skip(1), dates[^1]];
        var indices = study.OwnCalendars.Select(index =>
            new TimeSeries(index.Name, dates, forecastDays.Select(day => index[index.CountBefore(day) - 1])));
        return Try(row, score, SetEsStudy.Joined(days.Prices, indices.Append(days.PricesOf(study.Factors.Rate))));
    }

    /// <summary>The training period with a day more or less at either end or both. The exact baselines fix the test windows.</summary>
    public static DayTrial[] WithMovedEnds(SetEsRow row, Score score)
    {
        var history = row.Window.Study.History;
        var positions = history.Prices.Positions(row.Training);
        int[] moves = IsOfTraining(score) ? [-1, 0, 1] : [];
        return
        [
            .. from start in moves
               from end in moves
               where (start, end) != (0, 0)
               select Try(row, score, history[(positions.Start.Value + start)..(positions.End.Value + end)]),
        ];
    }

    private static bool IsOfTraining(Score score) => score is Score.TrainMse or Score.TrainMape;

    private static PredictionFunction Flipped(SetEsRow row, int? coefficient) =>
        new(row.Printed!.Factors, row.Printed.Coefficients.Select((a, k) => k == coefficient ? -a : a));

    private static DayTrial Try(SetEsRow row, Score score, History days)
    {
        var scorer = new FunctionScorer(row.Printed!.Factors, days);
        double Error(SetEsRow one, Score kind) =>
            kind is Score.TrainMse or Score.TestMse ? scorer.Mse(Function(one)) : scorer.Mape(Function(one));
        static double Miss(Claim claim, double value) => Math.Abs(value - claim.Number!.Value) / claim.Tolerance;
        var misses = (
            from other in row.Window.Study.Rows
            where IsOfTraining(score) ? other.Runs == row.Runs : other.Window == row.Window
            from kind in Enum.GetValues<Score>()
            where IsOfTraining(kind) == IsOfTraining(score)
            let claim = PrintedTables.At(other, kind)
            select (Before: Miss(claim, Scores(other)[kind]), After: Miss(claim, Error(other, kind)))).ToArray();
        bool suitsAll = misses.All(miss => miss.After <= 1) && misses.Sum(miss => miss.After) < misses.Sum(miss => miss.Before);
        return new(days.Prices.Period, Error(row, score), misses.Length, suitsAll);
    }
}

/// <summary>A printed function's error on changed days.</summary>
/// <param name="Days">Their span.</param>
/// <param name="Value">The error.</param>
/// <param name="Errors">How many errors the paper prints for the same days, of this function and of others.</param>
/// <param name="SuitsAll">Whether all of those are now within tolerance, and nearer in sum. One alone may be so by chance.</param>
internal sealed record DayTrial(Period Days, double Value, int Errors, bool SuitsAll);
