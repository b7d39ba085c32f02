using Hindcast.Baselines;
using Hindcast.Evaluation;
using Hindcast.Evolution;
using Hindcast.Series;

namespace Hindcast.Papers.SetEs;

/// <summary>The paper's method on one training period, repeated with each seed. It never sees a test window.</summary>
internal sealed class TrainingRuns
{
    public TrainingRuns(Period period, History days, EvolvedFunction method, IEnumerable<int> seeds)
    {
        (Period, Days, Scorer) = (period, days, new(method.Factors, days));
        var repeats = seeds.Select(seed =>
        {
            var bestOfEachA0 = (method with { Seed = seed }).Sweep(Scorer).Chunk(method.Runs).Select(runs => runs.MinBy(Scorer.Mape)!).ToArray();
            return (Best: bestOfEachA0, Kept: method.Keep(bestOfEachA0, Scorer));
        }).ToArray();
        BestOfEachA0 = [.. repeats.SelectMany(repeat => repeat.Best)];
        Kept = [.. repeats.Select(repeat => repeat.Kept)];
    }

    public Period Period { get; }

    public History Days { get; }

    public FunctionScorer Scorer { get; }

    /// <summary>For each repeat and a0, the run with the least training MAPE.</summary>
    public IReadOnlyList<PredictionFunction> BestOfEachA0 { get; }

    /// <summary>The function that each repeat ends with.</summary>
    public IReadOnlyList<PredictionFunction> Kept { get; }

    public Backtest RandomWalk => new NoChange().Replay(Days, Period);

    public int Years => Period.To.Year - Period.From.Year + 1;

    public string Label => Years == 1 ? Invariant($"{Period.From.Year}") : Invariant($"{Period.From.Year}-{Period.To.Year}");
}
