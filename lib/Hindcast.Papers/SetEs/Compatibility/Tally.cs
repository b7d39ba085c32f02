using System.ComponentModel;
using Hindcast.Display;

namespace Hindcast.Papers.SetEs;

public static partial class ChoiceExperiments
{
    /// <summary>For each way to get the coefficients, how many rows beat the random walk and how near they come to the printed test MAPE.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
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
        static double? Distance(LookAheadRow choice, double? mape) => mape - PrintedMape(choice.Row) is { } gap ? Math.Abs(gap) : null;
        return Table.Of(
            "Rows of Tables 2 to 7 whose test MAPE is below the random walk's",
            ways,
            ("Coefficients", way => way.Name),
            ("All rows", way => Wins(all, way.Mape)),
            ("Forecasts only", way => Wins(all.Where(choice => choice.Row.IsForecast), way.Mape)),
            ("Mean distance from the printed MAPE", way => all.Average(choice => Distance(choice, way.Mape(choice)))));
    }
}
