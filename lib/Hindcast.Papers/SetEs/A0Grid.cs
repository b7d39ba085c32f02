namespace Hindcast.Papers.SetEs;

/// <summary>Evenly spaced values for a0.</summary>
public sealed record A0Grid
{
    private const int MostValues = 10_000;

    /// <summary>The values from one number up to another, which is included if a step lands on it.</summary>
    public A0Grid(double from, double to, double step)
    {
        From = from;
        To = to;
        Step = Require.Positive(step, "The step of a grid for a0");
        Require.That(from <= to, Invariant($"The grid for a0 from {from} to {to} is empty."));
        Require.That((to - from) / step < MostValues, Invariant($"The grid for a0, {this}, has over {MostValues} values."));
    }

    /// <summary>The first value.</summary>
    public double From { get; }

    /// <summary>The bound on the last value.</summary>
    public double To { get; }

    /// <summary>The distance between values.</summary>
    public double Step { get; }

    /// <summary>The values, rounded so that two grids agree on those that they share.</summary>
    public IReadOnlyList<double> Values =>
        [.. Enumerable.Range(0, (int)((To - From) / Step + 1e-9) + 1).Select(k => Math.Round(From + k * Step, 10))];

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{From} to {To} by {Step}");
}
