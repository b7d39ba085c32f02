using Hindcast.Baselines.Estimation;
using Hindcast.Series;

namespace Hindcast.Baselines;

/// <summary>A mean and a variance equation with their coefficients.</summary>
/// <remarks>
/// The recursion starts as fGarch's does. The mean's first p + q shocks are zero, and on days that lack a lag
/// the variance equation sees the training residuals' mean square in place of every lag.
/// </remarks>
public sealed class VolatilityFit : IAicFit
{
    private readonly Equations equations;
    private readonly double startVariance;

    /// <summary>Takes the coefficients as given, with no in-mean term, and measures them on the training days.</summary>
    public VolatilityFit(MeanEquation mean, VarianceEquation variance, History training) : this(mean, variance, InMean.None, 0, training)
    {
    }

    /// <summary>Takes the coefficients as given, with an in-mean term, and measures them on the training days.</summary>
    public VolatilityFit(MeanEquation mean, VarianceEquation variance, InMean inMean, double riskPremium, History training)
    {
        Require.That(double.IsFinite(riskPremium) && (inMean != InMean.None || riskPremium == 0), "riskPremium must be finite, and 0 with no in-mean term.");
        Name = VolatilityModel.NameOf(mean.Name, variance.Name, Require.Defined(inMean, nameof(InMean)));
        int order = mean.Order + variance.Order;
        Arma.RequireEnough(training, Name, order);

        var returns = training.Returns;
        equations = new(mean, variance, inMean, riskPremium);
        startVariance = GaussianLikelihood.StartVariance(mean, returns.AsSpan());
        var path = new VolatilityPath(startVariance);
        path.Extend(equations, returns.AsSpan());
        LogLikelihood = path.LogLikelihood();
        double misfit = Enumerable.Range(order, returns.Count - order).Average(t => Math.Pow(path.Variances[t] - (path.Shocks[t] * path.Shocks[t]), 2));
        Aic = Math.Log(misfit) + (2.0 * order / returns.Count);
        Training = training;
    }

    /// <inheritdoc/>
    public string Name { get; init; }

    /// <summary>The coefficients of the expected return, bar the in-mean term.</summary>
    public MeanEquation Mean => equations.Mean;

    /// <summary>The coefficients of the variance.</summary>
    public VarianceEquation Variance => equations.Variance;

    /// <summary>How the variance enters the expected return.</summary>
    public InMean InMean => equations.InMean;

    /// <summary>λ, the weight of the in-mean term.</summary>
    public double RiskPremium => equations.RiskPremium;

    /// <summary>The Gaussian log-likelihood of all training returns.</summary>
    public double LogLikelihood { get; }

    /// <summary>
    /// The papers' criterion for ARCH: ln σ̂² + 2(p + q)/T, where σ̂² is the mean of (σₜ² − uₜ²)² after the first p + q days,
    /// and p + q counts the lags of both equations. It cannot be compared with an <see cref="ArmaFit"/>'s.
    /// </summary>
    public double Aic { get; }

    /// <inheritdoc/>
    public bool Converged { get; internal init; } = true;

    /// <inheritdoc cref="Arma.BandLevel"/>
    public double BandLevel { get; init => field = Require.Level(value, nameof(BandLevel)); } = NormalForecast.UsualLevel;

    /// <summary>σₜ on each training day, in the unit of the returns.</summary>
    public TimeSeries Volatility => field ??= VolatilityOf(Training);

    private History Training { get; }

    /// <summary>σₜ for each return of any history, from the days before it.</summary>
    public TimeSeries VolatilityOf(History history)
    {
        var path = new VolatilityPath(startVariance);
        path.Extend(equations, history.Returns.AsSpan());
        return new(Name, history.Returns.Dates, path.Variances.Take(path.Days).Select(Math.Sqrt));
    }

    /// <inheritdoc/>
    public Forecast Forecast(History past) => StartWalk()(past);

    /// <inheritdoc/>
    public Func<History, Forecast> StartWalk()
    {
        var path = new VolatilityPath(startVariance);
        return past =>
        {
            double expected = path.Extend(equations, past.Returns.AsSpan());
            return NormalForecast.Of(expected, path.Variances[path.Days], BandLevel, past);
        };
    }

    /// <inheritdoc/>
    public Summary Summarise() => new(Name,
    [
        .. Mean.Facts, .. InMean == InMean.None ? [] : new (string, object?)[] { ("Risk premium", RiskPremium) }, .. Variance.Facts,
        ("Persistence", Variance.Persistence), ("Log-likelihood", LogLikelihood), ("AIC", Aic), ("Converged", Converged),
    ]);
}
