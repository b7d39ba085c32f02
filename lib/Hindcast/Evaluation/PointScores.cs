namespace Hindcast.Evaluation;

/// <summary>How close a backtest's returns came, and whether they beat the forecast of no change.</summary>
public sealed class PointScores(Backtest backtest) : ISummarised
{
    /// <summary>The root mean square error of the returns.</summary>
    public double Rmse => backtest.Rmse;

    /// <summary>The mean absolute error of the returns.</summary>
    public double Mae => backtest.Days.Average(day => Math.Abs(day.Error));

    /// <summary>The mean of forecast less actual return.</summary>
    public double Bias => backtest.Days.Average(day => day.Error);

    /// <summary>The share of days, from 0 to 1, with the right sign, among those on which both forecast and price moved. Null if there are none.</summary>
    public double? HitRate => PesaranTimmermann.Directions(backtest).Average(day => (double?)(day.Forecast == day.Actual ? 1 : 0));

    /// <summary>The forecast of no change on the same days.</summary>
    public Backtest NoChange => field ??= new(new Baselines.NoChange().Name, backtest.Days.Select(day => day with { Forecast = new(0) }));

    /// <summary>Squared errors beside those of no change. Its skill is the out-of-sample R², in per cent.</summary>
    public Comparison AgainstNoChange => field ??= Comparison.OfSquaredErrors(backtest, NoChange);

    /// <inheritdoc/>
    public Summary Summarise() => new($"Scores of {backtest.Name}",
    [
        ("Days", backtest.Days.Count), ("RMSE", Rmse), ("MAE", Mae), ("Bias", Bias), ("Hit rate", HitRate),
        ("Skill against no change (%)", AgainstNoChange.Skill), ("Diebold–Mariano p-value", DieboldMariano.Test(AgainstNoChange).PValue),
    ]);
}
