using Hindcast.Clustering;
using Hindcast.Series;

namespace Hindcast.Networks;

/// <summary>
/// Training days as cases: node 0 is the day's return, and the other nodes are its candidate parents, all digitised.
/// Only days on which every candidate is known are counted, so that every set of parents is judged on the same days.
/// </summary>
public sealed class LagTable : ISummarised
{
    private readonly Source[] sources;

    /// <summary>The return, digitised by <paramref name="clusters"/>, with its lags 1 to <paramref name="maxLag"/> as candidates.</summary>
    public LagTable(History training, Clusters clusters, int maxLag) : this(training, [Source.Of(training, Signal.Return, clusters, maxLag)])
    {
    }

    private LagTable(History training, Source[] sources)
    {
        Training = training;
        this.sources = sources;
        FirstDay = sources.Max(source => source.Signal.DaysNeeded - 1 + source.MaxLag);
        Candidates = [.. sources.SelectMany(source => source.Signal.Lags(Enumerable.Range(1, source.MaxLag)))];
        ReadOnlyMemory<int> Column(Source source, int steps) =>
            source.States.AsMemory(FirstDay - steps - (source.Signal.DaysNeeded - 1), training.Count - FirstDay);
        Cases = new Cases(
            columns: [Column(sources[0], 0), .. Candidates.Select(lag => Column(Find(lag.Signal), lag.Steps))],
            stateCounts: [Clusters.Count, .. Candidates.Select(lag => ClustersOf(lag.Signal).Count)]);
    }

    /// <summary>The days that the table was made from.</summary>
    public History Training { get; }

    /// <summary>The clusters of the return.</summary>
    public Clusters Clusters => sources[0].Clusters;

    /// <summary>The possible parents, in the order that K2 tries them: signal by signal, lag 1 first.</summary>
    public IReadOnlyList<Lag> Candidates { get; }

    /// <summary>The counted days. Candidate i is node i + 1.</summary>
    public Cases Cases { get; }

    /// <summary>The position in the training history of the first counted day.</summary>
    internal int FirstDay { get; }

    /// <summary>Adds lags 1 to <paramref name="maxLag"/> of another signal as candidates.</summary>
    public LagTable With(Signal signal, Clusters clusters, int maxLag)
    {
        Require.That(!sources.Any(source => source.Signal.Equals(signal)), $"The table already has a signal named {signal}.");
        return new(Training, [.. sources, Source.Of(Training, signal, clusters, maxLag)]);
    }

    /// <summary>The clusters that digitise a signal.</summary>
    public Clusters ClustersOf(Signal signal) => Find(signal).Clusters;

    /// <summary>The log K2 metric of the return with these parents.</summary>
    public double K2Score(IEnumerable<Lag> parents) => K2Metric.LogScore(Cases, 0, parents.Select(NodeOf));

    /// <summary>The parents that K2 picks from all the candidates.</summary>
    public IReadOnlyList<Lag> FindParents(K2Variant variant) => K2Search.Parents(variant, [], Candidates, K2Score);

    /// <summary>The network with these parents, found or given, and with probabilities counted from the table.</summary>
    public BayesianNetworkFit Fit(IEnumerable<Lag> parents, ForecastRule rule) => new(this, [.. parents.Distinct()], rule);

    /// <inheritdoc/>
    public Summary Summarise() => new($"Cases from {Training.Name}", [("Days counted", Cases.Count), ("States", Clusters.Count), ("Candidate parents", Candidates.Count)]);

    internal int NodeOf(Lag lag)
    {
        var source = Find(lag.Signal);
        Require.That(lag.Steps <= source.MaxLag, Invariant($"The parent {lag} lies beyond maxLag, which is {source.MaxLag}."));
        return sources.TakeWhile(earlier => earlier != source).Sum(earlier => earlier.MaxLag) + lag.Steps;
    }

    /// <summary>A function that gives a lag's state on the day after a past.</summary>
    internal Func<History, int> Reader(Lag lag)
    {
        var source = Find(lag.Signal);
        int needed = source.Signal.DaysNeeded + lag.Steps - 1;
        return past => past.Count >= needed
            ? source.Clusters.StateOf(source.Signal.At(past, past.Count - lag.Steps))
            : throw new HindcastException(Invariant($"The parent {lag} needs {needed} earlier days, but {past.Name} has {past.Count} up to {past.Prices.Dates[^1]:O}."));
    }

    private Source Find(Signal signal) =>
        Array.Find(sources, source => source.Signal.Equals(signal)) ?? throw new HindcastException($"The table has no signal named {signal}; add it with LagTable.With.");

    private sealed record Source(Signal Signal, Clusters Clusters, int MaxLag, int[] States)
    {
        public static Source Of(History training, Signal signal, Clusters clusters, int maxLag)
        {
            long needed = (long)signal.DaysNeeded + Require.AtLeast(maxLag, 1);
            Require.That(training.Count >= needed, Invariant($"maxLag is {maxLag}, which needs at least {needed} training days, but {training.Name} has {training.Count}."));
            return new(signal, clusters, maxLag, clusters.Digitise(signal.Over(training).AsSpan()));
        }
    }
}
