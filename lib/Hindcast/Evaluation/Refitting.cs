using Hindcast.Series;

namespace Hindcast.Evaluation;

/// <summary>A fit in a walk that could not be made, or that stopped giving forecasts.</summary>
/// <param name="Days">The days that it should have served and did not.</param>
/// <param name="Reason">What went wrong, as a sentence that names the model.</param>
/// <param name="KeptEarlierFit">Whether the previous fit served those days. If there was none, their forecast is no change.</param>
public sealed record FailedFit(Period Days, string Reason, bool KeptEarlierFit);

/// <summary>Takes one model through the folds of a walk, and carries on with the previous fit where a new one fails.</summary>
internal sealed class Refitting(IForecaster model, History history)
{
    private static readonly Forecast Unfitted = new(0) { WhyNoBand = "The model could not yet be fitted." };

    private readonly List<BacktestDay> days = [];
    private readonly List<FailedFit> failures = [];
    private IFittedForecaster? current;
    private HindcastException? firstFailure;
    private int unconverged;

    public static IFittedForecaster Fit(IForecaster model, History training)
    {
        try
        {
            return model.Fit(training);
        }
        catch (HindcastException failure)
        {
            throw new HindcastException(
                Invariant($"{model.Name} cannot be fitted to the {training.Count} rows from {training.Prices.Period}. {failure.Message}"), failure);
        }
    }

    /// <summary>A model that no fold can fit throws its first error.</summary>
    public Backtest Run(IEnumerable<Fold> folds)
    {
        foreach (var fold in folds)
        {
            Serve(fold);
        }

        return current is null
            ? throw firstFailure!
            : new(model.Name, days) { UnconvergedFits = unconverged, FailedFits = [.. failures], LastFit = current };
    }

    private void Serve(Fold fold)
    {
        IFittedForecaster fit;
        try
        {
            fit = Fit(model, fold.Training);
        }
        catch (HindcastException failure)
        {
            FallBack(fold.Test, failure);
            return;
        }

        unconverged += fit.Converged ? 0 : 1;
        var watched = new Watched(fit);
        try
        {
            days.AddRange(watched.Replay(history, fold.Test).Days);
            current = fit;
        }
        catch (HindcastException failure) when (current is not null)
        {
            // The forecasts made before the failure stand: dropping them would let a later day change an earlier forecast.
            var failedOn = watched.DaysSeen is { } seen ? history.Prices.Dates[seen] : fold.Test.From;
            if (failedOn > fold.Test.From)
            {
                days.AddRange(fit.Replay(history, new(fold.Test.From, failedOn.AddDays(-1))).Days);
            }

            FallBack(new(failedOn, fold.Test.To), failure);
        }
    }

    private void FallBack(Period period, HindcastException failure)
    {
        firstFailure ??= failure;
        bool named = failure.Message.StartsWith(model.Name, StringComparison.Ordinal);
        failures.Add(new(period, named ? failure.Message : $"{model.Name}: {failure.Message}", KeptEarlierFit: current is not null));
        var standIn = current ?? Forecaster.FromRule(model.Name, _ => Unfitted).Fit(history);
        days.AddRange(standIn.Replay(history, period).Days);
    }

    /// <summary>A fit that remembers how far it has been walked.</summary>
    private sealed class Watched(IFittedForecaster fit) : IFittedForecaster
    {
        public string Name => fit.Name;

        public int? DaysSeen { get; private set; }

        public Forecast Forecast(History past) => fit.Forecast(past);

        public Func<History, Forecast> StartWalk()
        {
            var forecastFrom = fit.StartWalk();
            return past =>
            {
                DaysSeen = past.Count;
                return forecastFrom(past);
            };
        }
    }
}
