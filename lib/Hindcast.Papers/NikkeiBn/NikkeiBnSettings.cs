using Hindcast.Clustering;
using Hindcast.Data;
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

    /// <summary>The method with Ward's clusters, for the first series.</summary>
    internal BayesianNetwork Method => new()
    {
        Name = "BN2",
        Clustering = Signed(new WardClustering()),
        ClusterCounts = [NikkeiClusters],
        MaxLag = MaxLag,
        Search = Search,
        Rule = new(Inference),
    };

    /// <summary>
    /// These settings with other windows. If a series is your own file, a date that is still the paper's is taken from the file:
    /// the test is its last 21 days, and training is all before them.
    /// </summary>
    public NikkeiBnSettings WithDates(MarketData data, DateOnly trainFrom, DateOnly trainTo, DateOnly testFrom, DateOnly testTo)
    {
        NikkeiBnSettings paper = new();
        var windows = StudyDates.Windows(data, this, [trainFrom, trainTo, testFrom, testTo], [paper.Training, paper.Test]);
        return this with { Training = windows[0], Test = windows[1] };
    }

    internal IClustering Signed(IClustering clustering) => SignsApart ? new EachSignApart(clustering) : clustering;
}
