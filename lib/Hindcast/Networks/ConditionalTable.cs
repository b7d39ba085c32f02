namespace Hindcast.Networks;

/// <summary>
/// P(child | parents), counted from cases. It holds a row only for the joint states that occur;
/// one that never occurred gets the child's unconditional frequencies.
/// </summary>
public sealed class ConditionalTable
{
    private readonly Dictionary<int[], double[]> rows = new(EqualityComparer<int[]>.Create((a, b) => a.AsSpan().SequenceEqual(b), Hash));
    private readonly int parentCount;

    /// <summary>Counts the table. <paramref name="smoothing"/> is added to every count: 0 for plain frequencies, 1 for add-one.</summary>
    public ConditionalTable(Cases cases, int child, IReadOnlyList<int> parents, double smoothing)
    {
        Require.Between(smoothing, 0, 1e6);
        parentCount = parents.Count;
        Unconditional = Array.AsReadOnly(Frequencies(cases.Counts(child, []), smoothing));
        var (counts, jointStates) = cases.Tally(child, parents);
        int states = cases.StateCounts[child];
        for (int row = 0; row < jointStates.Length; row++)
        {
            // Joint states are numbered as they first appear.
            if (jointStates[row] == rows.Count)
            {
                int first = row;
                rows.Add([.. parents.Select(parent => cases[first, parent])], Frequencies(counts.AsSpan(jointStates[row] * states, states), smoothing));
            }
        }
    }

    /// <summary>How many joint states of the parents occurred.</summary>
    public int RowCount => rows.Count;

    /// <summary>The frequency of each state of the child.</summary>
    public IReadOnlyList<double> Unconditional { get; }

    /// <summary>The probability of each state of the child, given the state of each parent.</summary>
    public IReadOnlyList<double> Probabilities(params int[] parentStates) => parentStates.Length == parentCount
        ? rows.GetValueOrDefault(parentStates)?.AsReadOnly() ?? Unconditional
        : throw new HindcastException(Invariant($"The table has {parentCount} parents, but {parentStates.Length} states were given."));

    internal static double[] Frequencies(ReadOnlySpan<int> counts, double smoothing)
    {
        double[] smoothed = [.. counts.ToArray().Select(count => count + smoothing)];
        double total = smoothed.Sum();
        return total == 0 ? smoothed : Array.ConvertAll(smoothed, count => count / total);
    }

    private static int Hash(int[] states) => states.Aggregate(17, (hash, state) => unchecked(hash * 31 + state));
}
