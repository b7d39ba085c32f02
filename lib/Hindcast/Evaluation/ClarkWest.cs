using MathNet.Numerics.Distributions;

namespace Hindcast.Evaluation;

/// <summary>
/// Clark and West's (2007) one-sided test for an estimated model that nests its rival, as AR nests no change.
/// It forgives the noise of estimating coefficients that are truly zero, so it asks whether the larger model has found
/// a signal. That model may pass and still have the larger error.
/// </summary>
public static class ClarkWest
{
    private const string Name = "Clark–West";

    /// <summary>Tests the squared errors of a model against those of the rival nested in it, on the same days.</summary>
    public static TestResult Test(Backtest model, Backtest nestedRival)
    {
        var gains = Comparison.OfSquaredErrors(model, nestedRival).Gains;
        double[] adjusted = [.. gains.Values.Select((gain, t) => gain + Math.Pow(model.Days[t].Forecast.Return - nestedRival.Days[t].Forecast.Return, 2))];
        if (SampleMean.Studentised(adjusted, lags: 0) is not { } statistic)
        {
            return new(Name, adjusted.Length < 2 ? "there are too few days" : "the adjusted difference in loss is the same on every day");
        }

        // The t statistic of a regression on a constant, whose variance divides by n − 1.
        statistic *= Math.Sqrt((adjusted.Length - 1.0) / adjusted.Length);
        return new(Name, statistic, Normal.CDF(0, 1, -statistic));
    }
}
