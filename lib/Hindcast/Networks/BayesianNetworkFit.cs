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
    private readonly Lazy<double> residualVariance;

    internal BayesianNetworkFit(LagTable table, Lag[] parents, ForecastRule rule)
    {
        (Table, Rule) = (table, rule);
        Parents = [.. parents.OrderBy(table.NodeOf)];
        nodes = [.. Parents.Select(table.NodeOf)];
        readers = [.. Parents.Select(table.Reader)];
        if (rule.Inference == Inference.NaiveBayes)
        {
            var naive = new NaiveBayes(table.Cases, 0, nodes, rule.Smoothing);
            (infer, unconditional) = (naive.Probabilities, naive.Unconditional);
        }
        else
        {
            var full = new ConditionalTable(table.Cases, 0, nodes, rule.Smoothing);
            (infer, unconditional) = (full.Probabilities, full.Unconditional);
        }

        residualVariance = new(MeanSquareResidual);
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
    public double ResidualVariance => residualVariance.Value;

    /// <summary>The same network under another name.</summary>
    public BayesianNetworkFit Named(string name) => new(Table, [.. Parents], Rule) { Name = name };

    /// <summary>The probability of each cluster, given the state of each parent.</summary>
    public IReadOnlyList<double> Probabilities(params int[] parentStates) => infer(parentStates);

    /// <inheritdoc/>
    public Forecast Forecast(History past)
    {
        var probabilities = infer(Array.ConvertAll(readers, read => read(past)));
        return new(Rule.PointOf(probabilities, Clusters)) { Probabilities = new(Clusters, probabilities, unconditional) };
    }

    /// <summary>This network's one-step errors as a signal, u, which begins on the first counted day.</summary>
    public Signal Errors(ErrorSign sign) => new("u", Table.FirstDay + 1, history =>
        (sign == ErrorSign.ForecastMinusActual ? 1 : -1) * (Forecast(history[..^1]).Return - history.ReturnOn(history.Count - 1)));

    /// <inheritdoc/>
    public Summary Summarise() => new(Name,
    [
        ("Cluster centres", Clusters.Centres), ("Parents", Parents.Count > 0 ? Parents : "none"), ("Inference", Rule.Inference), ("Point forecast", Rule.Point),
        ("Days counted", Table.Cases.Count), ("Log K2 metric", Table.K2Score(Parents)), ("Training RMSE", Math.Sqrt(ResidualVariance)),
    ]);

    private double MeanSquareResidual()
    {
        var actual = Table.Training.Returns[(Table.FirstDay - 1)..];
        int[][] columns = Array.ConvertAll(nodes, Table.Cases.Column);
        return Enumerable.Range(0, actual.Count).Average(day =>
            Math.Pow(Rule.PointOf(infer(Array.ConvertAll(columns, column => column[day])), Clusters) - actual[day], 2));
    }
}
