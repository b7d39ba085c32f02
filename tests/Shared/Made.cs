using Hindcast.Series;
using MathNet.Numerics.Distributions;

namespace Hindcast.Testing;

/// <summary>Made-up series, one value a day from the start of 2000.</summary>
internal static class Made
{
    public static DateOnly Day(int position) => new DateOnly(2000, 1, 1).AddDays(position);

    public static TimeSeries Series(IEnumerable<double> values, string name = "Made")
    {
        double[] all = [.. values];
        return new(name, Enumerable.Range(0, all.Length).Select(Day), all);
    }

    public static History FromReturns(IEnumerable<double> returns, string name = "Made")
    {
        List<double> prices = [100];
        foreach (double value in returns)
        {
            prices.Add(LogReturn.Apply(prices[^1], value));
        }

        return new(Series(prices, name));
    }

    public static double[] Noise(int count, int seed) => [.. Normal.Samples(Seeds.Generator(seed), 0, 1).Take(count)];

    public static History RandomWalk(int returns, int seed) => FromReturns(Noise(returns, seed));
}
