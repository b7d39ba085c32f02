namespace Hindcast.Networks;

/// <summary>
/// P(child | parents) ∝ P(child) ∏ᵢ P(parentᵢ | child), which takes the parents as independent given the child.
/// If the evidence rules out every state, the answer is the child's unconditional frequencies.
/// </summary>
public sealed class NaiveBayes
{
    // [parent][its state][the child's state]
    private readonly double[][][] logLikelihoods;

    /// <summary>Counts the tables. <paramref name="smoothing"/> is added to every count: 0 for plain frequencies, 1 for add-one.</summary>
    public NaiveBayes(Cases cases, int child, IReadOnlyList<int> parents, double smoothing)
    {
        Require.Between(smoothing, 0, 1e6);
        Unconditional = Array.AsReadOnly(ConditionalTable.Frequencies(cases.Counts(child, []), smoothing));
        LogPrior = [.. Unconditional.Select(probability => Math.Log(probability))];
        logLikelihoods = [.. parents.Select(parent => CountLogLikelihoods(cases, child, parent, smoothing))];
    }

    /// <summary>The frequency of each state of the child.</summary>
    public IReadOnlyList<double> Unconditional { get; }

    internal double[] LogPrior { get; }

    /// <summary>The probability of each state of the child, given the state of each parent.</summary>
    public IReadOnlyList<double> Probabilities(params int[] parentStates)
    {
        if (parentStates.Length != logLikelihoods.Length)
        {
            throw new HindcastException(Invariant($"The model has {logLikelihoods.Length} parents, but {parentStates.Length} states were given."));
        }

        double[] scores = [.. LogPrior];
        for (int parent = 0; parent < parentStates.Length; parent++)
        {
            double[] evidence = LogLikelihoods(parent, parentStates[parent]);
            for (int state = 0; state < scores.Length; state++)
            {
                scores[state] += evidence[state];
            }
        }

        double best = scores.Max();
        if (double.IsNegativeInfinity(best))
        {
            return Unconditional;
        }

        double[] weights = Array.ConvertAll(scores, score => Math.Exp(score - best));
        double total = weights.Sum();
        return Array.ConvertAll(weights, weight => weight / total);
    }

    /// <summary>ln P(parent is in this state | child), for each state of the child.</summary>
    internal double[] LogLikelihoods(int parent, int state) => state >= 0 && state < logLikelihoods[parent].Length
        ? logLikelihoods[parent][state]
        : throw new HindcastException(Invariant($"Parent {parent + 1} has no state {state}."));

    private static double[][] CountLogLikelihoods(Cases cases, int child, int parent, double smoothing)
    {
        var childStates = cases.Column(child);
        var parentStates = cases.Column(parent);
        int[][] counts = [.. Enumerable.Range(0, cases.StateCounts[child]).Select(_ => new int[cases.StateCounts[parent]])];
        for (int row = 0; row < childStates.Length; row++)
        {
            counts[childStates[row]][parentStates[row]]++;
        }

        double[][] givenChild = Array.ConvertAll(counts, row => ConditionalTable.Frequencies(row, smoothing));
        return [.. Enumerable.Range(0, cases.StateCounts[parent]).Select(state => Array.ConvertAll(givenChild, row => Math.Log(row[state])))];
    }
}
