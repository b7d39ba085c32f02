namespace Hindcast.Papers;

/// <summary>A value computed for a claim: a number, or text such as a set of parents.</summary>
public sealed record Computed
{
    private Computed(double? number, string text) => (Number, Text) = (number, text);

    /// <summary>The value, if it is a number.</summary>
    public double? Number { get; }

    /// <summary>The value in full.</summary>
    public string Text { get; }

    /// <summary>For a score of averaged simulations, the standard deviation of that whole procedure; otherwise zero.</summary>
    public double SimulationSd { get; private init; }

    /// <summary>A number; null if it is not finite.</summary>
    public static implicit operator Computed?(double number) => double.IsFinite(number) ? new(number, Invariant($"{number}")) : null;

    /// <summary>Text, which is compared with the printed text letter for letter.</summary>
    public static implicit operator Computed?(string? text) => text is null ? null : new(null, text);

    /// <inheritdoc/>
    public override string ToString() => Text;

    internal static Computed? Simulated(double expectation, double standardDeviation) =>
        (Computed?)expectation is { } value ? value with { SimulationSd = double.IsFinite(standardDeviation) ? standardDeviation : 0 } : null;
}
