using Hindcast.Evaluation;

namespace Hindcast.Papers.SetEs;

/// <summary>Warnings where a result is empty of meaning. Each names the notebook's setting.</summary>
internal static class SetEsCautions
{
    private const int FewestTrainingDays = 60;

    public static IEnumerable<string> Of(TestWindow window)
    {
        if (window.Scorer.Days < Referee.FewestDays)
        {
            yield return $"The test window has only {window.Name}, which is too few to rank methods. Change testFrom or testTo.";
        }

        if (!window.Rows.Any(row => row.IsForecast))
        {
            yield return $"No training period ends before {window.Scored.From:O}, so no row is a forecast. Change firstYear or testFrom.";
        }

        foreach (var row in window.Rows.Where(row => row.Runs.Scorer.Days < FewestTrainingDays))
        {
            yield return Invariant($"Training on {row.Label} has only {row.Runs.Scorer.Days} days. Change firstYear or lastYear.");
        }

        if (window.Rows.Any(row => row.Described.TrainMse > 2 * row.Runs.RandomWalk.PriceMse))
        {
            yield return "The search ends at over twice the random walk's training error, so these errors say little of equation 5. "
                + "Change strategy or generations, or let the grids for a0 reach 1.";
        }
    }

    public static IEnumerable<string> OfComparison(TestWindow window) => Of(window).Concat(window.Yours.Runs.SelectMany(Troubles));

    public static IEnumerable<string> Troubles(ModelRun run) => run.Backtest is { } forecasts
        ? forecasts.FailedFits.Select(failure => $"{failure.Reason} From {failure.Days} its forecast is no change.")
        : [run.Failure!];
}
