using Hindcast.Display;

namespace Hindcast.Papers.SetEs;

/// <summary>Any forecasters on the paper's test windows, each trained on earlier days only.</summary>
public static class Rivals
{
    /// <summary>The test MAPE of each model on each window. A model that refuses the data leaves its reason in the table's notes.</summary>
    /// <param name="study">The study.</param>
    /// <param name="models">The models. Beside the study's series they may read "Gold" and "Baht".</param>
    /// <param name="trainingYears">How many years before a window they are trained on, as far as the data reach.</param>
    public static Table CompareRivals(this SetEsStudy study, IEnumerable<IForecaster> models, int trainingYears)
    {
        Require.Between(trainingYears, 1, 100);
        IForecaster[] all = [.. models];
        var columns = InParallel.Map("Rivals", study.Windows, window => new RivalRuns(window, all, trainingYears));
        object?[] randomWalk = ["Random walk", .. study.Windows.Select(window => (object?)window.RandomWalk.PriceMape)];
        var lines = all.Select((model, position) => (object?[])[model.Name, .. columns.Select(runs => CellOf(runs, position))]);
        var caveats = columns.SelectMany(runs => runs.Caveats).Where(caveat => caveat.Value is not null).Distinct();
        var absences =
            from runs in columns
            from name in runs.Board.Runs.Select(runs.LackedBy).OfType<string>()
            select $"{name} is missing, so the models that read it are not run. {runs.WhyAbsent[name]}";
        string[] heads = ["Model", .. study.Windows.Select(window => window.Name)];
        return new("Our rebuilds of the rivals: test MAPE (%)", heads, lines.Prepend(randomWalk))
        {
            Caption = "▼ marks a MAPE below the random walk's, with its p-value after Holm's correction within the window. "
                + "† marks a fit that stopped short of an optimum."
                + string.Concat(caveats.Select(caveat => $" {caveat.Key}: {caveat.Value}")),
            Notes = [.. columns.SelectMany(runs => runs.Board.Runs.Where(run => runs.LackedBy(run) is null)).SelectMany(SetEsCautions.Troubles)],
            Cautions = [.. absences.Distinct()],
            Departures = study.Departures,
        };
    }

    private static Cell CellOf(RivalRuns runs, int position)
    {
        var run = runs.Board.Runs[position];
        if (run.Backtest is not { } forecasts)
        {
            return new(runs.LackedBy(run) is { } name ? $"{name} is missing" : "not run") { Tone = Tone.Muted };
        }

        var cell = ChoiceExperiments.Against(forecasts.PriceMape, runs.Window.RandomWalk.PriceMape)!;
        string mark = forecasts.UnconvergedFits > 0 ? "† " : "";
        string test = cell.Tone == Tone.Good && runs.Judgements[position]!.AdjustedPValue is { } p ? $" (p {Outcomes.PValue(p).Text})" : "";
        return cell with { Text = mark + cell.Text + test };
    }
}
