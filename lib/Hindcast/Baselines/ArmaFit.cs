using System.Runtime.InteropServices;
using Hindcast.Baselines.Estimation;
using Hindcast.Series;

namespace Hindcast.Baselines;

/// <summary>An AR, MA or ARMA model with its coefficients. Its forecasts have a constant variance.</summary>
public sealed class ArmaFit : IAicFit
{
    private readonly History training;

    /// <summary>Takes the coefficients as given and measures their residuals on the training days.</summary>
    public ArmaFit(MeanEquation mean, History training) : this(mean, training, firstScored: 0)
    {
    }

    internal ArmaFit(MeanEquation mean, History training, int firstScored)
    {
        this.training = training;
        Mean = mean;
        Name = mean.Name;
        Arma.RequireEnough(training, Name, mean.Order);
        double[] residuals = ConditionalLeastSquares.Residuals(mean, training.Returns.AsSpan());
        ResidualVariance = MeanSquare(residuals);
        double scored = MeanSquare(residuals.AsSpan(Math.Max(firstScored - mean.Order, 0)));
        Aic = Math.Log(scored) + (2.0 * mean.Order / training.Returns.Count);
    }

    /// <inheritdoc/>
    public string Name { get; init; }

    /// <summary>The coefficients.</summary>
    public MeanEquation Mean { get; }

    /// <summary>σ̂², the mean square of the training residuals after the first p + q days.</summary>
    public double ResidualVariance { get; }

    /// <inheritdoc/>
    public double Aic { get; }

    /// <summary>False if the search stopped short of a minimum, as it does when the sum of squares falls all the way to the edge of invertibility.</summary>
    public bool Converged { get; internal init; } = true;

    /// <inheritdoc cref="Arma.BandLevel"/>
    public double BandLevel { get; init => field = Require.Level(value, nameof(BandLevel)); } = ShockForecast.UsualLevel;

    /// <summary>What was estimated; null if the coefficients were given.</summary>
    internal Arma? Model { get; init; }

    /// <inheritdoc/>
    public Forecast Forecast(History past) => StartWalk()(past);

    /// <inheritdoc/>
    public Func<History, Forecast> StartWalk()
    {
        var forecasts = new ShockForecast(BandLevel, freedom: null);
        var start = new RecursionStart(training.Returns.Dates[0], Mean.Order);
        bool needsShocks = Mean.Ma.Count > 0;
        List<double> shocks = [];
        int first = 0;
        return past =>
        {
            var all = past.Returns;
            if (needsShocks && start.In(all) is var position && position != first)
            {
                first = position;
                shocks.Clear();
            }

            var returns = all.AsSpan()[first..];
            for (int t = shocks.Count; needsShocks && t < returns.Length; t++)
            {
                shocks.Add(t < Mean.Order ? 0 : returns[t] - Mean.Expected(returns, CollectionsMarshal.AsSpan(shocks), t));
            }

            return forecasts.Of(Mean.Expected(returns, CollectionsMarshal.AsSpan(shocks), returns.Length), ResidualVariance, past);
        };
    }

    /// <summary>Computes the standard errors of the coefficients. The robust ones allow for a variance that changes.</summary>
    public StandardErrors StandardErrors()
    {
        Parameter[] parameters = [.. Mean.Parameters(Model?.HasIntercept ?? true, Math.Sqrt(ResidualVariance))];
        return new Sandwich(parameters, DailyLogLikelihoods).Estimate(Name, estimated: Model is not null, Converged);
    }

    /// <inheritdoc/>
    public Summary Summarise() => new(Name, [.. Mean.Facts, ("Residual variance", ResidualVariance), ("AIC", Aic), ("Converged", Converged)]);

    private static double MeanSquare(ReadOnlySpan<double> values) => Vectors.Dot(values, values) / values.Length;

    private double[]? DailyLogLikelihoods(double[] point) => Mean.With(point) is { } moved
        ? Array.ConvertAll(ConditionalLeastSquares.Residuals(moved, training.Returns.AsSpan()), u => -u * u / (2 * ResidualVariance))
        : null;
}
