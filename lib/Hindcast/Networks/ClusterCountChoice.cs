namespace Hindcast.Networks;

/// <summary>A network fitted with some number of clusters.</summary>
/// <param name="Count">The number of clusters, L.</param>
/// <param name="Fit">The network.</param>
public sealed record ClusterCountCandidate(int Count, BayesianNetworkFit Fit)
{
    /// <summary>ln σ² + 2L/T, with σ² from the training residuals and T the number of training returns.</summary>
    public double Aic => Math.Log(Fit.ResidualVariance) + 2.0 * Count / Fit.Table.Training.Returns.Count;
}

/// <summary>The number of clusters chosen by AIC.</summary>
public sealed class ClusterCountChoice : ISummarised
{
    /// <summary>Fits a network for each number of clusters.</summary>
    public ClusterCountChoice(IEnumerable<int> counts, Func<int, BayesianNetworkFit> fit)
    {
        Candidates = InParallel.Map(counts, count => new ClusterCountCandidate(count, fit(count)));
        Require.That(Candidates.Count > 0, "The list of cluster counts is empty.");
        Best = Candidates.Count == 1 ? Candidates[0] : Candidates.MinBy(candidate => candidate.Aic)!;
    }

    /// <summary>Every network tried.</summary>
    public IReadOnlyList<ClusterCountCandidate> Candidates { get; }

    /// <summary>The one with the lowest AIC; of equals, the first.</summary>
    public ClusterCountCandidate Best { get; }

    /// <summary>The counts, with any that is more than there are distinct values cut down to that number.</summary>
    internal static IEnumerable<int> Possible(IReadOnlyList<int> counts, IReadOnlyList<double> values)
    {
        int most = values.Distinct().Take(counts.DefaultIfEmpty().Max()).Count();
        return counts.Select(count => Math.Min(count, Math.Max(most, 1))).Distinct();
    }

    /// <inheritdoc/>
    public Summary Summarise() => new("AIC by number of clusters",
        [.. Candidates.Select(candidate => (Invariant($"L = {candidate.Count}"), (object?)candidate.Aic)), ("Chosen", Best.Count)]);
}
