using Hindcast.Clustering;
using Hindcast.Networks;
using Hindcast.Papers.NetworkStudies;

namespace Hindcast.Papers.ErrorNodes;

/// <summary>The experiments that account for one stock's printed values.</summary>
internal sealed class ErrorNodesCauses(ErrorNodesExample example)
{
    private readonly Once<Explanation> shifts = WindowShifts.Tried(example.PrintedFirst, new WardClustering());

    /// <summary>For the first stage and for the second.</summary>
    public IReadOnlyList<Route> Routes { get; } = ErrorNodesRoutes.Of(example);

    public IEnumerable<Explanation> OfAic(int stage, int count)
    {
        Explanation From(string how, double aic) => Explanation.ByValue(Cause.TestWindow, how, aic);
        var printed = stage == 0 ? example.PrintedFirst : example.PrintedSecond;
        yield return From("As the least on the test month, over all 1,023 sets of lags", example.Search.LeastAic(stage, count));
        if (count == printed.Clusters.Count)
        {
            yield return From("From this network's printed RMSE on the test month", TestMonthSearch.Aic(printed.PrintedRmse, count, example.Stock));
        }

        if (printed.FirstStage is { } first)
        {
            yield return From("From the first stage's printed RMSE on the test month", TestMonthSearch.Aic(first.PrintedRmse, count, example.Stock));
        }
    }

    public Explanation OfChosenCount(int stage)
    {
        double[] aics = example.PrintedAics(stage);
        return Explanation.ByValue(Cause.EarlierStep, "As the least of the printed AICs", 2 + Array.IndexOf(aics, aics.Min()));
    }

    public Explanation OfCluster(Partition described, int state, string column) => example.Search.WardGivesPrinted
        ? Explanation.ByValue(Cause.OtherMethod, "With the edge at the largest return below it, not midway", described.WithEdgesAtMembers().At(state, column))
        : shifts.Value;

    public Explanation OfErrorCluster(int state, string column)
    {
        string sign = example.Names.PrintedSign == ErrorSign.ActualMinusForecast ? "actual less forecast" : "forecast less actual";
        string how = $"By Ward's method on the errors, {sign}, of the printed first stage with centres of three decimals";
        return Explanation.ByValue(Cause.EarlierStep, how, example.Search.ErrorClusters.At(state, column));
    }

    public IEnumerable<Explanation> OfScore(Contest contest, string row, Score score)
    {
        bool isLater = contest == example.LaterContest;
        if (Routes.FirstOrDefault(route => route.Printed.Label == row) is { } route)
        {
            return (isLater ? [] : route.Explain(score)).Concat(ScoreBounds.Of(route.Printed, contest, score));
        }

        return BaselineEvidence.ExplainScore(contest, row, score).Concat(isLater ? [Explanation.Tried(LaterWindowAttempts.Summary)] : []);
    }
}
