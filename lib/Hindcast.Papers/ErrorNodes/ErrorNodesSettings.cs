using Hindcast.Data;
using Hindcast.Networks;
using Hindcast.Papers.NetworkStudies;
using Hindcast.Series;

namespace Hindcast.Papers.ErrorNodes;

/// <summary>The settings of the two error-node papers, at their values.</summary>
public sealed record ErrorNodesSettings() : NetworkSettings("toyota-adjusted", maxLag: 10, Inference.NaiveBayes)
{
    /// <summary>The second test window, which follows the training days.</summary>
    public Period LaterTest { get; init; } = new(new(2009, 1, 1), new(2009, 3, 31));

    /// <summary>Whether the catalogue's adjusted Toyota closes are cut down to whole yen. No other series is.</summary>
    public bool RoundToyota { get; init; } = true;

    /// <summary>AIC chooses the number of clusters from 2 to this, for returns and for errors.</summary>
    public int MaxClusters { get; init; } = 10;

    /// <summary>The largest lag of the error that may be a parent.</summary>
    public int MaxErrorLag { get; init; } = 10;

    /// <summary>Which way round the described networks take the error. The given ones take it as their printed tables show.</summary>
    public ErrorSign Sign { get; init; } = ErrorSign.ForecastMinusActual;

    internal ErrorNodeNetwork Method
    {
        get
        {
            int[] counts = [.. Enumerable.Range(2, Require.AtLeast(MaxClusters, 2) - 1)];
            return new()
            {
                Name = "BN(Present)",
                FirstStage = new() { Name = "BN(Previous)", ClusterCounts = counts, MaxLag = MaxLag, Search = Search, Rule = new(Inference) },
                ErrorClusterCounts = counts,
                MaxErrorLag = MaxErrorLag,
                Sign = Sign,
            };
        }
    }

    /// <summary>
    /// These settings with other windows. If a series is your own file, a date that is still the papers' is taken from the file:
    /// the later test is its last 63 days, the test is the 21 before those, and training is all before them.
    /// </summary>
    public ErrorNodesSettings WithDates(
        MarketData data, DateOnly trainFrom, DateOnly trainTo, DateOnly testFrom, DateOnly testTo, DateOnly laterFrom, DateOnly laterTo)
    {
        ErrorNodesSettings paper = new();
        DateOnly[] asked = [trainFrom, trainTo, testFrom, testTo, laterFrom, laterTo];
        var windows = StudyDates.Windows(data, this, asked, [paper.Training, paper.Test, paper.LaterTest]);
        return this with { Training = windows[0], Test = windows[1], LaterTest = windows[2] };
    }
}
