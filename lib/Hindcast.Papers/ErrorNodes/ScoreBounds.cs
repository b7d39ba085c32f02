using Hindcast.Evaluation;
using Hindcast.Networks;
using Hindcast.Papers.NetworkStudies;
using Hindcast.Series;
using MathNet.Numerics.Statistics;

namespace Hindcast.Papers.ErrorNodes;

/// <summary>What a network on the printed clusters can score in a window, whatever its parents are.</summary>
internal static class ScoreBounds
{
    public static IEnumerable<Explanation> Of(PrintedNetwork printed, Contest contest, Score score)
    {
        var days = contest.NoChange.Days;
        if (score == Score.MaxError || score == Score.MinError)
        {
            // A forecast is a centre, either as printed or as the mean of its cluster.
            var returns = printed.FirstStage ?? printed;
            double[] centres = [.. returns.Clusters.Centres, .. Enumerable.Range(0, returns.Clusters.Count).Select(returns.Partition.Mean)];
            var distances = days.SelectMany(day => centres.Select(centre => Math.Abs(day.ActualReturn - centre)));
            yield return Explanation.ByEnumeration("Of all distances between a return of this window and a centre", distances);
        }

        var subsets = (printed.Subsets with { Loss = LossOf(score, days) }).On(printed.Stock.History, contest.Period);
        string lags = printed.FirstStage is null ? "lags" : "lags of the error";
        string how = $"Over all 1,023 sets of {lags} on the printed clusters";
        yield return Explanation.ByBounds(how, subsets.Min(subset => subset.Loss), subsets.Max(subset => subset.Loss));
    }

    private static ReturnLoss LossOf(Score score, IReadOnlyList<BacktestDay> days) => (forecasts, actuals) =>
    {
        double[] returns = forecasts.ToArray();
        var errors = returns.Zip(actuals.ToArray(), (forecast, actual) => Math.Abs(forecast - actual));
        var prices = days.Zip(returns, (day, forecast) => LogReturn.Apply(day.PreviousPrice, forecast));
        return score == Score.MaxError ? errors.Max()
            : score == Score.MinError ? errors.Min()
            : score == Score.Rmse ? errors.RootMeanSquare()
            : Correlation.Pearson(prices, days.Select(day => day.ActualPrice));
    };
}
