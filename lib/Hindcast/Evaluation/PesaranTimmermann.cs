using MathNet.Numerics.Distributions;

namespace Hindcast.Evaluation;

/// <summary>
/// Pesaran and Timmermann's (1992) one-sided test that forecasts have the right sign more often than they would if they were
/// independent of the returns. Days on which the forecast or the return is zero have no direction and are left out.
/// </summary>
public static class PesaranTimmermann
{
    private const string Name = "Pesaran–Timmermann";

    /// <summary>Tests the directions of a backtest.</summary>
    public static TestResult Test(Backtest backtest)
    {
        var days = Directions(backtest);
        if (days.Length == 0)
        {
            return new(Name, "there is no day on which both the forecast and the price moved");
        }

        double n = days.Length;
        double forecastUp = days.Count(day => day.Forecast > 0) / n;
        double actualUp = days.Count(day => day.Actual > 0) / n;
        if (forecastUp is 0 or 1 || actualUp is 0 or 1)
        {
            return new(Name, forecastUp is 0 or 1 ? "the forecasts all have one sign" : "the returns all have one sign");
        }

        double hits = days.Count(day => day.Forecast == day.Actual) / n;
        double byChance = (forecastUp * actualUp) + ((1 - forecastUp) * (1 - actualUp));

        // The paper's var(P) − var(P*), with its terms collected.
        double variance = 4 * forecastUp * (1 - forecastUp) * actualUp * (1 - actualUp) * (n - 1) / (n * n);
        double statistic = (hits - byChance) / Math.Sqrt(variance);
        return new(Name, statistic, Normal.CDF(0, 1, -statistic));
    }

    internal static (int Forecast, int Actual)[] Directions(Backtest backtest) =>
    [
        .. backtest.Days
            .Select(day => (Forecast: Math.Sign(day.Forecast.Return), Actual: Math.Sign(day.ActualReturn)))
            .Where(day => day.Forecast != 0 && day.Actual != 0),
    ];
}
