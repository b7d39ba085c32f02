namespace Hindcast.Clustering;

/// <summary>A way to divide numbers into clusters.</summary>
public interface IClustering
{
    /// <summary>The name used in tables and figures.</summary>
    string Name { get; }

    /// <summary>Exactly <paramref name="count"/> clusters, each centred on the mean of its values. Equal values are never parted.</summary>
    Clusters Fit(IReadOnlyList<double> values, int count);

    /// <summary>A function from a count to <see cref="Fit"/>, for a method that can share its work between counts.</summary>
    internal Func<int, Clusters> FitAnyCount(IReadOnlyList<double> values) => count => Fit(values, count);
}
