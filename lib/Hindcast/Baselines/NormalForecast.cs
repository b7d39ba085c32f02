using Hindcast.Series;
using MathNet.Numerics.Distributions;

namespace Hindcast.Baselines;

/// <summary>The forecast of a normally distributed return.</summary>
internal static class NormalForecast
{
    public const double UsualLevel = 0.95;

    public static Forecast Of(double mean, double variance, double level, History past)
    {
        double reach = -Normal.InvCDF(0, 1, (1 - level) / 2) * Math.Sqrt(variance);
        double price = past.Prices[^1];
        return new(mean) { Variance = variance, Band = new(LogReturn.Apply(price, mean - reach), LogReturn.Apply(price, mean + reach)) };
    }
}
