using Hindcast.Networks;

namespace Hindcast.Papers.NetworkStudies;

/// <summary>The ledger's values for a network's clusters and parents.</summary>
internal static class StructureEvidence
{
    // A table of thousands of clusters would be of no use to anyone.
    private const int MostClustersShown = 50;

    /// <summary>A table of clusters. The printed edges give sizes and centres, but are no evidence for themselves.</summary>
    public static LedgerPart Clusters(
        PrintedNetwork printed, string subject, Func<Partition> fit, Func<int, string, IEnumerable<Explanation>> explain)
    {
        Once<Partition> fitted = new(fit);
        string[] columns = printed.Paper == Paper.NikkeiBn ? ["min", "max", "samples", "centre"] : ["min", "max", "centre"];
        IEnumerable<Evidence> Cells() =>
            from state in Enumerable.Range(0, Math.Clamp(fitted.Value.Clusters.Count, printed.Clusters.Count, MostClustersShown))
            from column in columns
            let described = fitted.Value.At(state, column)
            where !printed.Stock.IsOwn || !double.IsNaN(described)
            select new Evidence(printed.Table, Invariant($"C{state + 1}"), column)
            {
                Described = described,
                Given = Given(printed, state, column),
                NotCheckable = ForcedZero(printed, described),
                Explanations = () => explain(state, column),
            };
        IEnumerable<string> Cut() => fitted.Value.Clusters.Count is > MostClustersShown and var count
            ? [Invariant($"Only the first {MostClustersShown} of {count} clusters are listed.")]
            : [];
        return new(printed.Table, subject, Cells) { Folded = true, Cautions = Cut };
    }

    /// <summary>A cell as the printed edges give it. The extremes of errors depend on the first stage; those of returns on nothing printed.</summary>
    public static double Given(PrintedNetwork printed, int state, string column)
    {
        if (printed.Stock.IsOwn || state >= printed.Clusters.Count)
        {
            return double.NaN;
        }

        bool isExtreme = (column, state) == ("min", 0) || (column, state) == ("max", printed.Clusters.Count - 1);
        return column == "centre" ? printed.Partition.Mean(state)
            : column == "samples" || (isExtreme && printed.FirstStage is not null) ? printed.Partition.At(state, column)
            : double.NaN;
    }

    /// <summary>The first paper's zero edges and centres cannot fail to match, because clustering each sign apart was read off them.</summary>
    public static string? ForcedZero(PrintedNetwork printed, double described) => printed.Paper == Paper.NikkeiBn && described == 0
        ? "Clustering each sign apart puts a zero here, and that convention was taken from this table."
        : null;

    /// <param name="printed">The printed network.</param>
    /// <param name="fit">The described one.</param>
    /// <param name="search">The variant of K2.</param>
    /// <param name="onTestMonth">The parents that score best on the test month.</param>
    public static LedgerPart Parents(PrintedNetwork printed, Func<BayesianNetworkFit> fit, K2Variant search, Func<IEnumerable<Lag>> onTestMonth)
    {
        IEnumerable<Explanation> Explain()
        {
            const string Picked = "Picked by RMSE on the test month from the 1,023 sets of lags 1 to 10";
            yield return Explanation.ByValue(Cause.TestWindow, Picked, PrintedNetwork.Text(onTestMonth()));
            var table = printed.Fit.Table;
            double gap = table.K2Score(printed.K2Parents(search)) - table.K2Score(printed.Fit.Parents);
            yield return Explanation.Tried(
                Invariant($"On the printed clusters the printed set's log K2 metric is {gap:F0} below that of the set that K2 picks."));
        }

        Evidence Cell() => new(printed.Figure, printed.Label, "parents")
        {
            Described = PrintedNetwork.Text(fit().Parents),
            Given = printed.Stock.IsOwn ? null : PrintedNetwork.Text(printed.K2Parents(search)),
            Explanations = Explain,
        };
        return new(printed.Figure, $"The parents of {printed.Label}, {printed.Stock.Name}", () => [Cell()]) { Folded = true };
    }
}
