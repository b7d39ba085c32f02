using Hindcast.Clustering;

namespace Hindcast.Networks;

/// <summary>How the parents' states give probabilities.</summary>
public enum Inference
{
    /// <summary>One row of counts for each joint state of the parents: <see cref="ConditionalTable"/>.</summary>
    FullTable,

    /// <summary>Each parent counted on its own: <see cref="Networks.NaiveBayes"/>.</summary>
    NaiveBayes,
}

/// <summary>How probabilities give one number.</summary>
public enum PointForecast
{
    /// <summary>The centre of the most probable cluster; of equally probable ones, the lowest.</summary>
    MostProbable,

    /// <summary>The centres weighted by their probabilities.</summary>
    Mean,
}

/// <summary>How a network turns its parents' states into a forecast.</summary>
/// <param name="Inference">How the states give probabilities.</param>
public sealed record ForecastRule(Inference Inference)
{
    /// <summary>Probabilities whose ratio is this near to one are equal but for rounding.</summary>
    internal const double TieMargin = 1e-12;

    /// <summary>How the probabilities give one number.</summary>
    public PointForecast Point { get; init; }

    /// <summary>What is added to every count: 0 for plain frequencies, 1 for add-one.</summary>
    public double Smoothing { get; init => field = Require.Between(value, 0, 1e6, nameof(Smoothing)); }

    internal static double MeanOf(IReadOnlyList<double> probabilities, Clusters clusters)
    {
        double mean = 0;
        for (int state = 0; state < probabilities.Count; state++)
        {
            mean += probabilities[state] * clusters.Centres[state];
        }

        return mean;
    }

    internal double PointOf(IReadOnlyList<double> probabilities, Clusters clusters)
    {
        if (Point == PointForecast.Mean)
        {
            return MeanOf(probabilities, clusters);
        }

        int best = 0;
        for (int state = 1; state < probabilities.Count; state++)
        {
            best = probabilities[state] > probabilities[best] * (1 + TieMargin) ? state : best;
        }

        return clusters.Centres[best];
    }
}
