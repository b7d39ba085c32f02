using MathNet.Numerics;

namespace Hindcast.Networks;

/// <summary>Cooper and Herskovits's probability of the data given a network, in natural logs. Higher is better.</summary>
public static class K2Metric
{
    private static readonly double[] LogFactorials = [.. Enumerable.Range(0, 4096).Select(n => SpecialFunctions.FactorialLn(n))];

    /// <summary>One node's factor: ln ∏ⱼ (L − 1)! / (Nⱼ + L − 1)! ∏ₖ Nⱼₖ!. A joint state that never occurs contributes 1.</summary>
    public static double LogScore(Cases cases, int child, IEnumerable<int> parents)
    {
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

    private static double LogFactorial(int n) => n < LogFactorials.Length ? LogFactorials[n] : SpecialFunctions.FactorialLn(n);
}
