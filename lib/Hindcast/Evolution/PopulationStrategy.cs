using System.Runtime.CompilerServices;
using MathNet.Numerics.Distributions;

namespace Hindcast.Evolution;

/// <summary>How two parents make the point that their child mutates from.</summary>
public enum Recombination
{
    /// <summary>The midpoint of the two.</summary>
    Intermediate,

    /// <summary>Each coordinate from one of the two, at random.</summary>
    Discrete,

    /// <summary>A copy of one parent.</summary>
    None,
}

/// <summary>
/// An evolution strategy with μ parents and λ children in each generation. Each individual carries its own step size,
/// which is inherited and mutated, so that selection adapts it.
/// </summary>
public sealed record PopulationStrategy : IEvolutionStrategy
{
    private PopulationStrategy(int parents, int children, bool parentsSurvive)
    {
        Parents = Require.AtLeast(parents, 1);
        Children = Require.AtLeast(children, 1);
        ParentsSurvive = parentsSurvive;
        Require.That(parentsSurvive || children > parents, $"{Name} must have more children than parents, or nothing is selected.");
    }

    /// <summary>μ.</summary>
    public int Parents { get; }

    /// <summary>λ.</summary>
    public int Children { get; }

    /// <summary>Whether the parents compete with their children.</summary>
    public bool ParentsSurvive { get; }

    /// <summary>The most children that are tried in all. Only whole generations are run.</summary>
    public int Evaluations { get; init => field = Require.AtLeast(value, 1, nameof(Evaluations)); } = 1000;

    /// <summary>The first standard deviation of a mutation.</summary>
    public double InitialStep { get; init => field = Require.Positive(value, nameof(InitialStep)); } = 1;

    /// <summary>How two parents are combined.</summary>
    public Recombination Recombination { get; init; } = Recombination.Intermediate;

    /// <inheritdoc/>
    public string Name => Invariant($"({Parents}{(ParentsSurvive ? '+' : ',')}{Children})");

    /// <summary>(μ+1): one child at a time, and the worst individual is dropped.</summary>
    public static PopulationStrategy SteadyState(int parents) => Plus(parents, 1);

    /// <summary>(μ+λ): the best μ of the parents and the children survive.</summary>
    public static PopulationStrategy Plus(int parents, int children) => new(parents, children, parentsSurvive: true);

    /// <summary>(μ,λ): the best μ of the children survive, and the parents are forgotten.</summary>
    public static PopulationStrategy Comma(int parents, int children) => new(parents, children, parentsSurvive: false);

    /// <summary>Searches with every first parent at the starting point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SearchResult Minimise(Func<IReadOnlyList<double>, double> objective, IEnumerable<double> start, int seed)
    {
        Require.That(Evaluations >= Children, Invariant($"{Name} needs at least {Children} evaluations for one generation, but has {Evaluations}."));
        var random = Seeds.Generator(seed);
        Func<double> gaussian = () => Normal.Sample(random, 0, 1);

        var best = Individual.First(objective, start, InitialStep);
        double learningRate = 1 / Math.Sqrt(best.Point.Length);
        Individual[] parents = [.. Enumerable.Repeat(best, Parents)];
        List<Generation> history = [new(1, best.Fitness, best.StepSize)];
        for (int generation = 1; generation <= Evaluations / Children; generation++)
        {
            TimeLimit.Check();
            List<Individual> survivors = new(Parents + 1);
            for (int k = 0; k < Children; k++)
            {
                var (point, step) = Recombine(parents[random.Next(Parents)], parents[random.Next(Parents)], random);
                Rank(Individual.Mutant(objective, point, step * Math.Exp(learningRate * gaussian()), gaussian), survivors);
            }

            // The children are ranked first, so a child wins a tie, as in (1+1).
            foreach (var parent in ParentsSurvive ? parents : [])
            {
                Rank(parent, survivors);
            }

            parents = [.. survivors];
            best = parents[0].Fitness <= best.Fitness ? parents[0] : best;
            history.Add(new(1 + generation * Children, parents[0].Fitness, parents[0].StepSize));
        }

        return new(Name, best.Point, best.Fitness, history);
    }

    /// <summary>Puts an individual after all that are as fit, and keeps the best μ.</summary>
    private void Rank(Individual newcomer, List<Individual> survivors)
    {
        int place = survivors.Count;
        while (place > 0 && newcomer.Fitness < survivors[place - 1].Fitness)
        {
            place--;
        }

        if (place < Parents)
        {
            survivors.Insert(place, newcomer);
            survivors.RemoveRange(Math.Min(Parents, survivors.Count), Math.Max(survivors.Count - Parents, 0));
        }
    }

    private (double[] Point, double Step) Recombine(Individual one, Individual other, Random random)
    {
        var point = new double[one.Point.Length];
        for (int k = 0; k < point.Length; k++)
        {
            point[k] = Recombination switch
            {
                Recombination.Intermediate => (one.Point[k] + other.Point[k]) / 2,
                Recombination.Discrete => random.Next(2) == 0 ? one.Point[k] : other.Point[k],
                _ => one.Point[k],
            };
        }

        return (point, Recombination == Recombination.None ? one.StepSize : (one.StepSize + other.StepSize) / 2);
    }
}
