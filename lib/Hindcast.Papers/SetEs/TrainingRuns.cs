using Hindcast.Baselines;
using Hindcast.Evaluation;
using Hindcast.Evolution;
using Hindcast.Series;

namespace Hindcast.Papers.SetEs;

/// <summary>The paper's method on one training period, repeated with each seed. It never sees a test window.</summary>
internal sealed class TrainingRuns
{
    public TrainingRuns(SetEsStudy study, Period period)
    {
        Period = period;
        Days = study.During(period);
        Scorer = new(study.Factors, Days);
        var method = study.Method;
        var sweeps = study.Settings.RepeatSeeds.Select(seed => (method with { Seed = seed }).Sweep(Scorer));
        BestOfEachA0 = [.. sweeps.Select(sweep => sweep.Chunk(method.Runs).Select(runs => runs.MinBy(Scorer.Mape)!).ToArray())];
        Kept = [.. BestOfEachA0.Select(repeat => method.Keep(repeat, Scorer))];
    }

    public Period Period { get; }

    public History Days { get; }

    public FunctionScorer Scorer { get; }

    /// <summary>For each repeat and a0, the run with the least training MAPE.</summary>
    public IReadOnlyList<PredictionFunction[]> BestOfEachA0 { get; }

    /// <summary>The function that each repeat ends with.</summary>
    public IReadOnlyList<PredictionFunction> Kept { get; }

    public Backtest RandomWalk => field ??= new NoChange().Replay(Days, Period);

    public int Years => Period.To.Year - Period.From.Year + 1;

    public string Label => Years == 1 ? Invariant($"{Period.From.Year}") : Invariant($"{Period.From.Year}-{Period.To.Year}");
}
