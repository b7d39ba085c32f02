using Hindcast.Data;
using Hindcast.Series;

namespace Hindcast.Papers.NetworkStudies;

/// <summary>One series of a network paper, with its training and test days.</summary>
public sealed class Stock : ISummarised
{
    internal Stock(string row, bool isOwn, SourcedSeries source, TimeSeries prices, NetworkSettings dates)
    {
        Row = row;
        IsOwn = isOwn;
        Source = source;
        History = new History(prices);
        Training = Window("training", dates.Training);
        Test = Window("test", dates.Test).Prices.Period;
    }

    /// <summary>The series' name.</summary>
    public string Name => History.Name;

    /// <summary>All its prices.</summary>
    public History History { get; }

    /// <summary>The days that models learn from.</summary>
    public History Training { get; }

    /// <summary>The days that are forecast.</summary>
    public Period Test { get; }

    /// <summary>The example's name in the claims files.</summary>
    internal string Row { get; }

    /// <summary>Whether it is another series than the paper's, beside which nothing printed means anything.</summary>
    internal bool IsOwn { get; }

    internal SourcedSeries Source { get; }

    /// <summary>Its row in the tables that both examples share.</summary>
    internal string Label => IsOwn ? Name : Row;

    /// <inheritdoc/>
    public Summary Summarise() => new(Name,
    [
        ("Training prices", Training.Prices.Period),
        ("Training returns", Training.Returns.Count),
        ("Of these, negative", Training.Returns.Values.Count(value => value < 0)),
        ("Of these, zero", Training.Returns.Values.Count(value => value == 0)),
        ("Test days", Invariant($"{History.During(Test).Count}, from {Test}")),
        ("Test days that were also trained on", Training.Prices.Dates.Count(Test.Contains)),
    ]);

    /// <summary>The days of a period that a setting gave; the error names the setting.</summary>
    internal History Window(string setting, Period period)
    {
        try
        {
            return History.During(period);
        }
        catch (HindcastException error)
        {
            throw new HindcastException($"Change the {setting} dates. {error.Message}", error);
        }
    }
}
