namespace Hindcast.Evaluation;

/// <summary>The mean of a series, measured against its own uncertainty.</summary>
internal static class SampleMean
{
    /// <summary>The mean over its Newey–West standard error; null if the values are constant up to rounding.</summary>
    public static double? Studentised(IReadOnlyList<double> values, int lags)
    {
        double mean = values.Average();
        double[] centred = [.. values.Select(value => value - mean)];
        double Autocovariance(int lag) => centred.Zip(centred.Skip(lag), (first, second) => first * second).Sum() / centred.Length;
        double variance = Autocovariance(0) + Enumerable.Range(1, lags).Sum(lag => 2 * (1 - (lag / (lags + 1.0))) * Autocovariance(lag));
        return Math.Sqrt(variance) > 1e-9 * Math.Abs(mean) ? mean / Math.Sqrt(variance / centred.Length) : null;
    }
}
