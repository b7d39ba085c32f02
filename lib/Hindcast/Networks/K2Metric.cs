using MathNet.Numerics;

namespace Hindcast.Networks;

/// <summary>Cooper and Herskovits's probability of the data given a network, in natural logs. Higher is better.</summary>
public static class K2Metric
{
    // With more states than this, nearly every cell of a table is empty.
    private const int MostDenseStates = 100;

    private static readonly double[] LogFactorials = [.. Enumerable.Range(0, 4096).Select(n => SpecialFunctions.FactorialLn(n))];

    /// <summary>One node's factor: ln ∏ⱼ (L − 1)! / (Nⱼ + L − 1)! ∏ₖ Nⱼₖ!. A joint state that never occurs contributes 1.</summary>
    public static double LogScore(Cases cases, int child, IEnumerable<int> parents)
    {
        if (cases.StateCounts.ElementAtOrDefault(child) > MostDenseStates)
        {
            return OfFilledCells(cases, child, parents);
        }

        int[] counts = cases.Counts(child, [.. parents]);
        int states = cases.StateCounts[child];
        double score = 0;
        for (int start = 0; start < counts.Length; start += states)
        {
            int total = 0;
            foreach (int count in counts.AsSpan(start, states))
            {
                total += count;
                score += LogFactorial(count);
            }

            score += LogFactorial(states - 1) - LogFactorial(total + states - 1);
        }

        return score;
    }

    /// <summary>A whole network's score, from the parents of each node.</summary>
    public static double NetworkLogScore(Cases cases, IReadOnlyList<IReadOnlyList<int>> parents) =>
        parents.Select((family, child) => LogScore(cases, child, family)).Sum();

    private static double OfFilledCells(Cases cases, int child, IEnumerable<int> parents)
    {
        // Numbers the joint states that occur, with one more node.
        int[] Refined(int[] joint, int node)
        {
            Dictionary<(int, int), int> numbers = [];
            int Number((int, int) state) => numbers.TryAdd(state, numbers.Count) ? numbers.Count - 1 : numbers[state];
            return [.. joint.Select((state, row) => Number((state, cases[row, node])))];
        }

        int states = cases.StateCounts[child];
        int[] rows = parents.Aggregate(new int[cases.Count], Refined);
        double ofRows = rows.CountBy(row => row).Sum(row => LogFactorial(states - 1) - LogFactorial(row.Value + states - 1));
        return ofRows + Refined(rows, child).CountBy(cell => cell).Sum(cell => LogFactorial(cell.Value));
    }

    private static double LogFactorial(int n) => n < LogFactorials.Length ? LogFactorials[n] : SpecialFunctions.FactorialLn(n);
}
