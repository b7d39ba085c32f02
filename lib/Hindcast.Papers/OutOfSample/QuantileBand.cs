using Hindcast.Evaluation;
using Hindcast.Series;
using MathNet.Numerics.Statistics;

namespace Hindcast.Papers.OutOfSample;

/// <summary>The simplest band, and so the fuzzy bands' rival: no change, with two quantiles of the earlier returns as its ends.</summary>
internal static class QuantileBand
{
    public const string Name = "Quantiles of earlier returns";

    public static IForecaster At(double level) => Forecaster.FromFit(Name, training =>
    {
        double tail = (1 - level) / 2;
        double low = training.Returns.Values.Quantile(tail);
        double high = training.Returns.Values.Quantile(1 - tail);
        return past => new Forecast(0)
        {
            Band = new(LogReturn.Apply(past.Prices[^1], low), LogReturn.Apply(past.Prices[^1], high)),
            BandLevel = level,
        };
    });
}
