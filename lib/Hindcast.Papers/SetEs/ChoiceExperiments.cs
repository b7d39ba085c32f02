using Hindcast.Display;

namespace Hindcast.Papers.SetEs;

/// <summary>What changes when the run that is kept is chosen on the test window, and not on the training days.</summary>
public static class ChoiceExperiments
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
            ("a0 printed", choice => A0(choice.Row.Printed?.A0)),
            ("MAPE by training", choice => Against(choice.ByTrainingMape, choice.Row.RandomWalkMape)),
            ("MAPE by test", choice => Against(choice.ByTestMape, choice.Row.RandomWalkMape)),
            ("MAPE printed", choice => Against(PrintedMape(choice.Row), choice.Row.RandomWalkMape)),
            ("Random walk", choice => choice.Row.RandomWalkMape)) with
        { Caption = $"Every MAPE is on the test window, in per cent; ▼ marks one below the random walk's. {SetEsRow.MarkMeaning}" };
    }

    /// <summary>For each way to get the coefficients, how many rows beat the random walk and how near they come to the printed test MAPE.</summary>
    public static Table Tally(this IEnumerable<LookAheadRow> choices)
    {
        (string Name, Func<LookAheadRow, double?> Mape)[] ways =
        [
            ("As printed", choice => PrintedMape(choice.Row)),
            ("Many runs, kept by test error (looks ahead)", choice => choice.ByTestMape),
            ("Many runs, kept by training error", choice => choice.ByTrainingMape),
            ("As described, median over seeds", choice => choice.Row.Described.TestMape),
            ("Least squares", choice => choice.Row.LeastSquares.TestMape),
        ];
        LookAheadRow[] all = [.. choices];
        static string Wins(IEnumerable<LookAheadRow> rows, Func<LookAheadRow, double?> mape) =>
            Invariant($"{rows.Count(choice => mape(choice) < choice.Row.RandomWalkMape)} of {rows.Count(choice => mape(choice) is not null)}");
        static double? Distance(LookAheadRow choice, double? mape) => mape - PrintedMape(choice.Row) is { } gap ? Math.Abs(gap) : null;
        return Table.Of(
            "Rows of Tables 2 to 7 whose test MAPE is below the random walk's",
            ways,
            ("Coefficients", way => way.Name),
            ("All rows", way => Wins(all, way.Mape)),
            ("Forecasts only", way => Wins(all.Where(choice => choice.Row.IsForecast), way.Mape)),
            ("Mean distance from the printed MAPE", way => all.Average(choice => Distance(choice, way.Mape(choice)))));
    }

    /// <summary>A MAPE, marked if it is below the random walk's.</summary>
    internal static Cell? Against(double? mape, double randomWalk) => mape is { } value && Cell.Number(value, 4) is var cell
        ? value < randomWalk ? cell with { Text = $"▼ {cell.Text}", Tone = Tone.Good } : cell
        : null;

    private static double? PrintedMape(SetEsRow row) => row.Printed is null ? null : PrintedTables.At(row, Score.TestMape).Number;
}
