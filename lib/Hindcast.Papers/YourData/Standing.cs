using Hindcast.Evaluation;

namespace Hindcast.Papers.YourData;

/// <summary>How one model did in a <see cref="Tournament"/>. A model that could not be run has its reason and nothing else.</summary>
public sealed record Standing
{
    internal Standing(string name) => Name = name;

    /// <summary>The model's name.</summary>
    public string Name { get; }

    /// <summary>Its squared error beside that of no change, judged by <see cref="AdjustedPValue"/>.</summary>
    public Outcome Outcome { get; internal init; } = Outcome.NotRun;

    /// <summary>Why the model was not run.</summary>
    public string? Failure { get; internal init; }

    /// <summary>Its forecasts for the test period.</summary>
    public Backtest? Backtest { get; internal init; }

    /// <summary>The scores of those forecasts.</summary>
    public PointScores? Scores { get; internal init; }

    /// <summary>The Diebold–Mariano test against no change.</summary>
    public TestResult? Accuracy { get; internal init; }

    /// <summary>That test's p-value after Holm's correction for the number of models.</summary>
    public double? AdjustedPValue { get; internal init; }

    /// <summary>The fit on the latest data.</summary>
    public IFittedForecaster? LatestFit { get; internal init; }

    /// <summary>That fit's forecast for the step after the last price.</summary>
    public Forecast? Next { get; internal init; }

    /// <summary>The price that <see cref="Next"/> implies.</summary>
    public double? NextPrice { get; internal init; }

    /// <summary>The Clark–West test against no change. It is valid only for a model that becomes no change when its coefficients are zero.</summary>
    public TestResult? Signal => Backtest is null ? null : ClarkWest.Test(Backtest, Scores!.NoChange);

    /// <summary>The Pesaran–Timmermann test of its directions.</summary>
    public TestResult? Direction => Backtest is null ? null : PesaranTimmermann.Test(Backtest);

    /// <summary>The scores of its bands, if it gives them.</summary>
    public BandScores? Bands => Backtest?.Days.All(day => day.Forecast.Band is not null) is true ? new(Backtest) : null;

    internal bool Competes => Outcome is not (Outcome.NotRun or Outcome.Same);
}
