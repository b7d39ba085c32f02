using Hindcast.Clustering;
using Hindcast.Series;

namespace Hindcast.Networks;

/// <summary>Digitise the returns, let K2 pick parents among their lags, and forecast from the counts.</summary>
public sealed record BayesianNetwork : IForecaster<BayesianNetworkFit>
{
    /// <inheritdoc/>
    public string Name { get; init; } = "Bayesian network";

    /// <summary>How returns are digitised.</summary>
    public IClustering Clustering { get; init; } = new WardClustering();

    /// <summary>The numbers of clusters that AIC chooses from; give one to fix it. With fewer distinct returns, each has a cluster.</summary>
    public IReadOnlyList<int> ClusterCounts { get; init; } = [.. Enumerable.Range(2, 9)];

    /// <summary>The largest lag that may be a parent.</summary>
    public int MaxLag { get; init => field = Require.AtLeast(value, 1, nameof(MaxLag)); } = 10;

    /// <summary>Further signals whose lags may be parents, such as <c>Signal.ReturnOf("Dow Jones")</c>. Each is clustered like the return, and tried after it.</summary>
    public IReadOnlyList<Signal> OtherSignals { get; init; } = [];

    /// <summary>How parents are searched for.</summary>
    public K2Variant Search { get; init; }

    /// <summary>How forecasts are made.</summary>
    public ForecastRule Rule { get; init; } = new(Inference.NaiveBayes);

    /// <inheritdoc/>
    public BayesianNetworkFit Fit(History training) => FitEachCount(training).Best.Fit;

    /// <summary>The network for each of <see cref="ClusterCounts"/>, with its AIC.</summary>
    public ClusterCountChoice FitEachCount(History training)
    {
        var returns = training.Returns.Values;
        var returnsInto = Clustering.FitAnyCount(returns);
        return new(ClusterCountChoice.Possible(ClusterCounts, returns), count =>
        {
            var table = new LagTable(training, returnsInto(count), MaxLag);
            foreach (var signal in OtherSignals)
            {
                var values = signal.Over(training).Values;
                int possible = ClusterCountChoice.Possible([count], values).Single();
                table = table.With(signal, Clustering.Fit(values, possible), MaxLag);
            }

            return table.Fit(table.FindParents(Search), Rule).Named(Name);
        });
    }
}
