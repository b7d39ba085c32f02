using Hindcast.Series;

namespace Hindcast.Fuzzy;

/// <summary>
/// Ozawa's fuzzy AR model, Z̃ₜ = φ₁Zₜ₋₁ + … + φₚZₜ₋ₚ + u, with ordinary coefficients and a fuzzy constant.
/// The fit has the least total width among those whose estimates include every observation.
/// </summary>
public sealed class FuzzyAutoregression(int order, FuzzyDifferencing differencing) : IForecaster<FuzzyAutoregressionFit>
{
    /// <summary>The model on <see cref="FuzzyDifferencing.Returns"/>.</summary>
    public FuzzyAutoregression(int order) : this(order, FuzzyDifferencing.Returns)
    {
    }

    /// <summary>p, the number of lags.</summary>
    public int Order { get; } = Require.AtLeast(order, 1);

    /// <summary>The way from prices to fuzzy differences, and back.</summary>
    public FuzzyDifferencing Differencing => differencing;

    /// <inheritdoc/>
    public string Name => NameOf(Order);

    private int DifferencesNeeded => 2 * Order + 2;

    /// <inheritdoc/>
    public FuzzyAutoregressionFit Fit(History training) => Fit(Differencing.Apply(training.Prices, DifferencesNeeded, Name));

    /// <summary>Fits to fuzzy differences that are already made.</summary>
    public FuzzyAutoregressionFit Fit(FuzzySeries differences)
    {
        Require.That(differences.Count >= DifferencesNeeded,
            Invariant($"{Name} needs at least {DifferencesNeeded} fuzzy differences, but {differences.Name} has {differences.Count}."));

        // The solver's tolerances are absolute, and φ does not depend on the unit.
        double size = differences.Values.Max(z => Math.Max(Math.Abs(z.Lower), Math.Abs(z.Upper)));
        double[] coefficients = size > 0 ? Solve([.. differences.Values.Select(z => 1 / size * z)]) : new double[Order];
        return FuzzyAutoregressionFit.Including(differences, coefficients, Differencing);
    }

    internal static string NameOf(int order) => Invariant($"Fuzzy AR({order})");

    // A negative φ swaps the ends of its term, so φ is split into a positive and a negative part, one of which must be zero.
    private double[] Solve(TriangularNumber[] z)
    {
        var programme = new LinearProgramme(Name);
        int[] times = [.. Enumerable.Range(Order, z.Length - Order)];
        double[] widthAtLag = [.. Enumerable.Range(0, Order + 1).Select(lag => times.Average(t => z[t - lag].Width))];
        int Part(int lag) => programme.Unknown(0, double.PositiveInfinity, cost: widthAtLag[lag]);
        var phi = Enumerable.Range(1, Order).Select(lag => (Lag: lag, Plus: Part(lag), Minus: Part(lag))).ToArray();
        int uLower = programme.Unknown(double.NegativeInfinity, double.PositiveInfinity, cost: -1);
        int uUpper = programme.Unknown(double.NegativeInfinity, double.PositiveInfinity, cost: 1);

        programme.Add(new(0, (1, uLower), (-1, uUpper)));

        // The estimates are on average no narrower than the observations. It follows from the constraints below, and bounds the objective without them.
        programme.Add(new(-widthAtLag[0],
            [(1, uLower), (-1, uUpper), .. phi.Select(p => (-widthAtLag[p.Lag], p.Plus)), .. phi.Select(p => (-widthAtLag[p.Lag], p.Minus))]));
        foreach (int t in times)
        {
            // The estimate's lower end is at most the observation's, and its upper end at least the observation's.
            programme.AddLazily(new(z[t].Lower,
                [(1, uLower), .. phi.Select(p => (z[t - p.Lag].Lower, p.Plus)), .. phi.Select(p => (-z[t - p.Lag].Upper, p.Minus))]));
            programme.AddLazily(new(-z[t].Upper,
                [(-1, uUpper), .. phi.Select(p => (-z[t - p.Lag].Upper, p.Plus)), .. phi.Select(p => (z[t - p.Lag].Lower, p.Minus))]));
        }

        foreach (var (_, plus, minus) in phi)
        {
            programme.AddOneOf([[new(0, (1, minus))], [new(0, (1, plus))]]);
        }

        double[] solution = programme.Minimise() ?? throw new HindcastException($"The linear programme of {Name} is infeasible.");
        return [.. phi.Select(p => solution[p.Plus] - solution[p.Minus])];
    }
}
