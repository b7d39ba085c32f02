namespace Hindcast.Fuzzy;

/// <summary>An unknown of a programme: its bounds, and its weight in the objective.</summary>
internal readonly record struct Unknown(double Least, double Most, double Cost);

/// <summary>The constraint Σ weight × unknown ≤ limit. No unknown appears twice.</summary>
internal sealed record AtMost(double Limit, params (double Weight, int Unknown)[] Terms)
{
    public double Excess(double[] values)
    {
        double sum = -Limit;
        foreach (var (weight, unknown) in Terms)
        {
            sum += weight * values[unknown];
        }

        return sum;
    }
}

/// <summary>
/// A minimisation that is linear once a case, such as a sign, is chosen for each coefficient.
/// Branch and bound finds the best of all combinations of cases without solving each.
/// </summary>
internal sealed class LinearProgramme(string name)
{
    // Callers scale their data to about 1.
    private const double Tolerance = 1e-9;

    // The cases grow exponentially with a model's order. The limit counts constraints solved, so it is the same on every machine.
    private const long MostWork = 2_000_000;

    private readonly List<Unknown> unknowns = [];
    private readonly List<AtMost> constraints = [];
    private readonly List<AtMost> waiting = [];
    private readonly List<AtMost[][]> choices = [];
    private long work;

    /// <summary>Adds an unknown, and returns its position in the solution.</summary>
    public int Unknown(double least, double most, double cost)
    {
        unknowns.Add(new(least, most, cost));
        return unknowns.Count - 1;
    }

    public void Add(AtMost constraint) => constraints.Add(constraint);

    /// <summary>
    /// Adds one of many constraints of which few will bind; the solver sees it only once a solution breaks it. The rest must bound
    /// the objective.
    /// </summary>
    public void AddLazily(AtMost constraint) => waiting.Add(constraint);

    /// <summary>Requires that all the constraints of at least one case hold.</summary>
    public void AddOneOf(IEnumerable<AtMost[]> cases) => choices.Add([.. cases]);

    /// <summary>The unknowns at the optimum, or null if the programme is infeasible.</summary>
    public double[]? Minimise()
    {
        double[]? best = null;
        Search([], choices);
        return best;

        void Search(AtMost[] chosen, List<AtMost[][]> open)
        {
            double[]? relaxed = MinimiseWith(chosen);
            if (relaxed is null || (best is not null && Cost(relaxed) >= Cost(best) - Tolerance))
            {
                return;
            }

            var unmet = open.Find(cases => cases.All(@case => @case.Any(constraint => constraint.Excess(relaxed) > Tolerance)));
            if (unmet is null)
            {
                best = relaxed;
                return;
            }

            // The nearest case first: a good solution found early prunes the rest.
            foreach (var @case in unmet.OrderBy(@case => @case.Sum(constraint => Math.Max(constraint.Excess(relaxed), 0))))
            {
                Search([.. chosen, .. @case], open.FindAll(cases => cases != unmet));
            }
        }
    }

    private double[]? MinimiseWith(AtMost[] chosen)
    {
        while (true)
        {
            TimeLimit.Check();
            work += constraints.Count + chosen.Length;
            Require.That(work <= MostWork, $"The programme of {name} has too many cases to search for its exact optimum. Use a lower order.");
            double[]? values = Glop.Minimise(unknowns, constraints.Concat(chosen));
            AtMost[] broken = values is null
                ? []
                : [.. waiting.Where(row => row.Excess(values) > Tolerance).OrderByDescending(row => row.Excess(values)).Take(2 * unknowns.Count)];
            if (broken.Length == 0)
            {
                return values;
            }

            constraints.AddRange(broken);
            waiting.RemoveAll(broken.ToHashSet(ReferenceEqualityComparer.Instance).Contains);
        }
    }

    private double Cost(double[] values) => unknowns.Zip(values, (unknown, value) => unknown.Cost * value).Sum();
}
