using Hindcast.Series;

namespace Hindcast.Evaluation;

/// <summary>One forecast beside what happened.</summary>
/// <param name="Date">The day that was forecast.</param>
/// <param name="PreviousPrice">The last price that the model saw.</param>
/// <param name="ActualPrice">The price on the day.</param>
/// <param name="Forecast">What the model said.</param>
public sealed record BacktestDay(DateOnly Date, double PreviousPrice, double ActualPrice, Forecast Forecast)
{
    /// <summary>The return on the day.</summary>
    public double ActualReturn => LogReturn.Between(PreviousPrice, ActualPrice);

    /// <summary>The previous price moved by the forecast return.</summary>
    public double ForecastPrice => LogReturn.Apply(PreviousPrice, Forecast.Return);

    /// <summary>The forecast return less the actual one.</summary>
    public double Error => Forecast.Return - ActualReturn;
}

/// <summary>A model's one-step forecasts over some days, with their scores. Errors are on returns unless the name says price.</summary>
public sealed class Backtest : ISummarised
{
    private bool? errsOnlyByRounding;

    /// <summary>Collects forecasts, of which there must be at least one, in date order.</summary>
    public Backtest(string name, IEnumerable<BacktestDay> days)
    {
        Name = name;
        Days = [.. days];
        Require.That(Days.Count > 0, $"{name} has no day to score.");
    }

    /// <summary>The model's name.</summary>
    public string Name { get; }

    /// <summary>The forecasts, oldest first.</summary>
    public IReadOnlyList<BacktestDay> Days { get; }

    /// <summary>How many of the fits behind the forecasts did not converge.</summary>
    public int UnconvergedFits { get; init; }

    /// <summary>The fits of a walk that failed, oldest first.</summary>
    public IReadOnlyList<FailedFit> FailedFits { get; init; } = [];

    /// <summary>The fit that made the last forecast of a walk; null if the forecasts did not come from <see cref="WalkForward"/>.</summary>
    public IFittedForecaster? LastFit { get; init; }

    /// <summary>The returns that happened.</summary>
    public TimeSeries ActualReturns => Select(day => day.ActualReturn).Named("Actual");

    /// <summary>The returns that were forecast.</summary>
    public TimeSeries ForecastReturns => Select(day => day.Forecast.Return);

    /// <summary>The prices that happened.</summary>
    public TimeSeries ActualPrices => Select(day => day.ActualPrice).Named("Actual");

    /// <summary>The prices that were forecast.</summary>
    public TimeSeries ForecastPrices => Select(day => day.ForecastPrice);

    /// <summary>The largest absolute error.</summary>
    public double MaxError => Days.Max(day => Math.Abs(day.Error));

    /// <summary>The smallest absolute error.</summary>
    public double MinError => Days.Min(day => Math.Abs(day.Error));

    /// <summary>The root mean square error.</summary>
    public double Rmse => Math.Sqrt(Days.Average(day => day.Error * day.Error));

    /// <summary>Pearson's correlation of forecast and actual prices, the papers' CC. NaN if either is constant.</summary>
    public double PriceCorrelation => MathNet.Numerics.Statistics.Correlation.Pearson(ActualPrices.Values, ForecastPrices.Values);

    /// <summary>The mean square error of the prices.</summary>
    public double PriceMse => Days.Average(day => Math.Pow(day.ForecastPrice - day.ActualPrice, 2));

    /// <summary>The mean absolute error of the prices, in per cent of the actual price.</summary>
    public double PriceMape => 100 * Days.Average(day => Math.Abs(day.ForecastPrice / day.ActualPrice - 1));

    /// <summary>The days that a fit served. The others have no band, probabilities or distribution to score.</summary>
    internal Backtest FittedDays => FailedFits.Where(failure => !failure.KeptEarlierFit).ToList() is { Count: > 0 } unfitted
        ? With(Name, Days.Where(day => !unfitted.Exists(failure => failure.Days.Contains(day.Date))))
        : this;

    internal TimeSeries SquaredErrors => field ??= Select(day => day.Error * day.Error);

    /// <summary>Whether every forecast is right but for the rounding of the prices, as the drift's are on a fund that grows steadily.</summary>
    internal bool ErrsOnlyByRounding => errsOnlyByRounding ??= Tick.Of(Days) is var tick
        && Days.All(day => Math.Abs(day.ForecastPrice - day.ActualPrice) < 0.999 * tick);

    /// <summary>Any quantity of each day, as a series under the model's name.</summary>
    public TimeSeries Select(Func<BacktestDay, double> quantity) => new(Name, Days.Select(day => day.Date), Days.Select(quantity));

    /// <summary>The same forecasts under another name.</summary>
    public Backtest Named(string name) => With(name, Days);

    /// <inheritdoc/>
    public Summary Summarise() => new(Name,
    [
        ("Period", new Period(Days[0].Date, Days[^1].Date)), ("Days", Days.Count), ("Max error", MaxError), ("Min error", MinError),
        ("CC of prices", PriceCorrelation), ("RMSE", Rmse), ("All fits converged", UnconvergedFits == 0),
        .. FailedFits.Select(failure => ($"Fit failed for {failure.Days}", (object?)failure.Reason)),
    ]);

    /// <summary>Other forecasts from the same fits.</summary>
    internal Backtest With(string name, IEnumerable<BacktestDay> days) =>
        new(name, days) { UnconvergedFits = UnconvergedFits, FailedFits = FailedFits, LastFit = LastFit };
}
