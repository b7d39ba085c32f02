using Hindcast.Display;
using MathNet.Numerics.Statistics;

namespace Hindcast.Papers.SetEs;

/// <summary>What changes when the run that is kept is chosen on the test window, and not on the training days.</summary>
public static partial class ChoiceExperiments
{
    /// <summary>The two choices on one test window, beside the printed coefficients and the random walk.</summary>
    /// <param name="choices">From <see cref="SetEsStudy.LookAhead"/>.</param>
    /// <param name="window">The test window, from 1 to 3.</param>
    public static Table OnWindow(this IEnumerable<LookAheadRow> choices, int window)
    {
        Require.Between(window, 1, 3);
        LookAheadRow[] rows = [.. choices.Where(choice => choice.Row.Window.Index == window - 1)];
        static Cell? A0(double? value) => value is { } a0 ? Cell.Number(a0, 2) : null;
        return Table.Of(
            $"The same runs, kept by training error and by test error, {rows[0].Row.Test}",
            rows,
            ("Training years", choice => choice.Row.MarkedLabel),
            ("a0 by training", choice => A0(choice.ByTraining.A0)),
            ("a0 by test", choice => A0(choice.ByTest.A0)),
            ("a0 printed", choice => A0(choice.Row.ShowsPrinted ? choice.Row.Printed!.A0 : null)),
            ("MAPE by training", choice => Against(choice.ByTrainingMape, choice.Row.RandomWalkMape)),
            ("MAPE by test", choice => Against(choice.ByTestMape, choice.Row.RandomWalkMape)),
            ("MAPE printed", choice => Against(PrintedMape(choice.Row), choice.Row.RandomWalkMape)),
            ("Random walk", choice => choice.Row.RandomWalkMape)) with
        {
            Caption = $"Every MAPE is on the test window; ▼ marks one below the random walk's. {SetEsRow.MarkMeaning}",
            Departures = rows[0].Row.Window.Study.Departures,
        };
    }

    /// <summary>From the described test errors to the printed ones, one change at a time.</summary>
    /// <param name="study">The study.</param>
    /// <param name="runs">The number of searches for each a0 in the third step.</param>
    public static Table PathToPrinted(this SetEsStudy study, int runs)
    {
        var choices = study.LookAhead(runs);
        (string Name, Func<LookAheadRow, double?> Mape)[] steps =
        [
            ("1. As described", choice => choice.Row.Described.TestMape),
            ("2. Keep the run by test MAPE", choice => LeastOfEachRepeat(choice.Row).Median()),
            (Invariant($"3. Make {runs} runs for each a0"), choice => choice.ByTestMape),
            ("4. Take the printed coefficients", choice => choice.Row.ShowsPrinted ? choice.Row.Given!.TestMape : null),
            ("5. Flip one printed sign", choice => choice.Row.ShowsPrinted ? Mending.Scores(choice.Row).TestMape : null),
            ("As printed", choice => PrintedMape(choice.Row)),
            ("The random walk", choice => choice.Row.RandomWalkMape),
        ];
        var byWindow = choices.GroupBy(choice => choice.Row.Window);
        var forecasts = choices.Where(choice => choice.Row.IsForecast);
        var lines = steps.Where(step => choices.Any(choice => step.Mape(choice) is not null)).Select(step => (object?[])
            [step.Name, .. byWindow.Select(rows => rows.Average(step.Mape)), Wins(choices, step.Mape), Wins(forecasts, step.Mape)]);
        string[] heads = ["Step", .. study.Windows.Select(window => window.Name), "Rows that win", "Forecasts that win"];
        return new("From the described test MAPE to the printed one", heads, lines)
        {
            Caption = "A MAPE is the mean over a window's training periods. A row wins if it is below the random walk. "
                + "Steps 1 and 2 are medians over the seeds, and step 3 is the first seed. Steps 2 and 3 look ahead.",
            Departures = study.Departures,
        };
    }

    /// <summary>A MAPE, marked if it is below the random walk's.</summary>
    internal static Cell? Against(double? mape, double randomWalk) => mape is { } value && Cell.Number(value, 4) is var cell
        ? value < randomWalk ? cell with { Text = $"▼ {cell.Text}", Tone = Tone.Good } : cell
        : null;

    private static IEnumerable<double> LeastOfEachRepeat(SetEsRow row) =>
        row.Runs.BestOfEachA0.Select(repeat => repeat.Min(row.Window.Scorer.Mape));

    private static string Wins(IEnumerable<LookAheadRow> rows, Func<LookAheadRow, double?> mape) =>
        Invariant($"{rows.Count(row => mape(row) < row.Row.RandomWalkMape)} of {rows.Count(row => mape(row) is not null)}");

    private static double? PrintedMape(SetEsRow row) => row.ShowsPrinted ? PrintedTables.At(row, Score.TestMape).Number : null;
}
