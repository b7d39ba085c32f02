using Hindcast.Series;

namespace Hindcast.Networks;

/// <summary>
/// A daily quantity whose lags can be parents: the return, another market's return, a forecast error.
/// Each value is computed from the history up to its own day, so a lag can hold only what had been observed.
/// </summary>
/// <param name="symbol">Its name in a node, such as r in r(t−5). Signals with the same symbol count as the same.</param>
/// <param name="daysNeeded">The length of the shortest history that has a value.</param>
/// <param name="latest">The value on the last day of a history.</param>
public sealed class Signal(string symbol, int daysNeeded, Func<History, double> latest) : IEquatable<Signal>
{
    /// <summary>The return of the series that is forecast, r.</summary>
    public static Signal Return { get; } = new("r", 2, history => history.Returns[^1]) { Known = history => history.Returns };

    /// <summary>Its name in a node.</summary>
    public string Symbol => symbol;

    /// <summary>The length of the shortest history that has a value.</summary>
    public int DaysNeeded { get; } = Require.AtLeast(daysNeeded, 1);

    /// <summary>The values on all days of a history, where they are at hand; otherwise null.</summary>
    internal Func<History, TimeSeries?> Known { get; init; } = _ => null;

    /// <summary>The return of another series of the history.</summary>
    public static Signal ReturnOf(string series) => new(series, 2, history => history.ReturnsOf(series)[^1]);

    /// <summary>The value on every day of a history that has one.</summary>
    public TimeSeries Over(History history)
    {
        Require.That(history.Count >= DaysNeeded, Invariant($"{Symbol} needs {DaysNeeded} days, but {history.Name} has {history.Count}."));
        var days = Enumerable.Range(DaysNeeded - 1, history.Count - DaysNeeded + 1);
        return Known(history)?.Named(Symbol) ?? new(Symbol, history.Prices[(DaysNeeded - 1)..].Dates, days.Select(day => At(history, day)));
    }

    /// <summary>The given lags of this signal.</summary>
    public IReadOnlyList<Lag> Lags(params IEnumerable<int> steps) => [.. steps.Select(step => new Lag(this, step))];

    /// <inheritdoc/>
    public bool Equals(Signal? other) => Symbol == other?.Symbol;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Signal);

    /// <inheritdoc/>
    public override int GetHashCode() => Symbol.GetHashCode(StringComparison.Ordinal);

    /// <inheritdoc/>
    public override string ToString() => Symbol;

    internal double At(History history, int day) => ReferenceEquals(this, Return) ? history.ReturnOn(day) : latest(history[..(day + 1)]);
}

/// <summary>A signal as it was some trading days before the day that is forecast.</summary>
/// <param name="Signal">What is lagged.</param>
/// <param name="Steps">How many days back, at least one.</param>
public sealed record Lag(Signal Signal, int Steps)
{
    /// <summary>How many days back, at least one.</summary>
    public int Steps { get; } = Require.AtLeast(Steps, 1, "A lag");

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{Signal.Symbol}(t−{Steps})");
}
