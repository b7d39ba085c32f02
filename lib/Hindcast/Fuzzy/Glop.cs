using Google.OrTools.LinearSolver;

namespace Hindcast.Fuzzy;

/// <summary>The one place that calls OR-Tools.</summary>
internal static class Glop
{
    /// <summary>The values that minimise the cost within the bounds and constraints, or null if there are none.</summary>
    public static double[]? Minimise(IReadOnlyList<Unknown> unknowns, IEnumerable<AtMost> constraints)
    {
        using var solver = Solver.CreateSolver("GLOP");

        // Presolve costs more than it saves on programmes this small, and cannot tell infeasible from unbounded.
        solver.SetSolverSpecificParametersAsString("use_preprocessing: false");
        Variable[] variables = [.. unknowns.Select(unknown => solver.MakeNumVar(unknown.Least, unknown.Most, ""))];
        var objective = solver.Objective();
        for (int i = 0; i < variables.Length; i++)
        {
            objective.SetCoefficient(variables[i], unknowns[i].Cost);
        }

        foreach (var constraint in constraints)
        {
            var row = solver.MakeConstraint(double.NegativeInfinity, constraint.Limit);
            foreach (var (weight, index) in constraint.Terms)
            {
                row.SetCoefficient(variables[index], weight);
            }
        }

        return solver.Solve() switch
        {
            Solver.ResultStatus.OPTIMAL => [.. variables.Select(variable => variable.SolutionValue())],
            Solver.ResultStatus.INFEASIBLE => null,
            var status => throw new HindcastException($"The linear programme could not be solved: the solver reports {status}. Try a lower order."),
        };
    }
}
