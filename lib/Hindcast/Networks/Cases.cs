namespace Hindcast.Networks;

/// <summary>Observations of discrete nodes 0, 1, …: a case a row, a node a column.</summary>
public sealed class Cases
{
    private readonly int[][] columns;

    /// <summary>Cases from rows. Node i takes the states 0 to <c>stateCounts[i] − 1</c>.</summary>
    public Cases(IReadOnlyList<int> stateCounts, IReadOnlyList<IReadOnlyList<int>> rows) : this(Transpose(stateCounts, rows), [.. stateCounts])
    {
    }

    internal Cases(int[][] columns, int[] stateCounts) => (StateCounts, this.columns) = (Array.AsReadOnly(stateCounts), columns);

    /// <summary>The number of states of each node.</summary>
    public IReadOnlyList<int> StateCounts { get; }

    /// <summary>The number of cases.</summary>
    public int Count => columns[0].Length;

    /// <summary>The state of a node in one case.</summary>
    public int this[int row, int node] => Column(node)[row];

    internal int[] Column(int node) =>
        node >= 0 && node < columns.Length ? columns[node] : throw new HindcastException(Invariant($"There is no node {node}; the nodes are 0 to {columns.Length - 1}."));

    /// <summary>
    /// N_jk: how often the child is in state k when its parents are in their j-th joint state, at <c>[j × L + k]</c>; and each case's j.
    /// Only joint states that occur are numbered, so memory follows the data and not the count of possible states.
    /// </summary>
    internal (int[] Counts, int[] JointStates) Tally(int child, IEnumerable<int> parents)
    {
        var joint = new int[Count];
        int seen = 1;
        foreach (int parent in parents)
        {
            var (states, width) = (Column(parent), StateCounts[parent]);
            var numberPlusOne = new int[seen * width];
            seen = 0;
            for (int row = 0; row < joint.Length; row++)
            {
                ref int number = ref numberPlusOne[joint[row] * width + states[row]];
                number = number == 0 ? ++seen : number;
                joint[row] = number - 1;
            }
        }

        var (childStates, childWidth) = (Column(child), StateCounts[child]);
        var counts = new int[seen * childWidth];
        for (int row = 0; row < joint.Length; row++)
        {
            counts[joint[row] * childWidth + childStates[row]]++;
        }

        return (counts, joint);
    }

    private static int[][] Transpose(IReadOnlyList<int> stateCounts, IReadOnlyList<IReadOnlyList<int>> rows)
    {
        Require.That(stateCounts.Count > 0 && rows.Count > 0, "There must be at least one node and one case.");
        foreach (var (index, row) in rows.Index())
        {
            if (row.Count != stateCounts.Count || row.Zip(stateCounts).Any(pair => pair.First < 0 || pair.First >= pair.Second))
            {
                throw new HindcastException(Invariant($"Case {index + 1} must have {stateCounts.Count} states, each from 0 to one less than its node's count."));
            }
        }

        return [.. Enumerable.Range(0, stateCounts.Count).Select(node => rows.Select(row => row[node]).ToArray())];
    }
}
