using Hindcast.Baselines;
using Hindcast.Evaluation;
using Hindcast.Evolution;
using Hindcast.Series;

namespace Hindcast.Papers.SetEs;

/// <summary>One of the three test windows. A method is scored on every day for which the window holds the prices that it needs.</summary>
internal sealed class TestWindow(SetEsStudy study, int index, History days)
{
    public SetEsStudy Study => study;

    public int Index => index;

    public History Days => days;

    public string Name => Invariant($"{Scorer.Days} days from {Scored.From:MMM yyyy}");

    /// <summary>The days that equation 5 and the random walk forecast.</summary>
    public Period Scored { get; } = days.Prices[1..].Period;

    public FunctionScorer Scorer { get; } = new(study.Factors, days);

    public Backtest RandomWalk { get; } = new NoChange().Replay(days, days.Prices.Period);

    public Backtest MovingAverage { get; } = study.MovingAverage.Replay(days, days.Prices[study.MovingAverage.Weights.Count..].Period);

    public Scoreboard Yours => field ??= Run(study.Yours, study.History);

    public SetEsRow[] Rows => [.. study.Rows.Where(row => row.Window == this)];

    public SetEsRow[] RowsOf(int years) => [.. Rows.Where(row => row.Runs.Years == years)];

    /// <summary>Trains each model once, on the days of a history that precede the window.</summary>
    public Scoreboard Run(IEnumerable<IForecaster> models, History history) => Scoreboard.Run(models, history, Scored, WalkForward.Fixed);

    /// <summary>Not a replay, which refuses a value that is no price; a poor search may give one.</summary>
    public TimeSeries ValuesOf(PredictionFunction function) =>
        new(function.Name, days.Prices.Dates.Skip(1), Enumerable.Range(1, days.Count - 1).Select(t => function.Price(days[..t])));

    public Comparison AgainstRandomWalk(TimeSeries percentageErrors) => percentageErrors.Against(RandomWalk.PercentageErrors());

    /// <summary>The best printed function, our best forecast, the moving average and the user's models, against the random walk.</summary>
    public IReadOnlyList<Judgement> JudgeMethods()
    {
        List<TimeSeries> errors = [];
        if (Rows.Where(row => row.ShowsPrinted).MinBy(row => row.Given!.TestMape) is { } printed)
        {
            errors.Add(PercentageErrors(printed.Printed!).Named($"Printed, from {printed.MarkedLabel}"));
        }

        if (Rows.Where(row => row.IsForecast).MinBy(row => row.Described.TestMape) is { } ours)
        {
            var middleSeed = ours.Kept.OrderBy(Scorer.Mape).ElementAt((ours.Kept.Count - 1) / 2);
            errors.Add(PercentageErrors(middleSeed).Named($"Our search, from {ours.MarkedLabel}"));
        }

        errors.AddRange(Yours.Backtests.Prepend(MovingAverage).Select(Losses.PercentageErrors));
        return Yours.Referee.Judge(errors.Select(AgainstRandomWalk));
    }

    private TimeSeries PercentageErrors(PredictionFunction function)
    {
        var values = ValuesOf(function);
        return new(values.Name, values.Dates, values.Values.Select((value, t) => 100 * Math.Abs((value / days.Prices[t + 1]) - 1)));
    }
}
