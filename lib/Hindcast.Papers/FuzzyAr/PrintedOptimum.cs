using Hindcast.Fuzzy;

namespace Hindcast.Papers.FuzzyAr;

/// <summary>
/// Asks whether any fuzzy autocorrelations make the printed Φ the optimum of the Yule–Walker programme. It needs no data.
/// The printed centres fix those of r₁ and r₂, and r₁'s ends run over a grid. r₂ is the widest that the printed Φ include:
/// a narrower one only loosens the constraints, so whatever beats the printed Φ here beats them there too.
/// </summary>
internal sealed class PrintedOptimum
{
    public const double Step = 0.05;

    /// <summary>The optimum of the programme at each point of the grid where the printed Φ meet its constraints.</summary>
    public IReadOnlyList<Optimum> Unbounded => field ??= Solve(CoefficientBounds.None);

    /// <summary>The same with each Φ held within [−1, 0].</summary>
    public IReadOnlyList<Optimum> Bounded => field ??= Solve(CoefficientBounds.SameSignWithinOne);

    /// <summary>The ends of Φ₁ and then of Φ₂.</summary>
    public static double[] Ends(IEnumerable<TriangularNumber> phi) => [.. phi.SelectMany(each => (double[])[each.Lower, each.Upper])];

    // Equation 8, for two lags.
    private static TriangularNumber[] Implied(IReadOnlyList<TriangularNumber> phi, TriangularNumber r1) =>
        [phi[0] + (phi[1] * r1), (phi[0] * r1) + phi[1]];

    private static Optimum[] Solve(CoefficientBounds bounds)
    {
        var printed = Printed.FuzzyPhi;
        double centre = printed[0].Centre / (1 - printed[1].Centre);
        IEnumerable<double> Steps(double room) => Enumerable.Range(0, (int)(room / Step) + 1).Select(count => count * Step);
        var grid =
            from down in Steps(centre + 1)
            from up in Steps(1 - centre)
            let r1 = new TriangularNumber(centre - down, centre, centre + up)
            where Implied(printed, r1)[0].Includes(r1)
            select r1;

        return InParallel.Map(grid, r1 =>
        {
            var widest = Implied(printed, r1)[1];
            TriangularNumber r2 = new(Math.Max(widest.Lower, -1), widest.Centre, Math.Min(widest.Upper, 1));
            var best = FuzzyYuleWalker.Solve([TriangularNumber.Crisp(1), r1, r2], bounds);
            double excess = Implied(printed, r1).Sum(r => r.Width) - Implied(best, r1).Sum(r => r.Width);
            return new Optimum(r1, best, excess, [.. Ends(best).Zip(Ends(printed), (ours, theirs) => Math.Abs(ours - theirs))]);
        });
    }

    /// <summary>The programme's solution at one point of the grid.</summary>
    /// <param name="R1">The autocorrelation at lag 1.</param>
    /// <param name="Phi">The best coefficients.</param>
    /// <param name="Excess">How much more total width the printed ones need.</param>
    /// <param name="Gaps">How far each of the four ends lies from the printed one.</param>
    internal sealed record Optimum(TriangularNumber R1, IReadOnlyList<TriangularNumber> Phi, double Excess, double[] Gaps);
}
