using MathNet.Numerics.Distributions;

namespace Hindcast.Evolution;

/// <summary>The two-membered evolution strategy: one parent has one child, which replaces it unless it is worse.</summary>
public sealed record OnePlusOne : IEvolutionStrategy
{
    /// <summary>The number of children that are tried.</summary>
    public int Generations { get; init => field = Require.AtLeast(value, 1, nameof(Generations)); } = 1000;

    /// <summary>The first standard deviation of a mutation. If null, each run draws its own, uniformly between 0 and 1.</summary>
    public double? InitialStep { get; init => field = value is { } step ? Require.Positive(step, nameof(InitialStep)) : null; }

    /// <summary>How the step size adapts.</summary>
    public OneFifthRule Rule { get; init; } = new();

    /// <inheritdoc/>
    public string Name => "(1+1)";

    /// <inheritdoc/>
    public SearchResult Minimise(Func<IReadOnlyList<double>, double> objective, IEnumerable<double> start, int seed)
    {
        var random = Seeds.Generator(seed);
        return Minimise(objective, start, InitialStep ?? 1 - random.NextDouble(), () => Normal.Sample(random, 0, 1));
    }

    internal SearchResult Minimise(Func<IReadOnlyList<double>, double> objective, IEnumerable<double> start, double step, Func<double> normal)
    {
        var parent = Individual.First(objective, start, step);
        List<Generation> history = [new(1, parent.Fitness, step)];
        int successes = 0;
        for (int generation = 1; generation <= Generations; generation++)
        {
            TimeLimit.Check();
            var child = Individual.Mutant(objective, [.. parent.Point], step, normal);
            if (child.Fitness <= parent.Fitness)
            {
                parent = child;
                successes++;
            }

            if (generation % Rule.Interval == 0)
            {
                step = Rule.Adapt(step, successes);
                successes = 0;
            }

            history.Add(new(generation + 1, parent.Fitness, step));
        }

        return new(Name, parent.Point, parent.Fitness, history);
    }
}
