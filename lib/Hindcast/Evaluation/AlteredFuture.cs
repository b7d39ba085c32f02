using Hindcast.Series;

namespace Hindcast.Evaluation;

/// <summary>A history that is true up to some day and invented from then on.</summary>
internal static class AlteredFuture
{
    /// <summary>Every series jumps on <paramref name="cut"/>, in the direction ±1, and trends on that way, with noise drawn from its own steps.</summary>
    public static History From(DateOnly cut, History history, int direction, Random random) => history.OtherNames.Aggregate(
        new History(Alter(history.Prices, cut, direction, random)),
        (altered, name) => altered.With(Alter(history.PricesOf(name), cut, direction, random)));

    private static TimeSeries Alter(TimeSeries series, DateOnly cut, int direction, Random random)
    {
        // Prices move by factors and so stay positive. A series that is not positive, such as a spread, moves by sums.
        bool positive = series.Values.All(value => value > 0);
        double[] values = [.. series.Values];
        double[] steps = [0, .. values.Zip(values.Skip(1), (from, to) => positive ? Math.Log(to / from) : to - from)];

        // Larger than any true step, so that the day differs from the truth and becomes the highest or lowest of its neighbours.
        double jump = direction * ((1.5 * steps.Max(Math.Abs)) + 0.01);
        int first = series.CountBefore(cut);

        // Futures that are all random walks could all favour the same model, and hide that it was picked on them. The cap keeps a long trend finite.
        double trend = direction * Math.Min(steps.Average(Math.Abs), 5.0 / (values.Length - first));
        for (int t = first; t < values.Length; t++)
        {
            double step = t == first ? jump : trend + (steps[random.Next(steps.Length)] * ((2 * random.Next(2)) - 1));
            double previous = values[Math.Max(t - 1, 0)];
            values[t] = positive ? previous * Math.Exp(step) : previous + step;
        }

        return new(series.Name, series.Dates, values);
    }
}
