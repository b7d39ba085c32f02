using Hindcast.Series;

namespace Hindcast.Fuzzy;

/// <summary>Triangular fuzzy numbers on rising dates. Immutable.</summary>
public sealed class FuzzySeries : ISummarised
{
    /// <summary>Copies the dates and values, which must be finite and as many as each other.</summary>
    public FuzzySeries(string name, IEnumerable<DateOnly> dates, IEnumerable<TriangularNumber> values)
    {
        Values = [.. values];
        Centre = new(name, dates, Values.Select(value => value.Centre));
        Lower = new(name, Dates, Values.Select(value => value.Lower));
        Upper = new(name, Dates, Values.Select(value => value.Upper));
    }

    /// <summary>The name used in messages, tables and figures.</summary>
    public string Name => Centre.Name;

    /// <summary>The number of observations.</summary>
    public int Count => Values.Count;

    /// <summary>The dates, oldest first.</summary>
    public IReadOnlyList<DateOnly> Dates => Centre.Dates;

    /// <summary>The values, oldest first.</summary>
    public IReadOnlyList<TriangularNumber> Values { get; }

    /// <summary>The lower ends.</summary>
    public TimeSeries Lower { get; }

    /// <summary>The centres.</summary>
    public TimeSeries Centre { get; }

    /// <summary>The upper ends.</summary>
    public TimeSeries Upper { get; }

    /// <summary>The value at a position.</summary>
    public TriangularNumber this[int index] => Values[index];

    /// <summary>The same dates with each value transformed.</summary>
    public FuzzySeries Map(Func<TriangularNumber, TriangularNumber> transform) => new(Name, Dates, Values.Select(transform));

    /// <inheritdoc/>
    public Summary Summarise() => new(Name,
    [
        ("Fuzzy numbers", Count), ("Period", Count > 0 ? Centre.Period : null),
        ("Mean width", Count > 0 ? Values.Average(value => value.Width) : null), ("Out of order", Values.Count(value => !value.IsOrdered)),
    ]);
}
