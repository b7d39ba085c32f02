using Hindcast.Clustering;
using Hindcast.Networks;
using Hindcast.Papers.NetworkStudies;

namespace Hindcast.Papers.ErrorNodes;

/// <summary>The experiments that account for one stock's printed values.</summary>
internal sealed class ErrorNodesCauses(ErrorNodesExample example)
{
    private const string OtherErrors = "The printed first stage does not give the printed clusters of errors, with either sign or "
        + "with centres of three decimals, and this score rests on those errors.";

    private readonly Once<Explanation> shifts = WindowShifts.Tried(example.PrintedFirst, new WardClustering());

    /// <summary>For the first stage and for the second.</summary>
    public IReadOnlyList<Route> Routes { get; } = ErrorNodesRoutes.Of(example);

    public IEnumerable<Explanation> OfAic(int stage, int count)
    {
        Explanation From(string how, double aic) => Explanation.ByValue(Cause.TestWindow, how, aic);
        var printed = stage == 0 ? example.PrintedFirst : example.PrintedSecond;
        const string Least = "As the least on the test month, over all 1,023 sets of lags";
        double least = example.Search.LeastAic(stage, count);

        // Splitting a printed cluster is a guess, so a near miss after it shows nothing.
        bool isGuess = stage == 0 && count > printed.Clusters.Count && !example.Search.WardGivesPrinted;
        yield return isGuess ? Explanation.Tried(Invariant($"{Least}, with the printed clusters split, it is {least:F4}.")) : From(Least, least);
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
        var route = Routes.FirstOrDefault(route => route.Printed.Label == row);
        var ofBaseline = BaselineEvidence.ExplainScore(contest, row, score);
        if (contest == example.Contest)
        {
            return route?.Explain(score).Append(Explanation.Tried(OtherErrors)) ?? ofBaseline;
        }

        // No estimator gives a whole later row, so one cell that another comes near would be luck.
        return route is null
            ? ofBaseline.Where(each => each.Cause != Cause.OtherMethod).Append(Explanation.Tried(LaterWindowAttempts.Summary))
            : ScoreBounds.Of(route.Printed, contest, score);
    }
}
