using Hindcast.Evolution;
using Hindcast.Series;

namespace Hindcast.Tests.Evolution;

/// <summary>A price that follows a known prediction function of some random indices and a stepped rate.</summary>
internal static class MadeMarket
{
    public const double A0 = 0.9;

    public static double Weight(int index) => 0.1 * (index + 1);

    public static (History History, MarketFactors Factors) With(int indices, int days, double noise)
    {
        TimeSeries[] series = [.. Enumerable.Range(0, indices).Select(k => Made.FromReturns(Made.Noise(days - 1, seed: k + 1), $"Index {k}").Prices)];
        var rate = Made.Series(Enumerable.Range(0, days).Select(t => 5 + t / 40 % 3 * 0.25), "Rate");
        List<double> prices = [100];
        foreach (var (t, shock) in Made.Noise(days - 1, seed: 99).Index())
        {
            prices.Add(A0 * prices[^1] + series.Select((index, k) => Weight(k) * index[t] / rate[t]).Sum() + noise * shock);
        }

        var history = series.Append(rate).Aggregate(new History(Made.Series(prices)), (so, other) => so.With(other));
        return (history, new(series.Select(index => index.Name), rate.Name));
    }
}
