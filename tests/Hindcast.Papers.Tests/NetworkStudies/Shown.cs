using Hindcast.Display;
using Hindcast.Evaluation;
using Hindcast.Papers.NetworkStudies;

namespace Hindcast.Papers.Tests.NetworkStudies;

/// <summary>Reads values back from what the network notebooks show.</summary>
internal static class Shown
{
    public static Table Table(this IEnumerable<IExhibit> exhibits) => exhibits.OfType<Table>().Single();

    public static string Text(object value) => value is Cell cell ? cell.Text : $"{value}";

    public static double Number(object value) => value is Cell cell ? cell.Value as double? ?? double.NaN : value as double? ?? double.NaN;

    public static IEnumerable<object> Column(this Table table, string name) => table.Rows.Select(row => row[table.Columns.ToList().IndexOf(name)]);

    /// <summary>Whether a cell bears the mark of a value that is exact to the printed digits.</summary>
    public static bool IsExact(object value) => Text(value).StartsWith('=');

    public static IEnumerable<LedgerEntry> In(this Ledger ledger, params string[] exhibits) =>
        ledger.Entries.Where(entry => exhibits.Contains(entry.Claim.Exhibit));

    public static Backtest After(this Route route, Index step) => route.Steps[step].Run.Backtest;

    /// <summary>How far a score lies from the printed one, once it is rounded to the printed digits.</summary>
    public static double Gap(this Route route, Index step, Score score) =>
        Math.Round(Math.Abs(Math.Round(score.Of(route.After(step)), 4) - route.Printed.Claim(score).Number.Value), 4);

    public static bool EndsWithinTolerance(this Route route) => Score.All.All(score => route.Printed.Claim(score).IsMetBy(score.Of(route.After(^1))));

    public static double Gain(double rmse, double rival) => 100 * (1 - (rmse / rival));
}
