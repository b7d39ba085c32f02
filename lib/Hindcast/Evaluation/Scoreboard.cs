using Hindcast.Baselines;
using Hindcast.Series;

namespace Hindcast.Evaluation;

/// <summary>Several models on the same days, judged together. A paper's score table, the later years and a backtest are views of it.</summary>
public sealed class Scoreboard : ISummarised
{
    /// <summary>Collects runs, which must be of the same days.</summary>
    public Scoreboard(IEnumerable<ModelRun> runs, Referee referee)
    {
        Runs = [.. runs];
        Referee = referee;
        Backtests = [.. Runs.Select(run => run.Backtest).OfType<Backtest>()];
        foreach (var other in Backtests.Skip(1))
        {
            bool sameDays = other.Days.Select(day => day.Date).SequenceEqual(Backtests[0].Days.Select(day => day.Date));
            Require.That(sameDays, $"Models can be compared only on the same days, but {other.Name} and {Backtests[0].Name} forecast different ones.");
        }
    }

    /// <summary>Every model, in the order given.</summary>
    public IReadOnlyList<ModelRun> Runs { get; }

    /// <summary>The forecasts of those that could be run.</summary>
    public IReadOnlyList<Backtest> Backtests { get; }

    /// <summary>How they are judged.</summary>
    public Referee Referee { get; }

    /// <summary>Each of <see cref="Runs"/> against no change, by squared error; null for one that failed.</summary>
    public IReadOnlyList<Judgement?> AgainstNoChange =>
        field ??= Backtests.Count > 0 ? Against(new PointScores(Backtests[0]).NoChange) : Judge(_ => null);

    /// <summary>Whether each of <see cref="Runs"/> is in the 90% model confidence set, by squared error; null if it failed or the days are too few.</summary>
    public IReadOnlyList<bool?> InConfidenceSet => field ??= FindConfidenceSet();

    private Referee Sharing => field ??= Backtests.Count > 0 ? Referee.Remembering(Backtests[0].SquaredErrors.Dates) : Referee;

    /// <summary>Walks models through a period, side by side on the machine's cores. One that cannot be run keeps its place and its reason.</summary>
    public static Scoreboard Run(IEnumerable<IForecaster> models, History history, Period period, WalkForward walk, Referee? referee = null)
    {
        var runs = InParallel.Map("Models", models, model => ModelRun.Attempt(model.Name, () => walk.Run(model, history, period)));
        return new(runs, referee ?? new());
    }

    /// <summary>Each of <see cref="Runs"/> against a rival on the same days, such as <see cref="Drift"/>, by squared error.</summary>
    public IReadOnlyList<Judgement?> Against(Backtest rival) => Judge(backtest => Comparison.OfSquaredErrors(backtest, rival));

    /// <summary>Each of <see cref="Runs"/> by any comparison, with one correction for them all; null for one that failed or has none.</summary>
    public IReadOnlyList<Judgement?> Judge(Func<Backtest, Comparison?> compare)
    {
        Comparison?[] comparisons = [.. Runs.Select(run => run.Backtest is null ? null : compare(run.Backtest))];
        var judged = new Queue<Judgement>(Sharing.Judge(comparisons.OfType<Comparison>()));
        return [.. comparisons.Select(comparison => comparison is null ? null : judged.Dequeue())];
    }

    /// <inheritdoc/>
    public Summary Summarise() => new("Against no change", [.. Runs.Zip(AgainstNoChange, (run, judged) => (run.Name, (object?)InWords(run, judged)))]);

    private bool?[] FindConfidenceSet()
    {
        // Beside a model that errs only by rounding, none may win by predicting the rounding.
        var exact = Backtests.Where(backtest => backtest.ErrsOnlyByRounding).MaxBy(backtest => backtest.Rmse);
        TimeSeries LossesOf(Backtest backtest) =>
            exact is not null && Comparison.OfSquaredErrors(backtest, exact).IsTie ? exact.SquaredErrors : backtest.SquaredErrors;

        var set = Sharing.ConfidenceSet([.. Backtests.Select(LossesOf)]);
        int position = 0;
        return [.. Runs.Select(run => run.Backtest is null ? null : set?.Contains(position++))];
    }

    private static string InWords(ModelRun run, Judgement? judged)
    {
        if (judged is null)
        {
            return $"not run: {run.Failure}";
        }

        string skill = judged.Estimate is { } estimate
            ? Invariant($", skill {estimate.Skill:F2}% ({estimate.Lower:F2} to {estimate.Upper:F2}), p {judged.AdjustedPValue:F3}")
            : "";
        return Invariant($"RMSE {run.Backtest!.Rmse:F4}{skill}: {judged.Outcome.InWords()}");
    }
}
