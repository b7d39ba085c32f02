using Hindcast.Series;

namespace Hindcast.Evaluation;

/// <summary>One fit of a walk-forward evaluation, and the days that it serves.</summary>
/// <param name="Training">What the model learns from. It ends before <paramref name="Test"/> begins.</param>
/// <param name="Test">The days that are forecast with that fit.</param>
public sealed record Fold(History Training, Period Test);

/// <summary>When a model is fitted, and on which part of the past. Every fit sees only days before the first one that it forecasts.</summary>
public sealed record WalkForward
{
    private readonly Interval? length;
    private readonly Interval? refitEvery;

    private WalkForward(Interval? length, Interval? refitEvery)
    {
        this.length = length;
        this.refitEvery = refitEvery;
    }

    /// <summary>One fit, on all days before the test period.</summary>
    public static WalkForward Fixed { get; } = new(null, null);

    /// <summary>Refits at a set interval on all days so far.</summary>
    public static WalkForward Expanding(Interval refitEvery) => new(null, refitEvery);

    /// <summary>Refits at a set interval on the latest stretch of the given length, or on as much of it as there is.</summary>
    public static WalkForward Rolling(Interval length, Interval refitEvery) => new(length, refitEvery);

    /// <summary>The fits that a test period calls for, oldest first.</summary>
    public IReadOnlyList<Fold> Folds(History history, Period period)
    {
        var prices = history.Prices;
        var positions = prices.Positions(period);
        var folds = new List<Fold>();
        for (int start = positions.Start.Value; start < positions.End.Value;)
        {
            int end = Math.Min(refitEvery?.After(prices, start) ?? prices.Count, positions.End.Value);
            folds.Add(new(TrainingBefore(history, start), new(prices.Dates[start], prices.Dates[end - 1])));
            start = end;
        }

        return folds;
    }

    /// <summary>Forecasts each day of a period with the latest fit. A forecast may read all earlier days; the window limits only what is learnt.</summary>
    /// <remarks>
    /// If a refit fails, or stops giving forecasts, the previous fit carries on; where there is none the forecast is no change.
    /// <see cref="Backtest.FailedFits"/> lists both. A model that can never be fitted throws its first error.
    /// </remarks>
    public Backtest Run(IForecaster model, History history, Period period) => new Refitting(model, history).Run(Folds(history, period));

    /// <summary>The fit that would forecast the day after the history ends.</summary>
    public IFittedForecaster FitLatest(IForecaster model, History history) => Refitting.Fit(model, TrainingBefore(history, history.Count));

    /// <inheritdoc/>
    public override string ToString() =>
        refitEvery is null ? "fitted once" : $"refitted every {refitEvery} on {(length is null ? "all earlier data" : $"the last {length}")}";

    private History TrainingBefore(History history, int position)
    {
        int start = length?.Before(history.Prices, position) ?? 0;
        var day = history.Prices.Dates[Math.Min(position, history.Count - 1)];
        Require.That(start < position, $"There is nothing to learn from: {history.Name} has no price in the training window before {day:O}.");
        return history[start..position];
    }
}
