using Hindcast.Baselines;
using Hindcast.Evaluation;
using Hindcast.Series;
using MathNet.Numerics.Distributions;

namespace Hindcast.Papers.FuzzyAr;

/// <summary>An ordinary AR model with a normal interval, on the same differences as the fuzzy models.</summary>
internal static class DifferencedAr
{
    public static IForecaster Of(int order, Differencing differencing, double level) =>
        Forecaster.FromFit(Invariant($"AR({order}) on the differences"), training => Fit(training, order, differencing, level));

    private static Func<History, Forecast> Fit(History training, int order, Differencing differencing, double level)
    {
        // Arma models returns, so it is handed made-up prices whose returns are the differences, in a unit that keeps them small.
        var differences = differencing.Apply(training.Prices);
        double unit = Require.Positive(differences.Values.Max(Math.Abs), "The largest difference");
        List<double> prices = [1];
        foreach (double difference in differences.Values)
        {
            prices.Add(LogReturn.Apply(prices[^1], difference / unit));
        }

        var fit = (Arma.Ar(order) with { BandLevel = level }).Fit(new(new(training.Name, prices.Select((_, day) => DateOnly.FromDayNumber(day)), prices)));
        double reach = unit * Normal.InvCDF(0, Math.Sqrt(fit.ResidualVariance), (1 + level) / 2);

        return past =>
        {
            var recent = differencing.Apply(past.Prices[^Math.Min(differencing.Lost + order, past.Count)..]);
            double expected = unit * fit.Mean.Intercept + fit.Mean.Ar.Zip(recent.Values.Reverse(), (phi, difference) => phi * difference).Sum();
            double Price(double offset) => differencing.NextPrice(past.Prices, expected + offset);
            return Forecast.OfPrice(Price(0), past) with { Band = new(Price(-reach), Price(reach)) };
        };
    }
}
