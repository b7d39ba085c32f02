namespace Hindcast.Clustering;

/// <summary>
/// A division of the number line into states 0, 1, …, each with a centre that stands for it.
/// A value on an edge belongs to the state below, and the outer states have no bound.
/// </summary>
public sealed class Clusters : ISummarised
{
    /// <summary>The edge that puts every negative number below it, and zero above.</summary>
    public const double JustBelowZero = -double.Epsilon;

    private readonly double[] edges;

    /// <summary>Clusters from given rising edges, and one more centre than edges.</summary>
    public Clusters(IEnumerable<double> edges, IEnumerable<double> centres)
    {
        this.edges = Require.Finite(edges);
        Edges = Array.AsReadOnly(this.edges);
        Centres = Array.AsReadOnly(Require.Finite(centres));
        Require.That(Centres.Count == Edges.Count + 1, Invariant($"{Edges.Count} edges need {Edges.Count + 1} centres, but there are {Centres.Count}."));
        Require.That(Edges.Zip(Edges.Skip(1)).All(pair => pair.First < pair.Second), "The edges of clusters must rise.");
    }

    /// <summary>The number of states, L.</summary>
    public int Count => Centres.Count;

    /// <summary>The upper end of each state but the last.</summary>
    public IReadOnlyList<double> Edges { get; }

    /// <summary>The value that stands for each state.</summary>
    public IReadOnlyList<double> Centres { get; }

    /// <summary>Clusters from given edges, each centred on the mean of the values that fall in it.</summary>
    public static Clusters FromEdges(IEnumerable<double> edges, IEnumerable<double> values)
    {
        double[] given = [.. edges];
        var members = values.ToLookup(new Clusters(given, new double[given.Length + 1]).StateOf);
        return new(given, Enumerable.Range(0, given.Length + 1).Select(state => members.Contains(state)
            ? members[state].Average()
            : throw new HindcastException(Invariant($"The edges leave cluster {state + 1} without a value, so it has no centre."))));
    }

    /// <summary>The state of a value.</summary>
    public int StateOf(double value)
    {
        int state = 0;
        while (state < edges.Length && value > edges[state])
        {
            state++;
        }

        return state;
    }

    /// <summary>The state of each value.</summary>
    public int[] Digitise(IEnumerable<double> values) => [.. values.Select(StateOf)];

    /// <summary>The same without a branch for each value, which random returns would mispredict.</summary>
    internal int[] Digitise(ReadOnlySpan<double> values)
    {
        var states = new int[values.Length];
        foreach (double edge in edges)
        {
            for (int t = 0; t < states.Length; t++)
            {
                states[t] += values[t] > edge ? 1 : 0;
            }
        }

        return states;
    }

    /// <summary>How many of the values fall in each state.</summary>
    public int[] Sizes(IEnumerable<double> values)
    {
        var sizes = new int[Count];
        foreach (double value in values)
        {
            sizes[StateOf(value)]++;
        }

        return sizes;
    }

    /// <summary>The sum of the squared distances from each value to its centre, which Ward's method and k-means try to make small.</summary>
    public double SumOfSquares(IEnumerable<double> values) => values.Sum(value => Math.Pow(value - Centres[StateOf(value)], 2));

    /// <inheritdoc/>
    public Summary Summarise() => new(Invariant($"{Count} clusters"), [("Edges", Edges), ("Centres", Centres)]);
}
