using Hindcast.Clustering;
using Hindcast.Series;

namespace Hindcast.Networks;

/// <summary>Which way round a forecast error is taken.</summary>
public enum ErrorSign
{
    /// <summary>Forecast less actual.</summary>
    ForecastMinusActual,

    /// <summary>Actual less forecast.</summary>
    ActualMinusForecast,
}

/// <summary>A network for tomorrow's return, with its clusters, parents and probabilities. Made by <see cref="LagTable.Fit"/>.</summary>
public sealed class BayesianNetworkFit : IFittedForecaster, ISummarised
{
    private readonly int[] nodes;
    private readonly Func<History, int>[] readers;
    private readonly Func<int[], IReadOnlyList<double>> infer;
    private readonly IReadOnlyList<double> unconditional;
    private readonly Once<double[]> residuals;

    internal BayesianNetworkFit(LagTable table, Lag[] parents, ForecastRule rule)
    {
        Table = table;
        Rule = rule;
        Parents = [.. parents.OrderBy(table.NodeOf)];
        nodes = [.. Parents.Select(table.NodeOf)];
        readers = [.. Parents.Select(table.Reader)];
        if (rule.Inference == Inference.NaiveBayes)
        {
            var naive = new NaiveBayes(table.Cases, 0, nodes, rule.Smoothing);
            infer = naive.Probabilities;
            unconditional = naive.Unconditional;
        }
        else
        {
            var full = new ConditionalTable(table.Cases, 0, nodes, rule.Smoothing);
            infer = full.Probabilities;
            unconditional = full.Unconditional;
        }

        residuals = new(ForecastsLessReturns);
    }

    /// <inheritdoc/>
    public string Name { get; private set; } = "Bayesian network";

    /// <summary>The cases that the probabilities were counted from.</summary>
    public LagTable Table { get; }

    /// <summary>The clusters of the return.</summary>
    public Clusters Clusters => Table.Clusters;

    /// <summary>The parents, in the order of the table's candidates.</summary>
    public IReadOnlyList<Lag> Parents { get; }

    /// <summary>How forecasts are made.</summary>
    public ForecastRule Rule { get; }

    /// <summary>The mean square error on the counted training days: the σ² of the papers' AIC.</summary>
    public double ResidualVariance => residuals.Value.Average(error => error * error);

    private ClusterMembers Members => field ??= new(Clusters, Table.Training.Returns.Values);

    /// <summary>The same network under another name.</summary>
    public BayesianNetworkFit Named(string name)
    {
        var copy = (BayesianNetworkFit)MemberwiseClone();
        copy.Name = name;
        return copy;
    }

    /// <summary>The probability of each cluster, given the state of each parent.</summary>
    public IReadOnlyList<double> Probabilities(params int[] parentStates) => infer(parentStates);

    /// <inheritdoc/>
    public Forecast Forecast(History past)
    {
        var probabilities = infer(Array.ConvertAll(readers, read => read(past)));
        return new(Rule.PointOf(probabilities, Clusters))
        {
            Probabilities = new(Clusters, probabilities, unconditional),
            Distribution = Members.Weighted(probabilities),
        };
    }

    /// <summary>This network's one-step errors as a signal, u, which begins on the first counted day.</summary>
    public Signal Errors(ErrorSign sign)
    {
        int factor = sign == ErrorSign.ForecastMinusActual ? 1 : -1;
        double Latest(History history) => factor * (PointAfter(history[..^1]) - history.ReturnOn(history.Count - 1));
        Once<TimeSeries> inTraining = new(() => new("u", CountedReturns.Dates, residuals.Value.Select(error => factor * error)));
        return new("u", Table.FirstDay + 1, Latest) { Known = history => history == Table.Training ? inTraining.Value : null };
    }

    /// <inheritdoc/>
    public Summary Summarise() => new(Name,
    [
        ("Cluster centres", Clusters.Centres), ("Parents", Parents.Count > 0 ? Parents : "none"), ("Inference", Rule.Inference), ("Point forecast", Rule.Point),
        ("Days counted", Table.Cases.Count), ("Log K2 metric", Table.K2Score(Parents)), ("Training RMSE", Math.Sqrt(ResidualVariance)),
    ]);

    private TimeSeries CountedReturns => Table.Training.Returns[(Table.FirstDay - 1)..];

    internal double PointAfter(History past) => Rule.PointOf(infer(Array.ConvertAll(readers, read => read(past))), Clusters);

    // Days on which the parents are in the same joint state share one forecast.
    private double[] ForecastsLessReturns()
    {
        int[] jointStates = Table.Cases.Tally(0, nodes).JointStates;
        var returns = CountedReturns.AsSpan();
        var errors = new double[returns.Length];
        List<double> forecasts = [];
        double ForecastOn(int day) => Rule.PointOf(infer(Array.ConvertAll(nodes, node => Table.Cases[day, node])), Clusters);
        for (int day = 0; day < errors.Length; day++)
        {
            // Joint states are numbered as they first appear.
            if (jointStates[day] == forecasts.Count)
            {
                forecasts.Add(ForecastOn(day));
            }

            errors[day] = forecasts[jointStates[day]] - returns[day];
        }

        return errors;
    }
}
