using Hindcast.Series;

namespace Hindcast.Fuzzy;

/// <summary>
/// Fuzzy AR on trapezoidal numbers. Each estimate includes its observation's ends and has a top at least as wide; among such fits
/// this has the least total area. With tops of zero width it is <see cref="FuzzyAutoregression"/>.
/// These rules are Hindcast's own: Ozawa, Watanabe and Kanke's text was not at hand.
/// </summary>
public sealed class TrapezoidalAutoregression(int order, FuzzyDifferencing differencing, double top) : IForecaster<TrapezoidalAutoregressionFit>
{
    /// <summary>The model on <see cref="FuzzyDifferencing.Returns"/>.</summary>
    public TrapezoidalAutoregression(int order, double top) : this(order, FuzzyDifferencing.Returns, top)
    {
    }

    /// <summary>p, the number of lags.</summary>
    public int Order { get; } = Require.AtLeast(order, 1);

    /// <summary>The way from prices to fuzzy differences, and back.</summary>
    public FuzzyDifferencing Differencing => differencing;

    /// <summary>The share of each fuzzy difference's width that its top takes, from 0 to 1.</summary>
    public double Top { get; } = Require.Between(top, 0, 1);

    /// <inheritdoc/>
    public string Name => Invariant($"Trapezoidal fuzzy AR({Order}), top {Top}");

    /// <inheritdoc/>
    public TrapezoidalAutoregressionFit Fit(History training)
    {
        var differences = Differencing.Apply(training.Prices, InclusionProgramme.ValuesNeeded(Order), Name);
        return Fit([.. differences.Values.Select(z => TrapezoidalNumber.Of(z, Top))]);
    }

    /// <summary>Fits to trapezoidal differences that are already made, oldest first. They keep their own tops.</summary>
    public TrapezoidalAutoregressionFit Fit(IReadOnlyList<TrapezoidalNumber> differences)
    {
        int needed = InclusionProgramme.ValuesNeeded(Order);
        Require.That(differences.Count >= needed, Invariant($"{Name} needs at least {needed} fuzzy differences, but has {differences.Count}."));
        Require.That(differences.All(z => double.IsFinite(z.Width + z.TopWidth)), $"The differences of {Name} must be finite.");

        double[] phi = InclusionProgramme.Solve(Name, Order, [.. differences.Select(z => z.ToTriangle())], [.. differences.Select(z => z.TopWidth)]);
        var explained = new TrapezoidalAutoregressionFit(this, phi, default).Estimate(differences);
        return new(this, phi, NarrowestConstant([.. differences.Skip(Order).Zip(explained)]));
    }

    // The programme fixes the width of u's top but not its place, so it stands midway, as the triangular model's centre does.
    private static TrapezoidalNumber NarrowestConstant((TrapezoidalNumber Observed, TrapezoidalNumber Explained)[] months)
    {
        double topWidth = Math.Max(0, months.Max(month => month.Observed.TopWidth - month.Explained.TopWidth));
        double lower = months.Min(month => month.Observed.Lower - month.Explained.Lower);
        double upper = Math.Max(lower + topWidth, months.Max(month => month.Observed.Upper - month.Explained.Upper));
        double middle = (lower + upper) / 2;
        return new(lower, middle - (topWidth / 2), middle + (topWidth / 2), upper);
    }
}
