namespace Hindcast.Fuzzy;

/// <summary>A trapezoidal fuzzy number: fully possible all along its top, and less so in a straight line to each end.</summary>
/// <param name="Lower">The least possible value.</param>
/// <param name="TopLower">The least fully possible value.</param>
/// <param name="TopUpper">The greatest fully possible value.</param>
/// <param name="Upper">The greatest possible value.</param>
public readonly record struct TrapezoidalNumber(double Lower, double TopLower, double TopUpper, double Upper)
{
    /// <summary>The width from end to end.</summary>
    public double Width => Upper - Lower;

    /// <summary>The width of the top. A triangle has none.</summary>
    public double TopWidth => TopUpper - TopLower;

    /// <summary>The sum, component by component.</summary>
    public static TrapezoidalNumber operator +(TrapezoidalNumber a, TrapezoidalNumber b) =>
        new(a.Lower + b.Lower, a.TopLower + b.TopLower, a.TopUpper + b.TopUpper, a.Upper + b.Upper);

    /// <summary>A multiple. A negative factor reverses the components.</summary>
    public static TrapezoidalNumber operator *(double factor, TrapezoidalNumber a) => factor >= 0
        ? new(factor * a.Lower, factor * a.TopLower, factor * a.TopUpper, factor * a.Upper)
        : new(factor * a.Upper, factor * a.TopUpper, factor * a.TopLower, factor * a.Lower);

    /// <summary>A triangle whose top is widened by a share of the way to each end: 0 leaves it a triangle, and 1 makes it an interval.</summary>
    public static TrapezoidalNumber Of(TriangularNumber triangle, double top)
    {
        var cut = triangle.AlphaCut(1 - Require.Between(top, 0, 1));
        return new(triangle.Lower, cut.Lower, cut.Upper, triangle.Upper);
    }

    /// <inheritdoc/>
    public override string ToString() => Invariant($"({Lower:G4}, {TopLower:G4}, {TopUpper:G4}, {Upper:G4})");

    /// <summary>The triangle with the same ends, which peaks in the middle of the top.</summary>
    internal TriangularNumber ToTriangle() => new(Lower, (TopLower + TopUpper) / 2, Upper);
}
