namespace Hindcast.Series;

/// <summary>What a model may see: the prices that it forecasts, and any other series on the same calendar. A slice costs O(1).</summary>
public sealed class History : ISummarised
{
    private readonly Column own;
    private readonly Column[] others;
    private readonly int start;

    /// <summary>The history of one series of positive prices.</summary>
    public History(TimeSeries prices) : this(new Column(prices), [], 0, prices.Count)
    {
        Require.That(prices.Count > 0, $"{prices.Name} has no prices.");
        _ = own.Returns;
    }

    private History(Column own, Column[] others, int start, int count)
    {
        this.own = own;
        this.others = others;
        this.start = start;
        Count = count;
    }

    /// <summary>The name of the series that is forecast.</summary>
    public string Name => own.Levels.Name;

    /// <summary>The number of days, at least one.</summary>
    public int Count { get; }

    /// <summary>The prices that are forecast.</summary>
    public TimeSeries Prices => own.Levels.Slice(start, Count);

    /// <summary>The log returns of <see cref="Prices"/>; the first day has none.</summary>
    public TimeSeries Returns => own.Returns.Slice(start, Count - 1);

    /// <summary>The names of the other series.</summary>
    public IReadOnlyList<string> OtherNames => [.. others.Select(other => other.Levels.Name)];

    /// <summary>The values of a series, by name, on the dates of <see cref="Prices"/>.</summary>
    public TimeSeries PricesOf(string name) => Find(name).Levels.Slice(start, Count);

    /// <summary>The log returns of a series, by name, on the dates of <see cref="Returns"/>.</summary>
    public TimeSeries ReturnsOf(string name) => Find(name).Returns.Slice(start, Count - 1);

    /// <summary>
    /// Adds a series under its own name, with its holidays carried forward.
    /// The result holds only the days that both cover: a series that has ended is not carried on.
    /// </summary>
    public History With(TimeSeries other)
    {
        Require.That(other.Name != Name && !OtherNames.Contains(other.Name), $"The history already has a series named {other.Name}; rename one of their files, or call Named.");
        var carried = other.CarriedTo(Prices.Dates);
        Require.That(carried.Count > 0, $"{other.Name} ({other.Period}) covers no day of {Name} ({Prices.Period}).");
        var shared = During(carried.Period);
        Column[] columns = [.. OtherNames.Select(name => new Column(shared.PricesOf(name))), new Column(carried)];
        return new(new Column(shared.Prices), columns, 0, shared.Count);
    }

    /// <summary>The days at some positions; also written <c>history[start..end]</c>.</summary>
    public History Slice(int start, int length)
    {
        if (start < 0 || length < 1 || length > Count - start)
        {
            throw new HindcastException(Invariant($"Cannot take {length} days from position {start}: {Name} has {Count}."));
        }

        return new(own, others, this.start + start, length);
    }

    /// <summary>The days in a period, which must hold at least one. Its first price gives no return.</summary>
    public History During(Period period) => this[Prices.Positions(period)];

    /// <summary>All days before a date: what is known when that date is forecast.</summary>
    public History Before(DateOnly date)
    {
        int known = Prices.CountBefore(date);
        return known > 0 ? Slice(0, known) : throw new HindcastException($"{Name} has no price before {date:O}; it runs from {Prices.Period}.");
    }

    /// <inheritdoc/>
    public Summary Summarise() => new(Name,
        [("Period", Prices.Period), ("Prices", Count), ("Returns", Count - 1), .. OtherNames.Select(name => ("Also holds", (object?)name))]);

    /// <inheritdoc/>
    public override string ToString() => Prices.ToString();

    /// <summary>The return on a day after the first, without making a series.</summary>
    internal double ReturnOn(int day) => own.Returns.AsSpan().Slice(start, Count - 1)[day - 1];

    private Column Find(string name) =>
        Array.Find(others, other => other.Levels.Name == name)
        ?? (name == Name ? own : throw new HindcastException($"The history has no series named {name}; it holds {string.Join(", ", [Name, .. OtherNames])}. Add one with History.With."));

    // Returns are made on demand, because another series, such as an interest rate, need not be positive.
    private sealed class Column(TimeSeries levels)
    {
        public TimeSeries Levels => levels;

        public TimeSeries Returns => field ??= levels.LogReturns();
    }
}
