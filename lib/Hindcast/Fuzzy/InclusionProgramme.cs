namespace Hindcast.Fuzzy;

/// <summary>Fuzzy AR's programme: the φ of least mean width among those whose estimates include every observation.</summary>
internal static class InclusionProgramme
{
    public static int ValuesNeeded(int order) => (2 * order) + 2;

    /// <summary>φ₁ to φₚ.</summary>
    /// <param name="name">The model's, for messages.</param>
    /// <param name="order">p.</param>
    /// <param name="observed">Only their ends are read.</param>
    /// <param name="topWidths">For trapezoids. Each estimate's top must then be as wide as its observation's, and counts in the width.</param>
    public static double[] Solve(string name, int order, IReadOnlyList<TriangularNumber> observed, IReadOnlyList<double>? topWidths)
    {
        // The solver's tolerances are absolute, and φ does not depend on the unit.
        double size = observed.Max(z => Math.Max(Math.Abs(z.Lower), Math.Abs(z.Upper)));
        return size > 0
            ? SolveScaled(name, order, [.. observed.Select(z => 1 / size * z)], topWidths?.Select(width => width / size).ToArray())
            : new double[order];
    }

    // A negative φ swaps the ends of its term, so φ is split into a positive and a negative part, one of which must be zero.
    private static double[] SolveScaled(string name, int order, TriangularNumber[] z, double[]? tops)
    {
        var programme = new LinearProgramme(name);
        int[] times = [.. Enumerable.Range(order, z.Length - order)];
        double MeanWidth(int lag) => times.Average(t => z[t - lag].Width);
        double MeanTop(int lag) => tops is null ? 0 : times.Average(t => tops[t - lag]);
        int Part(int lag) => programme.Unknown(0, double.PositiveInfinity, cost: MeanWidth(lag) + MeanTop(lag));
        var phi = Enumerable.Range(1, order).Select(lag => (Lag: lag, Plus: Part(lag), Minus: Part(lag))).ToArray();
        int uLower = programme.Unknown(double.NegativeInfinity, double.PositiveInfinity, cost: -1);
        int uUpper = programme.Unknown(double.NegativeInfinity, double.PositiveInfinity, cost: 1);

        // The terms of Σ φ × a value that depends on the lag and on φ's sign.
        IEnumerable<(double, int)> Terms(Func<int, double> ifPositive, Func<int, double> ifNegative) =>
            [.. phi.Select(p => (ifPositive(p.Lag), p.Plus)), .. phi.Select(p => (ifNegative(p.Lag), p.Minus))];

        programme.Add(new(0, (1, uLower), (-1, uUpper)));

        // The estimates are on average no narrower than the observations. It follows from inclusion, and bounds the objective without it.
        programme.Add(new(-MeanWidth(0), [(1, uLower), (-1, uUpper), .. Terms(lag => -MeanWidth(lag), lag => -MeanWidth(lag))]));
        foreach (int t in times)
        {
            // The estimate's lower end is at most the observation's, and its upper end at least the observation's.
            programme.AddLazily(new(z[t].Lower, [(1, uLower), .. Terms(lag => z[t - lag].Lower, lag => -z[t - lag].Upper)]));
            programme.AddLazily(new(-z[t].Upper, [(-1, uUpper), .. Terms(lag => -z[t - lag].Upper, lag => z[t - lag].Lower)]));
        }

        if (tops is not null)
        {
            // u's top fits inside u, and makes each estimate's top as wide as its observation's: first on average, as above.
            int uTop = programme.Unknown(0, double.PositiveInfinity, cost: 1);
            programme.Add(new(0, (1, uTop), (1, uLower), (-1, uUpper)));
            programme.Add(new(-MeanTop(0), [(-1, uTop), .. Terms(lag => -MeanTop(lag), lag => -MeanTop(lag))]));
            foreach (int t in times)
            {
                programme.AddLazily(new(-tops[t], [(-1, uTop), .. Terms(lag => -tops[t - lag], lag => -tops[t - lag])]));
            }
        }

        foreach (var (_, plus, minus) in phi)
        {
            programme.AddOneOf([[new(0, (1, minus))], [new(0, (1, plus))]]);
        }

        double[] solution = programme.Minimise() ?? throw new HindcastException($"The linear programme of {name} is infeasible.");
        return [.. phi.Select(p => solution[p.Plus] - solution[p.Minus])];
    }
}
