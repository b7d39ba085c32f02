namespace Hindcast.Evaluation;

/// <summary>Holm's (1979) correction for making many tests at once. It holds whatever the dependence between them.</summary>
public static class Holm
{
    /// <summary>
    /// Adjusted p-values, in the order given. Rejecting those below α keeps the chance of any false rejection below α.
    /// An undefined test stays undefined and is not counted.
    /// </summary>
    public static IReadOnlyList<double?> Adjust(IEnumerable<double?> pValues)
    {
        double?[] adjusted = [.. pValues];
        int[] rising = [.. Enumerable.Range(0, adjusted.Length).Where(i => adjusted[i] is not null).OrderBy(i => adjusted[i])];
        double largest = 0;
        for (int rank = 0; rank < rising.Length; rank++)
        {
            double p = Require.Between(adjusted[rising[rank]].GetValueOrDefault(), 0, 1, "A p-value");
            largest = Math.Max(largest, Math.Min((rising.Length - rank) * p, 1));
            adjusted[rising[rank]] = largest;
        }

        return adjusted;
    }
}
