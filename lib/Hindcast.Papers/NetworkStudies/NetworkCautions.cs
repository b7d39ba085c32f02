using Hindcast.Networks;

namespace Hindcast.Papers.NetworkStudies;

/// <summary>Warns where a score table is empty of meaning, and names the notebook's setting.</summary>
internal static class NetworkCautions
{
    private const int FewestCountedDays = 100;

    public static IEnumerable<string> Of(Contest contest)
    {
        var stock = contest.Stock;
        var training = stock.Training.Prices.Period;
        if (contest.Period.From < training.From)
        {
            string setting = contest.Period == stock.Test ? "testFrom" : "laterFrom";
            yield return $"The test begins before the training window ({setting} is before trainFrom), "
                + "so the models have learned from the future of the days that they forecast.";
        }

        foreach (var model in contest.Lineup.Described)
        {
            if (contest.Described(model.Row).Failure is { } failure)
            {
                yield return $"Not run. {failure}";
            }
            else if (model.Fit() is BayesianNetworkFit network && Of(network, contest.Lineup.Printed[0]) is { } caution)
            {
                yield return caution;
            }
        }
    }

    private static string? Of(BayesianNetworkFit network, PrintedNetwork printed)
    {
        int days = network.Table.Cases.Count;
        long clusters = network.Clusters.Count;
        if (days < FewestCountedDays)
        {
            return Invariant($"A network is counted on only {days} days, so its probabilities mean little. ")
                + "Widen the training window (trainFrom, trainTo), or lower maxLag.";
        }

        string setting = printed.Paper == Paper.NikkeiBn ? $"{printed.Stock.Row.ToLowerInvariant()}Clusters" : "maxClusters";
        return clusters * clusters > days
            ? Invariant($"With {clusters} clusters, the table of one parent has more cells than the {days} days that fill it. ")
                + $"A network then recalls its training days, and its scores mean nothing. Lower {setting}."
            : null;
    }
}
