using System.Runtime.InteropServices;
using Hindcast.Baselines.Estimation;
using Hindcast.Series;

namespace Hindcast.Baselines;

/// <summary>An AR, MA or ARMA model with its coefficients. Its forecasts have a constant variance.</summary>
public sealed class ArmaFit : IAicFit
{
    /// <summary>Takes the coefficients as given and measures their residuals on the training days.</summary>
    public ArmaFit(MeanEquation mean, History training)
    {
        Mean = mean;
        Name = mean.Name;
        Arma.RequireEnough(training, Name, mean.Order);
        int days = training.Returns.Count;
        ResidualVariance = ConditionalLeastSquares.SumOfSquares(mean, training.Returns.AsSpan()) / (days - mean.Order);
        Aic = Math.Log(ResidualVariance) + (2.0 * mean.Order / days);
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
    public double BandLevel { get; init => field = Require.Level(value, nameof(BandLevel)); } = NormalForecast.UsualLevel;

    /// <inheritdoc/>
    public Forecast Forecast(History past) => StartWalk()(past);

    /// <inheritdoc/>
    public Func<History, Forecast> StartWalk()
    {
        List<double> shocks = [];
        bool needsShocks = Mean.Ma.Count > 0;
        return past =>
        {
            var returns = past.Returns.AsSpan();
            for (int t = shocks.Count; needsShocks && t < returns.Length; t++)
            {
                shocks.Add(t < Mean.Order ? 0 : returns[t] - Mean.Expected(returns, CollectionsMarshal.AsSpan(shocks), t));
            }

            return NormalForecast.Of(Mean.Expected(returns, CollectionsMarshal.AsSpan(shocks), returns.Length), ResidualVariance, BandLevel, past);
        };
    }

    /// <inheritdoc/>
    public Summary Summarise() => new(Name, [.. Mean.Facts, ("Residual variance", ResidualVariance), ("AIC", Aic), ("Converged", Converged)]);
}
