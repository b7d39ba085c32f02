using System.Buffers;
using System.Numerics;

namespace Hindcast.Networks;

/// <summary>Observations of discrete nodes 0, 1, …: a case a row, a node a column.</summary>
public sealed class Cases
{
    private readonly ReadOnlyMemory<int>[] columns;

    /// <summary>Cases from rows. Node i takes the states 0 to <c>stateCounts[i] − 1</c>.</summary>
    public Cases(IReadOnlyList<int> stateCounts, IReadOnlyList<IReadOnlyList<int>> rows) : this(Transpose(stateCounts, rows), [.. stateCounts])
    {
    }

    internal Cases(ReadOnlyMemory<int>[] columns, int[] stateCounts)
    {
        this.columns = columns;
        StateCounts = Array.AsReadOnly(stateCounts);
    }

    /// <summary>The number of states of each node.</summary>
    public IReadOnlyList<int> StateCounts { get; }

    /// <summary>The number of cases.</summary>
    public int Count => columns[0].Length;

    /// <summary>The state of a node in one case.</summary>
    public int this[int row, int node] => Column(node)[row];

    internal ReadOnlySpan<int> Column(int node) => columns[Checked(node)].Span;

    /// <summary>The counts of <see cref="Tally"/>, in some order of the joint states, and perhaps with rows of zeros.</summary>
    internal int[] Counts(int child, IReadOnlyList<int> parents)
    {
        int[] nodes = [.. parents, child];
        double cells = nodes.Aggregate(1.0, (product, node) => product * StateCounts[Checked(node)]);
        if (cells > Count)
        {
            return Tally(child, parents).Counts;
        }

        // Few joint states are possible, so a case's states are simply the digits of its cell's number.
        int[] buffer = ArrayPool<int>.Shared.Rent(Count);
        var cellOf = buffer.AsSpan(0, Count);
        cellOf.Clear();
        foreach (int node in nodes)
        {
            AppendDigit(cellOf, Column(node), StateCounts[node]);
        }

        var counts = new int[(int)cells];
        foreach (int cell in cellOf)
        {
            counts[cell]++;
        }

        ArrayPool<int>.Shared.Return(buffer);
        return counts;
    }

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
            var states = Column(parent);
            int width = StateCounts[parent];
            var numberPlusOne = new int[seen * width];
            seen = 0;
            for (int row = 0; row < joint.Length; row++)
            {
                ref int number = ref numberPlusOne[joint[row] * width + states[row]];
                number = number == 0 ? ++seen : number;
                joint[row] = number - 1;
            }
        }

        var childStates = Column(child);
        int childWidth = StateCounts[child];
        var counts = new int[seen * childWidth];
        for (int row = 0; row < joint.Length; row++)
        {
            counts[joint[row] * childWidth + childStates[row]]++;
        }

        return (counts, joint);
    }

    private int Checked(int node) => node >= 0 && node < columns.Length
        ? node
        : throw new HindcastException(Invariant($"There is no node {node}; the nodes are 0 to {columns.Length - 1}."));

    private static void AppendDigit(Span<int> numbers, ReadOnlySpan<int> digits, int radix)
    {
        int row = 0;
        for (; row + Vector<int>.Count <= numbers.Length; row += Vector<int>.Count)
        {
            var appended = (new Vector<int>(numbers[row..]) * radix) + new Vector<int>(digits[row..]);
            appended.CopyTo(numbers[row..]);
        }

        for (; row < numbers.Length; row++)
        {
            numbers[row] = (numbers[row] * radix) + digits[row];
        }
    }

    private static ReadOnlyMemory<int>[] Transpose(IReadOnlyList<int> stateCounts, IReadOnlyList<IReadOnlyList<int>> rows)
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
