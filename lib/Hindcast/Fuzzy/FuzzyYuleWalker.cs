using MathNet.Numerics.LinearAlgebra;

namespace Hindcast.Fuzzy;

/// <summary>Limits on the ends of a fuzzy coefficient.</summary>
public enum CoefficientBounds
{
    /// <summary>None. The programme is then always feasible.</summary>
    None,

    /// <summary>Within [−1, 0] or [0, 1], whichever holds the centre.</summary>
    SameSignWithinOne,
}

/// <summary>The Yule–Walker equations Rₖ = Φ₁rₖ₋₁ + … + Φₚrₖ₋ₚ, in fuzzy numbers.</summary>
public static class FuzzyYuleWalker
{
    internal const int MaxOrder = 24;

    /// <summary>Φ₁ to Φₚ such that each Rₖ has the centre of rₖ and includes it, with the least total width of the Rₖ.</summary>
    /// <param name="autocorrelations">r₀ to rₚ.</param>
    /// <param name="bounds">Limits on the coefficients.</param>
    public static IReadOnlyList<TriangularNumber> Solve(IReadOnlyList<TriangularNumber> autocorrelations, CoefficientBounds bounds)
    {
        var r = autocorrelations;
        int order = (int)Require.Between(r.Count - 1, 1, MaxOrder, "order");
        Require.That(r[0] == TriangularNumber.Crisp(1) && r.All(value => value.IsOrdered && double.IsFinite(value.Width)),
            "autocorrelations must be finite, ordered fuzzy numbers that begin with (1, 1, 1) at lag 0.");
        Require.Defined(bounds);

        double[] centres = Centres(r);
        var programme = new LinearProgramme(Invariant($"the fuzzy Yule–Walker equations of order {order}"));
        Ends[] phi = [.. centres.Select(centre => Coefficient(programme, centre, bounds))];
        Ends[][] products =
            [.. phi.Select((coefficient, j) => Products(programme, coefficient, centres[j], [.. Enumerable.Range(0, order).Select(k => r[Math.Abs(k - j)])]))];
        for (int k = 0; k < order; k++)
        {
            programme.Add(new(r[k + 1].Lower, [.. products.Select(terms => (1.0, terms[k].Lower))]));
            programme.Add(new(-r[k + 1].Upper, [.. products.Select(terms => (-1.0, terms[k].Upper))]));
        }

        double[] solution = programme.Minimise() ?? throw Infeasible();
        return [.. phi.Zip(centres, (ends, centre) => new TriangularNumber(solution[ends.Lower], centre, solution[ends.Upper]).Sorted())];
    }

    /// <summary>The centres of Φ₁ to Φₚ. They obey the ordinary equations, and need no solver.</summary>
    internal static double[] Centres(IReadOnlyList<TriangularNumber> r)
    {
        int order = r.Count - 1;
        var toeplitz = Matrix<double>.Build.Dense(order, order, (k, j) => r[Math.Abs(k - j)].Centre);
        double[] centres = [.. toeplitz.Solve(Vector<double>.Build.Dense(order, k => r[k + 1].Centre))];
        return centres.All(double.IsFinite) ? centres : throw new HindcastException("The Yule–Walker equations are singular. Use a lower order.");
    }

    private static Ends Coefficient(LinearProgramme programme, double centre, CoefficientBounds bounds)
    {
        var (least, most) = bounds == CoefficientBounds.None ? (double.NegativeInfinity, double.PositiveInfinity) : centre < 0 ? (-1, 0) : (0, 1);
        return least <= centre && centre <= most
            ? new(programme.Unknown(least, centre, cost: 0), programme.Unknown(centre, most, cost: 0))
            : throw Infeasible();
    }

    // The ends of Φ × r for each r. Each encloses the four products of an end of Φ and an end of r, and must touch one of them.
    private static Ends[] Products(LinearProgramme programme, Ends phi, double centre, TriangularNumber[] factors)
    {
        int Free(double cost) => programme.Unknown(double.NegativeInfinity, double.PositiveInfinity, cost);
        Ends[] products = [.. factors.Select(_ => new Ends(Free(cost: -1), Free(cost: 1)))];
        (double Weight, int End)[] Corners(TriangularNumber r) => [(r.Lower, phi.Lower), (r.Upper, phi.Lower), (r.Lower, phi.Upper), (r.Upper, phi.Upper)];
        foreach (var (product, r) in products.Zip(factors))
        {
            foreach (var (weight, end) in Corners(r).Distinct())
            {
                programme.Add(new(0, (1, product.Lower), (-weight, end)));
                programme.Add(new(0, (-1, product.Upper), (weight, end)));
            }

            // As Φ's ends leave its centre, the product's ends move no faster than r's ends allow. Stating it shortens the search.
            var (start, down, up) = (centre * r, Math.Max(-r.Lower, 0), Math.Max(r.Upper, 0));
            programme.Add(new(start.Upper + (down - up) * centre, (1, product.Upper), (down, phi.Lower), (-up, phi.Upper)));
            programme.Add(new((up - down) * centre - start.Lower, (-1, product.Lower), (up, phi.Lower), (-down, phi.Upper)));
        }

        programme.AddOneOf(Shapes(factors).Select(shape => products.Zip(factors).SelectMany(pair =>
        {
            double ValueAt((double Weight, int End) corner) => corner.Weight * (corner.End == phi.Lower ? shape.Lower : shape.Upper);
            var (least, greatest) = (Corners(pair.Second).MinBy(ValueAt), Corners(pair.Second).MaxBy(ValueAt));
            return new AtMost[] { new(0, (-1, pair.First.Lower), least), new(0, (1, pair.First.Upper), (-greatest.Weight, greatest.End)) };
        }).ToArray()));
        return products;
    }

    // One example of Φ's ends for each case in which the same corners are least and greatest: both negative, both positive,
    // or either side of zero. That last case splits wherever upper ÷ |lower| passes the like ratio, or its inverse, of an r that spans zero.
    private static IEnumerable<(double Lower, double Upper)> Shapes(TriangularNumber[] factors)
    {
        var ratios = factors.Where(r => r.Lower < 0 && r.Upper > 0).SelectMany(r => new[] { Math.Atan2(r.Upper, -r.Lower), Math.Atan2(-r.Lower, r.Upper) });
        double[] angles = [0, .. ratios.Distinct().Order(), Math.PI / 2];
        return [(-2, -1), (1, 2), .. angles.Zip(angles.Skip(1), (from, to) => (from + to) / 2).Select(angle => (-Math.Cos(angle), Math.Sin(angle)))];
    }

    private static HindcastException Infeasible() => new(
        "The fuzzy Yule–Walker programme is infeasible: no coefficients that keep one sign and lie within ±1 include these autocorrelations. "
        + "Lift the bounds on the coefficients, or raise the α-cut level.");

    // The positions of a fuzzy number's ends among the programme's unknowns.
    private readonly record struct Ends(int Lower, int Upper);
}
