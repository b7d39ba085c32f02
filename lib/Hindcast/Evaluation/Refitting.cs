using Hindcast.Series;

namespace Hindcast.Evaluation;

/// <summary>A fit in a walk that could not be made, or that stopped giving forecasts.</summary>
/// <param name="Days">The days that it should have served and did not.</param>
/// <param name="Reason">What went wrong, as a sentence that names the model.</param>
/// <param name="KeptEarlierFit">Whether the previous fit served those days. If not, their forecast is no change.</param>
public sealed record FailedFit(Period Days, string Reason, bool KeptEarlierFit);

/// <summary>Takes one model through the folds of a walk, and carries on with the previous fit where a new one fails.</summary>
internal sealed class Refitting(IForecaster model, History history)
{
    private static readonly Forecast Unfitted = new(0) { WhyNoBand = "The model had no usable fit." };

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
        catch (HindcastException failure) when (failure is not SolverMissingException)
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
            TimeLimit.Check();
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
        catch (HindcastException failure) when (failure is not SolverMissingException)
        {
            FallBack(fold.Test, failure);
            return;
        }

        unconverged += fit.Converged ? 0 : 1;
        if (Replay(fit, fold.Test) is var (rest, stumble))
        {
            FallBack(rest, stumble);
            return;
        }

        current = fit;
    }

    private void FallBack(Period period, HindcastException failure)
    {
        firstFailure ??= failure;
        string reason = ModelRun.InNameOf(model.Name, failure);
        var unserved = current is null ? period : Replay(current, period)?.Days;
        if (unserved != period)
        {
            failures.Add(new(new(period.From, days[^1].Date), reason, KeptEarlierFit: true));
        }

        if (unserved is not null)
        {
            failures.Add(new(unserved, reason, KeptEarlierFit: false));
            Replay(Forecaster.FromRule(model.Name, _ => Unfitted).Fit(history), unserved);
        }
    }

    /// <summary>Adds a fit's forecasts up to the first that fails. Returns the days that are left, with the cause; null if none are.</summary>
    private (Period Days, HindcastException Cause)? Replay(IFittedForecaster fit, Period period)
    {
        var watched = new Watched(fit);
        try
        {
            days.AddRange(watched.Replay(history, period).Days);
            return null;
        }
        catch (HindcastException failure) when (failure is not SolverMissingException)
        {
            // The forecasts made before the failure stand: dropping them would let a later day change an earlier forecast.
            var failedOn = watched.DaysSeen is { } seen ? history.Prices.Dates[seen] : period.From;
            if (failedOn > period.From)
            {
                days.AddRange(fit.Replay(history, new(period.From, failedOn.AddDays(-1))).Days);
            }

            return (new(failedOn, period.To), failure);
        }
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
