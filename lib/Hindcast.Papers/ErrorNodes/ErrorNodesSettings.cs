using Hindcast.Networks;
using Hindcast.Papers.NetworkStudies;
using Hindcast.Series;

namespace Hindcast.Papers.ErrorNodes;

/// <summary>The settings of the two error-node papers, at their values.</summary>
public sealed record ErrorNodesSettings() : NetworkSettings("toyota-adjusted", maxLag: 10, Inference.NaiveBayes)
{
    /// <summary>The second test window, which follows the training days.</summary>
    public Period LaterTest { get; init; } = new(new(2009, 1, 1), new(2009, 3, 31));

    /// <summary>Whether the catalogue's adjusted Toyota closes are rounded to whole yen. No other series is rounded.</summary>
    public bool RoundToyota { get; init; } = true;

    /// <summary>AIC chooses the number of clusters from 2 to this, for returns and for errors.</summary>
    public int MaxClusters { get; init; } = 10;

    /// <summary>The largest lag of the error that may be a parent.</summary>
    public int MaxErrorLag { get; init; } = 10;

    /// <summary>Which way round the described networks take the error. The given ones take it as their printed tables show.</summary>
    public ErrorSign Sign { get; init; } = ErrorSign.ForecastMinusActual;
}
