namespace Hindcast.Fuzzy;

/// <summary>
/// A triangular fuzzy number: fully possible at its centre, and less so in a straight line to each end.
/// Products and quotients have the exact ends and centre, joined by straight lines.
/// Only <see cref="MinusByComponents"/> can turn numbers that are <see cref="IsOrdered"/> into one that is not.
/// </summary>
/// <param name="Lower">The least possible value.</param>
/// <param name="Centre">The most possible value.</param>
/// <param name="Upper">The greatest possible value.</param>
public readonly record struct TriangularNumber(double Lower, double Centre, double Upper) : IFormattable
{
    /// <summary>Upper less lower: the number's ambiguity.</summary>
    public double Width => Upper - Lower;

    /// <summary>Whether the centre lies between the ends, as it must in a true fuzzy number.</summary>
    public bool IsOrdered => Lower <= Centre && Centre <= Upper;

    /// <summary>An ordinary number, with no width.</summary>
    public static TriangularNumber Crisp(double value) => new(value, value, value);

    /// <summary>The sum, component by component.</summary>
    public static TriangularNumber operator +(TriangularNumber a, TriangularNumber b) => new(a.Lower + b.Lower, a.Centre + b.Centre, a.Upper + b.Upper);

    /// <summary>Interval subtraction: it holds every possible difference, so the widths add.</summary>
    public static TriangularNumber operator -(TriangularNumber a, TriangularNumber b) => new(a.Lower - b.Upper, a.Centre - b.Centre, a.Upper - b.Lower);

    /// <summary>A multiple. A negative factor swaps the ends.</summary>
    public static TriangularNumber operator *(double factor, TriangularNumber a) =>
        factor >= 0 ? new(factor * a.Lower, factor * a.Centre, factor * a.Upper) : new(factor * a.Upper, factor * a.Centre, factor * a.Lower);

    /// <summary>The product, which holds every possible product.</summary>
    public static TriangularNumber operator *(TriangularNumber a, TriangularNumber b) =>
        Spanning(a.Centre * b.Centre, a.Lower * b.Lower, a.Lower * b.Upper, a.Upper * b.Lower, a.Upper * b.Upper);

    /// <summary>The quotient, which holds every possible quotient. The divisor must not reach zero.</summary>
    public static TriangularNumber operator /(TriangularNumber a, TriangularNumber b) => b.Sorted().Includes(Crisp(0))
        ? throw new HindcastException($"Cannot divide by the fuzzy number {b}, which reaches zero.")
        : Spanning(a.Centre / b.Centre, a.Lower / b.Lower, a.Lower / b.Upper, a.Upper / b.Lower, a.Upper / b.Upper);

    /// <summary>Subtraction by components, the exact inverse of the sum. The result need not be ordered.</summary>
    public TriangularNumber MinusByComponents(TriangularNumber other) => new(Lower - other.Lower, Centre - other.Centre, Upper - other.Upper);

    /// <summary>The same centre, with the least and greatest of the three components as ends.</summary>
    public TriangularNumber Sorted() => new(Math.Min(Centre, Math.Min(Lower, Upper)), Centre, Math.Max(Centre, Math.Max(Lower, Upper)));

    /// <summary>Whether the other's ends lie within this one's.</summary>
    public bool Includes(TriangularNumber other) => Lower <= other.Lower && other.Upper <= Upper;

    /// <summary>Narrows the ends to the values whose possibility is at least the level: 0 changes nothing, and 1 leaves the centre alone.</summary>
    public TriangularNumber AlphaCut(double level)
    {
        double kept = 1 - Require.Between(level, 0, 1);
        return new(Centre + kept * (Lower - Centre), Centre, Centre + kept * (Upper - Centre));
    }

    /// <inheritdoc/>
    public override string ToString() => ToString(null, null);

    /// <summary>The three components in brackets, by default to four significant digits. The culture is always the invariant one.</summary>
    public string ToString(string? format, IFormatProvider? formatProvider)
    {
        string Text(double value) => value.ToString(format ?? "G4", System.Globalization.CultureInfo.InvariantCulture);
        return $"({Text(Lower)}, {Text(Centre)}, {Text(Upper)})";
    }

    internal TriangularNumber Map(Func<double, double> rising) => new(rising(Lower), rising(Centre), rising(Upper));

    internal TriangularNumber WithEndsOrdered() => new(Math.Min(Lower, Upper), Centre, Math.Max(Lower, Upper));

    private static TriangularNumber Spanning(double centre, double a, double b, double c, double d) =>
        new(Math.Min(Math.Min(a, b), Math.Min(c, d)), centre, Math.Max(Math.Max(a, b), Math.Max(c, d)));
}
