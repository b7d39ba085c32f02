namespace Hindcast.Networks;

/// <summary>How K2 goes through the candidate parents.</summary>
public enum K2Variant
{
    /// <summary>As the papers print it: try each candidate once, in order, and keep it if the score rises.</summary>
    OnePass,

    /// <summary>As in Cooper and Herskovits: keep adding the candidate that raises the score most. A tie goes to the earlier one.</summary>
    Greedy,
}

/// <summary>The K2 search for parents. It works with any score.</summary>
public static class K2Search
{
    /// <summary>The kept parents, followed by the candidates that raise the score, in the order that they were added.</summary>
    public static IReadOnlyList<T> Parents<T>(K2Variant variant, IEnumerable<T> kept, IEnumerable<T> candidates, Func<IReadOnlyList<T>, double> score)
    {
        T[] parents = [.. kept];
        double best = score(parents);
        bool TryBestOf(IEnumerable<T> choices)
        {
            T[] start = parents;
            foreach (var candidate in choices.Except(start))
            {
                TimeLimit.Check();
                T[] trial = [.. start, candidate];
                double trialScore = score(trial);
                (parents, best) = trialScore > best ? (trial, trialScore) : (parents, best);
            }

            return parents != start;
        }

        T[] all = [.. candidates];
        foreach (var candidate in all)
        {
            if (variant == K2Variant.OnePass)
            {
                TryBestOf([candidate]);
            }
            else if (!TryBestOf(all))
            {
                break;
            }
        }

        return parents;
    }

    /// <summary>The parents of every node by the K2 metric. A node's candidates are the nodes before it, nearest first.</summary>
    public static IReadOnlyList<IReadOnlyList<int>> Structure(K2Variant variant, Cases cases) =>
    [
        .. Enumerable.Range(0, cases.StateCounts.Count).Select(child =>
            Parents(variant, [], Enumerable.Range(0, child).Reverse(), parents => K2Metric.LogScore(cases, child, parents))),
    ];
}
