namespace Hindcast.Series;

/// <summary>Finite values on strictly rising dates. Immutable; a slice shares memory and costs O(1).</summary>
public sealed class TimeSeries : ISummarised
{
    private readonly Window<DateOnly> dates;
    private readonly Window<double> values;

    /// <summary>Copies the dates and values, which must be as many as each other.</summary>
    public TimeSeries(string name, IEnumerable<DateOnly> dates, IEnumerable<double> values)
        : this(name, new Window<DateOnly>([.. dates]), new Window<double>(Require.Finite(values, $"The values of {name}")))
    {
        Require.That(this.dates.Count == Count, Invariant($"{name} has {this.dates.Count} dates but {Count} values."));
        for (int t = 1; t < Count; t++)
        {
            if (Dates[t] <= Dates[t - 1])
            {
                throw new HindcastException($"The dates of {name} must rise, but {Dates[t]:O} follows {Dates[t - 1]:O}.");
            }
        }
    }

    private TimeSeries(string name, Window<DateOnly> dates, Window<double> values)
    {
        Name = name;
        this.dates = dates;
        this.values = values;
    }

    /// <summary>The name used in messages, tables and figures.</summary>
    public string Name { get; }

    /// <summary>The number of observations, which may be zero.</summary>
    public int Count => values.Count;

    /// <summary>The dates, oldest first.</summary>
    public IReadOnlyList<DateOnly> Dates => dates;

    /// <summary>The values, oldest first.</summary>
    public IReadOnlyList<double> Values => values;

    /// <summary>From the first date to the last.</summary>
    public Period Period => Count > 0 ? new(dates[0], dates[^1]) : throw new HindcastException($"{Name} is empty.");

    /// <summary>The value at a position; <c>series[^1]</c> is the latest.</summary>
    public double this[int index] => values[index];

    /// <summary>The values, for tight loops.</summary>
    public ReadOnlySpan<double> AsSpan() => values.Span;

    /// <summary>The observations at some positions; also written <c>series[start..end]</c>.</summary>
    public TimeSeries Slice(int start, int length) => new(Name, dates.Slice(start, length), values.Slice(start, length));

    /// <summary>The observations in a period, which must hold at least one.</summary>
    public TimeSeries During(Period period) => this[Positions(period)];

    /// <summary>How many observations are dated before a day; also that day's position, if it is present.</summary>
    public int CountBefore(DateOnly date)
    {
        int found = dates.Span.BinarySearch(date);
        return found >= 0 ? found : ~found;
    }

    /// <summary>The same observations under another name.</summary>
    public TimeSeries Named(string name) => new(name, dates, values);

    /// <summary>The same dates with each value transformed.</summary>
    public TimeSeries Map(Func<double, double> transform) =>
        new(Name, dates, new Window<double>(Require.Finite(values.Select(transform), $"The values of {Name}")));

    /// <summary>100 × (ln Pₜ − ln Pₜ₋₁), dated t; one fewer than the prices, which must all be positive.</summary>
    public TimeSeries LogReturns()
    {
        var prices = AsSpan();
        var returns = new double[Math.Max(Count - 1, 0)];
        for (int t = 0; t < Count; t++)
        {
            if (prices[t] <= 0)
            {
                throw new HindcastException(Invariant($"Prices must be positive, but {Name} is {prices[t]} on {dates[t]:O}."));
            }

            if (t > 0)
            {
                returns[t - 1] = LogReturn.Between(prices[t - 1], prices[t]);
            }
        }

        return new(Name, dates.Slice(Count - returns.Length, returns.Length), new Window<double>(returns));
    }

    /// <inheritdoc/>
    public Summary Summarise() => new(Name, [("Observations", Count), ("Period", Count > 0 ? Period : null)]);

    /// <inheritdoc/>
    public override string ToString() => Count > 0 ? Invariant($"{Name}: {Count} observations, {Period}") : $"{Name}: empty";

    internal Range Positions(Period period)
    {
        int start = CountBefore(period.From);
        int end = period.To == DateOnly.MaxValue ? Count : CountBefore(period.To.AddDays(1));
        return start < end ? start..end : throw new HindcastException($"The period {period} is empty: {Name} runs from {Period}.");
    }
}
