using Hindcast.Evaluation;

namespace Hindcast.Papers.YourData;

/// <summary>How one model did in a <see cref="Tournament"/>. A model that could not be run has its reason and nothing else.</summary>
public sealed record Standing
{
    internal Standing(ModelRun run)
    {
        Run = run;
        Scores = run.Backtest is { } backtest ? new(backtest) : null;
        Distributions = run.Backtest is null ? null : DistributionScores.Of(run.Backtest);
    }

    /// <summary>The model's name.</summary>
    public string Name => Run.Name;

    /// <summary>Its squared error beside that of no change, judged by <see cref="AdjustedPValue"/>.</summary>
    public Outcome Outcome => AgainstNoChange?.Outcome ?? Outcome.NotRun;

    /// <summary>The same beside the drift. A model that beats no change and not the drift may have learnt only the mean return.</summary>
    public Outcome BeyondDrift => AgainstDrift?.Outcome ?? Outcome.NotRun;

    /// <summary>The evidence for <see cref="Outcome"/>.</summary>
    public Judgement? AgainstNoChange { get; internal init; }

    /// <summary>The evidence for <see cref="BeyondDrift"/>.</summary>
    public Judgement? AgainstDrift { get; internal init; }

    /// <summary>Whether it is in the 90% model confidence set; null if the forecasts are too few.</summary>
    public bool? InConfidenceSet { get; internal init; }

    /// <summary>Why the model was not run.</summary>
    public string? Failure => Run.Failure;

    /// <summary>Its forecasts for the test period.</summary>
    public Backtest? Backtest => Run.Backtest;

    /// <summary>The scores of those forecasts.</summary>
    public PointScores? Scores { get; }

    /// <summary>The scores of its distributions, if it gives them.</summary>
    public DistributionScores? Distributions { get; }

    /// <summary>The scores of its bands, if it gives them.</summary>
    public BandScores? Bands => Backtest is null ? null : BandScores.Of(Backtest);

    /// <summary>The p-value against no change, after Holm's correction for the number of models.</summary>
    public double? AdjustedPValue => AgainstNoChange?.AdjustedPValue;

    /// <summary>The Diebold–Mariano test against no change.</summary>
    public TestResult? Accuracy => AgainstNoChange is null ? null : DieboldMariano.Test(AgainstNoChange.Comparison);

    /// <summary>The Clark–West test against no change. It is valid only for a model that becomes no change when its coefficients are zero.</summary>
    public TestResult? Signal => Backtest is null ? null : ClarkWest.Test(Backtest, Scores!.NoChange);

    /// <summary>The Pesaran–Timmermann test of its directions.</summary>
    public TestResult? Direction => Backtest is null ? null : PesaranTimmermann.Test(Backtest);

    /// <summary>The fit on the latest data, or the last of the walk if that could not be made.</summary>
    public IFittedForecaster? LatestFit { get; internal init; }

    /// <summary>That fit's forecast for the step after the last price; null if it gives none.</summary>
    public Forecast? Next { get; internal init; }

    /// <summary>The price that <see cref="Next"/> implies.</summary>
    public double? NextPrice { get; internal init; }

    /// <summary>Why <see cref="Next"/> should not be trusted: the model was clearly worse than no change, or had twice its squared error.</summary>
    public string? NextWarning => AgainstNoChange?.Comparison.Skill switch
    {
        <= -100 and var skill => Invariant($"In the test it had {1 - (skill / 100):N1} times the squared error of no change."),
        { } skill when Outcome == Outcome.Worse => Invariant($"In the test it had {Outcomes.Percent(-skill).Text}% more squared error than no change."),
        null when Outcome == Outcome.Worse => "In the test it erred, and no change did not.",
        _ => null,
    };

    internal ModelRun Run { get; }

    /// <summary>What went wrong with the fit on the latest data, or with its forecast.</summary>
    internal string? LatestFailure { get; init; }

    internal bool IsDrift { get; init; }

    internal bool Competes => Outcome is not (Outcome.NotRun or Outcome.Same);

    internal bool? Converged => Backtest is null ? null : Backtest.UnconvergedFits == 0 && LatestFit!.Converged;

    internal bool LacksSolver => Run.LacksSolver;
}
