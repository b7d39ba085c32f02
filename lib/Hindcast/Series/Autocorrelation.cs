namespace Hindcast.Series;

/// <summary>How a series correlates with its own past.</summary>
public static class Autocorrelation
{
    /// <summary>The sample autocorrelations about the mean, indexed by lag from 0. Every lag has the same divisor, as in R's <c>acf</c>.</summary>
    public static IReadOnlyList<double> Autocorrelations(this TimeSeries series, int maxLag)
    {
        Require.AtLeast(maxLag, 0);
        Require.That(series.Count > maxLag,
            Invariant($"An autocorrelation at lag {maxLag} needs more than {maxLag} values, but {series.Name} has {series.Count}."));
        Require.That(series.Values.Any(value => value != series[0]), $"{series.Name} never changes, so it has no autocorrelation.");
        double mean = series.Values.Average();
        double SumOfProducts(int lag) => series.Values.Skip(lag).Zip(series.Values, (later, earlier) => (later - mean) * (earlier - mean)).Sum();
        double sumOfSquares = SumOfProducts(0);
        return [.. Enumerable.Range(0, maxLag + 1).Select(lag => SumOfProducts(lag) / sumOfSquares)];
    }
}
