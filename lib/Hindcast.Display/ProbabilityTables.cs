using Hindcast.Networks;

namespace Hindcast.Display;

/// <summary>The conditional probabilities of a fitted network.</summary>
public static class ProbabilityTables
{
    /// <summary>
    /// The probability of each cluster of the return, for each joint state of the parents that occurred in training.
    /// If there are more than <paramref name="mostRows"/> of those, it keeps the commonest.
    /// </summary>
    public static Table ProbabilityTable(this BayesianNetworkFit fit, int mostRows = 12)
    {
        Require.AtLeast(mostRows, 1);
        var occurred = JointStates(fit);
        var shown = occurred.Length <= mostRows ? occurred : [.. occurred.OrderByDescending(joint => joint.Days).Take(mostRows)];
        int?[] clusters = Excerpt.Positions(fit.Clusters.Count, Excerpt.Columns);

        string Head(int? cluster) => cluster is { } state ? $"P({Centre(fit.Clusters.Centres[state]).Text})" : Excerpt.Gap.Text;
        object?[] Row((int[] States, int Days) joint)
        {
            var probabilities = fit.Probabilities(joint.States);
            var parents = fit.Parents.Zip(joint.States, (parent, state) => Centre(fit.Table.ClustersOf(parent.Signal).Centres[state]));
            return [.. parents, joint.Days, .. clusters.Select(cluster => cluster is { } state ? Probability(probabilities, state) : Excerpt.Gap)];
        }

        string[] heads = [.. fit.Parents.Select(parent => parent.ToString()), "Days", .. clusters.Select(Head)];
        string extent = shown.Length == occurred.Length
            ? "Every joint state of the parents that occurred in training."
            : Invariant($"The {shown.Length:N0} commonest of the {occurred.Length:N0} joint states of the parents that occurred in training.");
        return new($"Conditional probabilities of {fit.Name}", heads, shown.Select(Row))
        {
            Caption = $"{extent} A state is named by its cluster's centre, and the most probable one is shaded.",
        };
    }

    /// <summary>For each node, its probabilities under the first joint states of its parents.</summary>
    internal static Table Of(DiscreteNetwork network)
    {
        int StateCount(int node) => network.Tables[node].Unconditional.Count;
        IEnumerable<object?[]> RowsOf(int node)
        {
            var parents = network.Parents[node];
            IEnumerable<int[]> joints = [[]];
            foreach (int parent in parents)
            {
                joints = joints.SelectMany(joint => Enumerable.Range(0, StateCount(parent)).Select(int[] (state) => [.. joint, state]));
            }

            return joints.Take(Excerpt.Rows).Select(object?[] (joint) =>
            [
                Invariant($"node {node}"),
                parents.Zip(joint, (parent, state) => Invariant($"node {parent} = {state}")).ToArray(),
                network.Tables[node].Probabilities(joint),
            ]);
        }

        var rows = Enumerable.Range(0, network.Tables.Count).SelectMany(RowsOf);
        return new("Conditional probabilities", ["Of", "Given", "Probability of each state"], rows)
        {
            Decimals = 3,
            MostRows = 3 * Excerpt.Rows,
            Caption = Invariant($"At most the first {Excerpt.Rows} joint states of each node's parents."),
        };
    }

    /// <summary>Sorted by the first parent's state, then by the second's, and so on.</summary>
    private static (int[] States, int Days)[] JointStates(BayesianNetworkFit fit)
    {
        var cases = fit.Table.Cases;
        var candidates = fit.Table.Candidates.ToList();
        int[] nodes = [.. fit.Parents.Select(parent => 1 + candidates.IndexOf(parent))];
        SortedDictionary<int[], int> days = new(Comparer<int[]>.Create((first, second) => first.AsSpan().SequenceCompareTo(second)));
        for (int day = 0; day < cases.Count; day++)
        {
            int[] states = Array.ConvertAll(nodes, node => cases[day, node]);
            days[states] = days.GetValueOrDefault(states) + 1;
        }

        return [.. days.Select(joint => (joint.Key, joint.Value))];
    }

    private static Cell Centre(double centre) => Cell.Number(centre, 2);

    private static Cell Probability(IReadOnlyList<double> probabilities, int state) =>
        Cell.Number(probabilities[state], 3) with { Tone = probabilities[state] == probabilities.Max() ? Tone.Fair : Tone.Plain };
}
