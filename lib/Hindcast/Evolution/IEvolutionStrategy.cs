namespace Hindcast.Evolution;

/// <summary>A seeded search for the minimum of any function of a vector.</summary>
public interface IEvolutionStrategy
{
    /// <summary>The name used in tables and figures.</summary>
    string Name { get; }

    /// <summary>Searches from a starting point. A point where the objective is not a number is worse than any other.</summary>
    SearchResult Minimise(Func<IReadOnlyList<double>, double> objective, IEnumerable<double> start, int seed);
}

/// <summary>The state of a search at the end of a generation.</summary>
/// <param name="Evaluations">How often the objective has been called, the starting point included.</param>
/// <param name="Fitness">The objective at the best parent.</param>
/// <param name="StepSize">The standard deviation with which that parent mutates.</param>
public readonly record struct Generation(int Evaluations, double Fitness, double StepSize);

/// <summary>What a search found, and how it got there.</summary>
/// <param name="Name">The strategy's name.</param>
/// <param name="Best">The best point that was ever evaluated.</param>
/// <param name="Fitness">The objective at that point.</param>
/// <param name="Generations">The start, and then each generation; empty if the strategy keeps no record.</param>
public sealed record SearchResult(string Name, IReadOnlyList<double> Best, double Fitness, IReadOnlyList<Generation> Generations) : ISummarised
{
    /// <inheritdoc/>
    public Summary Summarise() => Generations.Count == 0 ? new(Name, [("Best fitness", Fitness)]) : new(Name,
    [
        ("Generations", Generations.Count - 1), ("Evaluations", Generations[^1].Evaluations), ("First fitness", Generations[0].Fitness),
        ("Best fitness", Fitness), ("First step size", Generations[0].StepSize), ("Last step size", Generations[^1].StepSize),
    ]);
}
