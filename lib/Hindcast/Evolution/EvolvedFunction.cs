using System.ComponentModel;
using Hindcast.Series;
using MathNet.Numerics.Distributions;

namespace Hindcast.Evolution;

/// <summary>
/// Fits a <see cref="PredictionFunction"/> by a sweep: for each of some values of a₀, a strategy searches the other coefficients
/// for the least mean square error, from a standard normal start. The run with the least training MAPE is kept.
/// </summary>
public sealed record EvolvedFunction : IForecaster<PredictionFunction>
{
    private const int RunsInTask = 512;

    /// <summary>A sweep over the given values of a₀.</summary>
    public EvolvedFunction(MarketFactors factors, IEnumerable<double> a0Values)
    {
        Factors = factors;
        A0Values = [.. Require.Finite(a0Values)];
        Require.That(A0Values.Count > 0, "The sweep needs at least one value of a0.");
    }

    /// <summary>The series that the function reads.</summary>
    public MarketFactors Factors { get; }

    /// <summary>The values of a₀ that are tried.</summary>
    public IReadOnlyList<double> A0Values { get; }

    /// <summary>The number of searches for each a₀. More runs add to the earlier ones and do not change them.</summary>
    public int Runs { get; init => field = Require.AtLeast(value, 1, nameof(Runs)); } = 1;

    /// <summary>The strategy of each run, by default (1+1). Runs call it from several threads at once.</summary>
    public IEvolutionStrategy Search { get; init; } = new OnePlusOne();

    /// <summary><see cref="Search"/> if that is (1+1), and otherwise the default (1+1).</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public OnePlusOne Strategy { get => Search as OnePlusOne ?? new(); init => Search = value; }

    /// <summary>
    /// Whether <see cref="Fit"/> searches on series of one size, so that their units do not matter.
    /// Unless set it searches on the raw values, as the SET paper does. The function is in the series' own units either way.
    /// </summary>
    public bool Rebased { get; init; }

    /// <summary>The seed of the whole sweep.</summary>
    public int Seed { get; init; } = 1;

    /// <inheritdoc/>
    public string Name => "Evolution strategy";

    /// <summary>The run with the least training MAPE. It counts as converged if its error is within 1% of the least that its a₀ allows.</summary>
    public PredictionFunction Fit(History training)
    {
        var rebasing = Rebased ? new Rebasing(training, Factors.Series) : null;
        var scorer = new FunctionScorer(Factors, rebasing?.History ?? training);
        var kept = Keep(Sweep(scorer), scorer);
        return rebasing?.Undo(kept) ?? kept;
    }

    /// <summary>Where every run ended: all the runs of the first a₀, then those of the next.</summary>
    public IReadOnlyList<PredictionFunction> Sweep(History training) => Sweep(new FunctionScorer(Factors, training));

    internal PredictionFunction Keep(IEnumerable<PredictionFunction> runs, FunctionScorer training)
    {
        var kept = runs.MinBy(training.Mape)!;
        return new(Factors, kept.Coefficients) { Name = Name, Converged = training.Mse(kept) <= 1.01 * training.Mse(training.LeastSquares(kept.A0)) };
    }

    internal PredictionFunction[] Sweep(FunctionScorer training)
    {
        var runs = A0Values.SelectMany((a0, position) =>
        {
            var surface = training.Surface(a0);
            return Enumerable.Range(0, Runs).Select(run => (A0: a0, Surface: surface, Seed: SeedOf(position, run)));
        });
        var tasks = InParallel.Map(runs.Chunk(RunsInTask), task => task.Chunk(NormalLanes.Count).SelectMany(batch =>
        {
            double[][] ends = Search is OnePlusOne inLanes
                ? new LaneSearch([.. batch.Select(run => run.Surface)]).Run(inLanes, [.. batch.Select(run => run.Seed)])
                : [.. batch.Select(run => EndOfRun(run.Surface, run.Seed))];
            return batch.Zip(ends, (run, end) => new PredictionFunction(Factors, [run.A0, .. end]) { Name = Name });
        }).ToArray());
        return [.. tasks.SelectMany(task => task)];
    }

    internal int SeedOf(int a0Position, int run) => Seeds.Derive(Seeds.Derive(Seed, a0Position), run);

    /// <summary>Standard normal values for a₁ and the later coefficients.</summary>
    internal double[] FirstParent(int seed) => [.. Normal.Samples(Seeds.Generator(seed, stream: 1), 0, 1).Take(Factors.Indices.Count + 2)];

    private double[] EndOfRun(ErrorSurface surface, int seed)
    {
        TimeLimit.Check();
        double[] start = FirstParent(seed);
        double[] best = Require.Finite(Search.Minimise(surface.At, start, seed).Best, $"The best point of {Search.Name}");
        Require.That(best.Length == start.Length, Invariant($"{Search.Name} was given {start.Length} coefficients, but returned {best.Length}."));
        return best;
    }
}
