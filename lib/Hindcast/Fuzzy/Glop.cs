using System.Runtime.InteropServices;
using Google.OrTools.LinearSolver;

namespace Hindcast.Fuzzy;

/// <summary>The one place that calls OR-Tools.</summary>
internal static class Glop
{
    /// <summary>The values that minimise the cost within the bounds and constraints, or null if there are none.</summary>
    public static double[]? Minimise(IReadOnlyList<Unknown> unknowns, IEnumerable<AtMost> constraints)
    {
        using var solver = CreateSolver();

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

    /// <summary>Why the native library may fail to load on a platform, and what to do about it.</summary>
    internal static string WhyMissing(string platform) =>
        $"The fuzzy models need OR-Tools' linear solver, whose native library could not be loaded on {platform}. " + platform switch
        {
            "win-x64" => "It needs the Microsoft Visual C++ Redistributable (x64): install that, and run again.",
            "win-arm64" => "OR-Tools has none for Windows on ARM: use the x64 .NET SDK, WSL or the devcontainer.",
            "linux-x64" or "linux-arm64" or "osx-x64" or "osx-arm64" =>
                "Its files are missing or damaged, or the system is too old for them: build or install Hindcast again, or use the devcontainer.",
            _ => "OR-Tools has one only for Linux with glibc (not Alpine), macOS and x64 Windows: use one of those, or the devcontainer.",
        };

    private static Solver CreateSolver()
    {
        try
        {
            return Solver.CreateSolver("GLOP");
        }
        catch (Exception failure) when (failure.GetBaseException() is DllNotFoundException or BadImageFormatException)
        {
            throw new SolverMissingException(WhyMissing(Platform()), failure.GetBaseException());
        }
    }

    // A distribution's own build of .NET calls itself ubuntu.24.04-x64 or the like.
    private static string Platform()
    {
        string system =
            OperatingSystem.IsWindows() ? "win"
            : OperatingSystem.IsMacOS() ? "osx"
            : File.Exists("/etc/alpine-release") || RuntimeInformation.RuntimeIdentifier.Contains("musl") ? "linux-musl"
            : "linux";
        return $"{system}-{RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant()}";
    }
}
