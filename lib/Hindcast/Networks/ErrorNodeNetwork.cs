using Hindcast.Clustering;
using Hindcast.Series;

namespace Hindcast.Networks;

/// <summary>Two stages: fit a network, digitise its errors, then keep its parents and let K2 add lagged errors.</summary>
public sealed record ErrorNodeNetwork : IForecaster<BayesianNetworkFit>
{
    /// <inheritdoc/>
    public string Name { get; init; } = "Network with error nodes";

    /// <summary>The first stage, whose search and forecast rule the second shares.</summary>
    public BayesianNetwork FirstStage { get; init; } = new();

    /// <summary>How errors are digitised.</summary>
    public IClustering ErrorClustering { get; init; } = new WardClustering();

    /// <summary>The numbers of error clusters that AIC chooses from; give one to fix it.</summary>
    public IReadOnlyList<int> ErrorClusterCounts { get; init; } = [.. Enumerable.Range(2, 9)];

    /// <summary>The largest lag of the error that may be a parent.</summary>
    public int MaxErrorLag { get; init => field = Require.AtLeast(value, 1, nameof(MaxErrorLag)); } = 10;

    /// <summary>Which way round the error is taken.</summary>
    public ErrorSign Sign { get; init; }

    /// <inheritdoc/>
    public BayesianNetworkFit Fit(History training) => FitEachCount(FirstStage.Fit(training)).Best.Fit;

    /// <summary>The second stage on top of a first, fitted or given, for each of <see cref="ErrorClusterCounts"/>.</summary>
    public ClusterCountChoice FitEachCount(BayesianNetworkFit first)
    {
        var errors = first.Errors(Sign);
        var values = errors.Over(first.Table.Training).Values;
        var candidates = errors.Lags(Enumerable.Range(1, MaxErrorLag));
        var errorsInto = ErrorClustering.FitAnyCount(values);
        return new(ClusterCountChoice.Possible(ErrorClusterCounts, values), count =>
        {
            var table = first.Table.With(errors, errorsInto(count), MaxErrorLag);
            return table.Fit(K2Search.Parents(FirstStage.Search, first.Parents, candidates, table.K2Score), first.Rule).Named(Name);
        });
    }
}
