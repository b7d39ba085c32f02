using Hindcast.Series;

namespace Hindcast.Baselines;

/// <summary>Makes the forecasts of a return that is its expectation plus a shock: normal, or Student-t if there are degrees of freedom.</summary>
internal sealed class ShockForecast(double level, double? freedom)
{
    public const double UsualLevel = 0.95;

    // The band's half-width in standard deviations. A quantile of Student's t is a search, so it is found once.
    private readonly double reach = -DistributionOf(0, 1, freedom).Quantile((1 - level) / 2);

    public Forecast Of(double mean, double variance, History past)
    {
        double halfWidth = reach * Math.Sqrt(variance);
        double price = past.Prices[^1];
        return new(mean)
        {
            Variance = variance,
            Distribution = DistributionOf(mean, variance, freedom),
            Band = new(LogReturn.Apply(price, mean - halfWidth), LogReturn.Apply(price, mean + halfWidth)),
            BandLevel = level,
        };
    }

    private static ReturnDistribution DistributionOf(double mean, double variance, double? freedom) =>
        freedom is null ? ReturnDistribution.Normal(mean, variance) : ReturnDistribution.StudentT(mean, variance, freedom.Value);
}
