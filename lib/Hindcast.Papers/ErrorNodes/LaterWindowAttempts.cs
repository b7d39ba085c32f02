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

    /// <summary>The printed AR row, and each attempt's scores.</summary>
    public static Table Try(ErrorNodesExample example)
    {
        var (stock, period, family) = (example.Stock, example.LaterTest, example.Baselines[0]);
        var (history, fit) = (stock.History, (ArmaFit)family.Printed);
        var (mean, model) = (fit.Mean, Arma.Ar(fit.Mean.Ar.Count));
        Score[] scores = [Score.MaxError, Score.Correlation, Score.Rmse];
        Claim[] printed = [.. scores.Select(score => ClaimFile.Find(Paper.ErrorNodesJa, example.Names.Table(5), family.Label, score.Column))];
        var plain = fit.Replay(history, period);
        var returns = history.Returns;
        int start = returns.CountBefore(plain.Days[0].Date), order = mean.Ar.Count;

        // The AR sum for each test day t, with lag i read from the return at position(t, i).
        Backtest Reading(Func<int, int, int> position) => new(fit.Name, plain.Days.Select((day, offset) => day with
        {
            Forecast = new(mean.Intercept + mean.Ar.Select((weight, i) => weight * returns[Math.Clamp(position(start + offset, i + 1), 0, returns.Count - 1)]).Sum()),
        }));
        double Distance(Backtest result) => scores.Zip(printed, (score, claim) => Math.Abs(score.Of(result) - claim.Number!.Value) / claim.Tolerance).Max();
        (string, Backtest) Nearest(IEnumerable<int> choices, Func<int, (string Name, Backtest Result)> run) => InParallel.Map(choices, run).MinBy(one => Distance(one.Result));
        var throughQuarter = new Period(stock.Training.Prices.Period.From, new[] { period.To, stock.Training.Prices.Period.To }.Max());
        var lengths = Enumerable.Range(3, 200).Select(step => Math.Min(10 * step + 4 * order, stock.Training.Count));
        (string Name, Backtest Result)[] attempts =
        [
            ("As described", plain),
            ("Trained on the quarter too", model.Fit(history.During(throughQuarter)).Replay(history, period)),
            ("Lags in reverse order", Reading((t, lag) => t - (order + 1 - lag))),
            ("Time reversed", Reading((t, lag) => t + lag)),
            Nearest(Enumerable.Range(1, 500), shift => (Invariant($"Every lag longer by {shift} (nearest of 500)"), Reading((t, lag) => t - lag - shift))),
            Nearest(lengths, days => (Invariant($"Trained on the last {days} days (nearest of 200)"), model.Fit(stock.Training[^days..]).Replay(history, period))),
        ];
        return new(
            $"{stock.Name}: attempts at the printed {family.Label} row, {period}",
            ["", .. scores.Select(score => score.Column)],
            [["Printed", .. printed.Select(claim => claim.Number)], .. attempts.Select(attempt => (object?[])[attempt.Name, .. scores.Select(score => score.Of(attempt.Result))])]);
    }
}
