using Hindcast.Display;
using Hindcast.Evaluation;
using Hindcast.Series;

namespace Hindcast.Papers.SetEs;

/// <summary>Any forecasters on the paper's test windows, each trained on earlier days only.</summary>
public static class Rivals
{
    /// <summary>The test MAPE of each model on each window. A model that refuses the data leaves its reason in the table's notes.</summary>
    /// <param name="study">The study.</param>
    /// <param name="models">The models.</param>
    /// <param name="trainingYears">How many years before a window they are trained on, as far as the data reach.</param>
    public static Table CompareRivals(this SetEsStudy study, IEnumerable<IForecaster> models, int trainingYears)
    {
        Require.Between(trainingYears, 1, 100);
        var windows = study.Windows;
        var results = InParallel.Map(
            models.SelectMany(model => windows.Select(window => (Model: model, Window: window))),
            job => Score(job.Model, study.History, job.Window, trainingYears)).Chunk(windows.Count).ToArray();
        return new(
            "Our rebuilds of the rivals: test MAPE (%)",
            ["Model", .. windows.Select(window => Invariant($"{window.Scorer.Days} days from {window.Scored.From:MMM yyyy}"))],
            [
                ["Random walk", .. windows.Select(window => (object?)window.RandomWalkMape)],
                .. results.Select(row => (object?[])[row[0].Name, .. row.Select(result => result.Cell)]),
            ])
        {
            Caption = "Rebuilt from a short description, so these figures neither confirm nor refute the quoted ones. "
                + "▼ marks a MAPE below the random walk's, and † a fit that stopped short of an optimum.",
            Notes = [.. results.SelectMany(row => row).Select(result => result.Note).OfType<string>()],
        };
    }

    private static (string Name, Cell? Cell, string? Note) Score(IForecaster model, History history, TestWindow window, int years)
    {
        var first = window.Scored.From;
        try
        {
            var fit = model.Fit(history.Before(first).During(Period.Since(first.AddYears(-years))));
            var cell = ChoiceExperiments.Against(fit.Replay(history, window.Scored).PriceMape, window.RandomWalkMape)!;
            return (model.Name, fit.Converged ? cell : cell with { Text = $"† {cell.Text}" }, null);
        }
        catch (HindcastException refusal)
        {
            return (model.Name, new("none") { Tone = Tone.Muted }, $"{model.Name}, {window.Scored}: {refusal.Message}");
        }
    }
}
