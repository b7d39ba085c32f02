using Hindcast.Baselines;
using Hindcast.Display;
using Hindcast.Evaluation;
using Hindcast.Papers.NetworkStudies;
using Hindcast.Series;

namespace Hindcast.Papers.ErrorNodes;

/// <summary>
/// Other ways in which the January to March rows might have been made, tried on AR, which has no near ties.
/// Some look ahead and some are picked for being near the printed row, so none earns a verdict.
/// </summary>
public static class LaterWindowAttempts
{
    internal const string Summary = "Tried on AR: training on the quarter too, reversed lags, reversed time, inputs from other days, "
        + "and shorter training. None gives the printed RMSE.";

    private static readonly Score[] Scores = [Score.MaxError, Score.Correlation, Score.Rmse];

    /// <summary>The printed AR row, and each attempt's scores.</summary>
    public static Table Try(ErrorNodesExample example)
    {
        string label = example.Baselines[0].Label;
        Claim[] printed = [.. Scores.Select(score => ClaimFile.Find(Paper.ErrorNodesJa, example.Names.Table(5), label, score.Column))];
        var rows = Attempts(example, printed).Select(object?[] (attempt) => [attempt.Name, .. Scores.Select(score => score.Of(attempt))]);
        return new(
            $"{example.Stock.Name}: attempts at the printed {label} row, {example.LaterTest}",
            ["", .. Scores.Select(score => score.Column)],
            [["Printed", .. printed.Select(claim => claim.Number)], .. rows]);
    }

    private static Backtest[] Attempts(ErrorNodesExample example, Claim[] printed)
    {
        var history = example.Stock.History;
        var training = example.Stock.Training;
        var period = example.LaterTest;
        var fit = (ArmaFit)example.Baselines[0].Printed;
        int order = fit.Mean.Ar.Count;
        var plain = fit.Replay(history, period);

        Backtest TrainedOn(History days, string name) => Arma.Ar(order).Fit(days).Replay(history, period).Named(name);
        Backtest Reading(Func<int, int, int> position, string name) => Reread(plain, fit.Mean, history.Returns, position).Named(name);
        Backtest Shifted(int shift) => Reading((t, lag) => t - lag - shift, Invariant($"Every lag longer by {shift} (nearest of 500)"));
        Backtest Shortened(int days) => TrainedOn(training[^days..], Invariant($"Trained on the last {days} days (nearest of 200)"));
        Backtest Nearest(IEnumerable<int> choices, Func<int, Backtest> run) => InParallel.Map(choices, run).MinBy(one => Distance(one, printed))!;

        Period throughQuarter = new(training.Prices.Period.From, new[] { period.To, training.Prices.Period.To }.Max());
        var lengths = Enumerable.Range(3, 200).Select(step => Math.Min((10 * step) + (4 * order), training.Count));
        return
        [
            plain.Named("As described"),
            TrainedOn(history.During(throughQuarter), "Trained on the quarter too"),
            Reading((t, lag) => t - (order + 1 - lag), "Lags in reverse order"),
            Reading((t, lag) => t + lag, "Time reversed"),
            Nearest(Enumerable.Range(1, 500), Shifted),
            Nearest(lengths, Shortened),
        ];
    }

    // The AR sum for each test day t, with each lag read from the return at position(t, lag).
    private static Backtest Reread(Backtest plain, MeanEquation mean, TimeSeries returns, Func<int, int, int> position)
    {
        double Input(int t, int lag) => returns[Math.Clamp(position(t, lag), 0, returns.Count - 1)];
        double Sum(int t) => mean.Intercept + mean.Ar.Select((weight, i) => weight * Input(t, i + 1)).Sum();
        int start = returns.CountBefore(plain.Days[0].Date);
        return new(plain.Name, plain.Days.Select((day, offset) => day with { Forecast = new(Sum(start + offset)) }));
    }

    // The largest miss, in tolerances.
    private static double Distance(Backtest result, Claim[] printed) =>
        Scores.Zip(printed, (score, claim) => Math.Abs(score.Of(result) - claim.Number!.Value) / claim.Tolerance).Max();
}
