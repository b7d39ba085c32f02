namespace Hindcast.Networks;

/// <summary>A whole Bayesian network: a conditional table for each node, with exact inference.</summary>
public sealed class DiscreteNetwork
{
    private const int LargestFactor = 10_000_000;
    private readonly IReadOnlyList<int> stateCounts;

    /// <summary>Counts each node's table. Every parent must come before its child, as <see cref="K2Search.Structure"/> leaves them.</summary>
    public DiscreteNetwork(Cases cases, IReadOnlyList<IReadOnlyList<int>> parents, double smoothing)
    {
        stateCounts = cases.StateCounts;
        Require.That(parents.Count == stateCounts.Count, Invariant($"parents must have a list for each of the {stateCounts.Count} nodes."));
        Require.That(parents.Index().All(node => node.Item.All(parent => parent < node.Index)), "Every parent must come before its child.");
        Parents = [.. parents.Select(family => (IReadOnlyList<int>)[.. family])];
        Tables = [.. Parents.Select((family, child) => new ConditionalTable(cases, child, family, smoothing))];
    }

    /// <summary>The parents of each node.</summary>
    public IReadOnlyList<IReadOnlyList<int>> Parents { get; }

    /// <summary>The table of each node.</summary>
    public IReadOnlyList<ConditionalTable> Tables { get; }

    /// <summary>P(node | evidence): the joint probability summed over every other node, one node at a time, and then normalised.</summary>
    /// <param name="node">The node asked about.</param>
    /// <param name="evidence">The observed state of some nodes.</param>
    public IReadOnlyList<double> Posterior(int node, IReadOnlyDictionary<int, int> evidence)
    {
        var states = new int[stateCounts.Count];
        foreach (var (observed, state) in evidence.Append(new(node, evidence.GetValueOrDefault(node))))
        {
            Require.That(observed >= 0 && observed < states.Length && state >= 0 && state < stateCounts[observed], Invariant($"The network has no node {observed} with a state {state}."));
            states[observed] = state;
        }

        List<Factor> factors = [.. Parents.Select((family, child) => new Factor(
            [.. family.Append(child).Where(member => !evidence.ContainsKey(member))],
            at => Tables[child].Probabilities([.. family.Select(parent => at[parent])])[at[child]]))];
        foreach (int hidden in Enumerable.Range(0, states.Length).Reverse().Where(other => other != node && !evidence.ContainsKey(other)))
        {
            Factor[] involved = [.. factors.Where(factor => factor.Nodes.Contains(hidden))];
            factors = [.. factors.Except(involved), SumOut(hidden, involved, [.. states])];
        }

        double[] joint = [.. Enumerable.Range(0, stateCounts[node]).Select(state => evidence.GetValueOrDefault(node, state) == state ? Product(factors, states, node, state) : 0)];
        double total = joint.Sum();
        Require.That(total > 0, "The evidence has probability zero in this network; smoothing would make it possible.");
        return Array.ConvertAll(joint, probability => probability / total);
    }

    private static double Product(IEnumerable<Factor> factors, int[] states, int node, int state)
    {
        states[node] = state;
        return factors.Aggregate(1.0, (product, factor) => product * factor.At(states));
    }

    private Factor SumOut(int hidden, Factor[] factors, int[] states)
    {
        int[] nodes = [.. factors.SelectMany(factor => factor.Nodes).Distinct().Where(other => other != hidden)];
        double size = nodes.Aggregate(1.0, (product, other) => product * stateCounts[other]);
        Require.That(size <= LargestFactor, Invariant($"Exact inference would need a table of {size:G3} entries; give more evidence or use fewer parents."));
        var sums = new double[(int)size];
        for (int cell = 0; cell < sums.Length; cell++)
        {
            int rest = cell;
            foreach (int other in Enumerable.Reverse(nodes))
            {
                (rest, states[other]) = Math.DivRem(rest, stateCounts[other]);
            }

            sums[cell] = Enumerable.Range(0, stateCounts[hidden]).Sum(state => Product(factors, states, hidden, state));
        }

        return new(nodes, at => sums[nodes.Aggregate(0, (cell, other) => cell * stateCounts[other] + at[other])]);
    }

    /// <summary>A function of the states of some unobserved nodes.</summary>
    private sealed record Factor(int[] Nodes, Func<int[], double> At);
}
