using Hindcast.Networks;
using Hindcast.Papers.NetworkStudies;

namespace Hindcast.Papers.NikkeiBn;

/// <summary>The settings of Zuo and Kita's study, at the paper's values. It states no largest lag; its parents reach 37.</summary>
public sealed record NikkeiBnSettings() : NetworkSettings("toyota", maxLag: 40, Inference.FullTable)
{
    /// <summary>The number of clusters for the first series. An odd number gives zero returns a cluster of their own.</summary>
    public int NikkeiClusters { get; init; } = 6;

    /// <summary>The number of clusters for the second series.</summary>
    public int ToyotaClusters { get; init; } = 7;

    /// <summary>Whether falls and rises are clustered separately.</summary>
    public bool SignsApart { get; init; } = true;
}
