using Hindcast.Clustering;
using Hindcast.Networks;

namespace Hindcast.Papers.NetworkStudies;

/// <summary>Evidence for a network's clusters and parents.</summary>
internal static class StructureEvidence
{
    /// <summary>A table of clusters. The printed edges give sizes and centres, but are no evidence for themselves.</summary>
    public static IEnumerable<Evidence> Clusters(PrintedNetwork printed, Clusters described, IReadOnlyList<double> values, Func<string> whyDiffers)
    {
        bool printsSizes = printed.Paper == Paper.NikkeiBn;
        var givenValues = printed.Values;
        var given = givenValues.ToLookup(printed.Clusters.StateOf);
        double[] bounds = [values.Min(), .. described.Edges.Select(edge => edge == Clustering.Clusters.JustBelowZero ? 0 : edge), values.Max()];
        int[] sizes = described.Sizes(values);
        for (int state = 0; state < Math.Max(described.Count, printed.Clusters.Count); state++)
        {
            Evidence Cell(string column, Func<double> ours, Computed? fromPrinted) => new(printed.Table, Invariant($"C{state + 1}"), column)
            {
                Described = state < described.Count ? ours() : double.NaN,
                Given = state < printed.Clusters.Count ? fromPrinted : null,
                NotCheckable = state < described.Count ? ForcedZero(printed, ours()) : null,
                WhyDiffers = () => whyDiffers() + (fromPrinted is null ? "" : " Why the printed inputs do not give it either is unknown."),
            };

            // The extremes of errors depend on the first stage, so they have a given value; those of returns depend on nothing printed.
            bool ofErrors = printed.FirstStage is not null;
            yield return Cell("min", () => bounds[state], ofErrors && state == 0 ? givenValues.Min() : double.NaN);
            yield return Cell("max", () => bounds[state + 1], ofErrors && state == printed.Clusters.Count - 1 ? givenValues.Max() : double.NaN);
            if (printsSizes)
            {
                yield return Cell("samples", () => sizes[state], given[state].Count());
            }

            yield return Cell("centre", () => described.Centres[state], given[state].DefaultIfEmpty(double.NaN).Average());
        }
    }

    /// <summary>The first paper's zero edges and centres cannot fail to match, because clustering each sign apart was read off them.</summary>
    public static string? ForcedZero(PrintedNetwork printed, double described) => printed.Paper == Paper.NikkeiBn && described == 0
        ? "Clustering each sign apart puts a zero here, and that convention was taken from this table."
        : null;

    public static Evidence Parents(PrintedNetwork printed, BayesianNetworkFit described, K2Variant search) => new(printed.Figure, printed.Label, "parents")
    {
        Described = PrintedNetwork.Text(described.Parents),
        Given = PrintedNetwork.Text(printed.K2Parents(search)),
        WhyDiffers = () =>
        {
            double gap = printed.Fit.Table.K2Score(printed.K2Parents(search)) - printed.Fit.Table.K2Score(printed.Fit.Parents);
            var ranking = new SubsetRanking(printed, printed.Stock.Test);
            return Invariant($"On the printed clusters the printed set's log K2 metric is {gap:F0} below that of the set that K2 picks. ")
                + Invariant($"By RMSE on the test month, {PrintedNetwork.Text(ranking.Printed.Parents)} ranks {ranking.RankOf(ranking.Printed)} of the {ranking.Scores.Count} subsets of lags 1 to 10.");
        },
    };
}
