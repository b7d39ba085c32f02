using Hindcast.Baselines.Estimation;
using Hindcast.Series;

namespace Hindcast.Baselines;

/// <summary>A mean and a variance equation with their coefficients.</summary>
/// <remarks>
/// The recursion starts on the first training day, as fGarch's does. The mean's first p + q shocks are zero, and on days that lack a lag
/// the variance equation sees the training residuals' mean square in place of every lag.
/// A variance that leaves the range which the data support is held at its edge. The recursion then carries that
/// made-up value, so there is no band until it has stayed in range for 20 days.
/// </remarks>
public sealed class VolatilityFit : IAicFit
{
    private readonly Equations equations;
    private readonly double startVariance;
    private readonly RecursionStart start;
    private readonly VarianceRange range;

    /// <summary>Takes the coefficients as given, with no in-mean term, and measures them on the training days.</summary>
    public VolatilityFit(MeanEquation mean, VarianceEquation variance, History training) : this(mean, variance, InMean.None, 0, training)
    {
    }

    /// <summary>Takes the coefficients as given, with an in-mean term, and measures them on the training days.</summary>
    public VolatilityFit(MeanEquation mean, VarianceEquation variance, InMean inMean, double riskPremium, History training)
        : this(Given(mean, variance, inMean, riskPremium), training, firstScored: 0)
    {
    }

    internal VolatilityFit(Equations equations, History training, int firstScored)
    {
        this.equations = equations;
        Training = training;
        var shocks = equations.Freedom is null ? ShockDistribution.Normal : ShockDistribution.StudentT;
        Name = VolatilityModel.NameOf(Mean.Name, Variance.Name, InMean, shocks);
        int order = Mean.Order + Variance.Order;
        Arma.RequireEnough(training, Name, order);

        var returns = training.Returns.AsSpan();
        start = new(training.Returns.Dates[0], order);
        startVariance = VolatilitySearch.StartVariance(Mean, returns);
        var path = new VolatilityPath(startVariance);
        path.Extend(equations, returns);
        range = VarianceRange.Of(returns, path);
        LogLikelihood = path.LogLikelihood(equations.Freedom);
        Aic = Math.Log(Misfit(path, Math.Max(order, firstScored))) + (2.0 * order / returns.Length);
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

    /// <summary>ν, if the shocks are Student-t; null if they are normal.</summary>
    public double? DegreesOfFreedom => equations.Freedom;

    /// <summary>The log-likelihood of all training returns.</summary>
    public double LogLikelihood { get; }

    /// <summary>
    /// The papers' criterion for ARCH: ln σ̂² + 2(p + q)/T, where σ̂² is the mean of (σₜ² − uₜ²)² after the first p + q days
    /// (or, in an <see cref="OrderSearch"/>, on the days that all orders share), and p + q counts the lags of both equations.
    /// It cannot be compared with an <see cref="ArmaFit"/>'s.
    /// </summary>
    public double Aic { get; }

    /// <inheritdoc/>
    public bool Converged { get; internal init; } = true;

    /// <inheritdoc cref="Arma.BandLevel"/>
    public double BandLevel { get; init => field = Require.Level(value, nameof(BandLevel)); } = ShockForecast.UsualLevel;

    /// <summary>σₜ on each training day, in the unit of the returns.</summary>
    public TimeSeries Volatility => field ??= VolatilityOf(Training);

    internal bool Estimated { get; init; }

    private History Training { get; }

    /// <summary>σₜ for each return of any history, from the days before it.</summary>
    public TimeSeries VolatilityOf(History history)
    {
        var forecastFrom = StartWalk();
        var days = Enumerable.Range(1, history.Count - 1);
        return new(Name, history.Returns.Dates, days.Select(t => Math.Sqrt(forecastFrom(history[..t]).Variance!.Value)));
    }

    /// <inheritdoc/>
    public Forecast Forecast(History past) => StartWalk()(past);

    /// <inheritdoc/>
    public Func<History, Forecast> StartWalk()
    {
        var forecasts = new ShockForecast(BandLevel, DegreesOfFreedom);
        var path = new VolatilityPath(startVariance, range);
        int first = 0;
        return past =>
        {
            var returns = past.Returns;
            if (start.In(returns) is var position && position != first)
            {
                first = position;
                path = new(startVariance, range);
            }

            double expected = path.Extend(equations, returns.AsSpan()[first..]);
            var forecast = forecasts.Of(expected, path.Variances[path.Days], past);
            return path.Days - path.LastHeld < VarianceRange.RecentDays ? WithoutBand(forecast, path) : forecast;
        };
    }

    /// <summary>Computes the standard errors of the coefficients, classical and robust.</summary>
    public StandardErrors StandardErrors()
    {
        var atPeak = new VolatilityPath(startVariance);
        atPeak.Extend(equations, Training.Returns.AsSpan());
        int[] signs = [.. atPeak.Shocks.Select(shock => shock < 0 ? -1 : 1)];
        var sandwich = new Sandwich(equations.Parameters(startVariance), point => DailyLogLikelihoods(point, signs));
        var errors = sandwich.Estimate(Name, Estimated, Converged);
        if (DegreesOfFreedom is not { } nu)
        {
            return errors;
        }

        // The last parameter is 1/ν.
        var inverse = errors.Coefficients[^1];
        var freedom = new CoefficientEstimate(inverse.Name, nu, nu * nu * inverse.StandardError, nu * nu * inverse.RobustStandardError);
        return new(Name, [.. errors.Coefficients.SkipLast(1), freedom], errors.WhyUndefined);
    }

    /// <inheritdoc/>
    public Summary Summarise() => new(Name,
    [
        .. Mean.Facts, .. FactIf(InMean != InMean.None, "Risk premium", RiskPremium),
        .. Variance.Facts, .. FactIf(DegreesOfFreedom is not null, "Degrees of freedom", DegreesOfFreedom),
        ("Persistence", Variance.Persistence), ("Log-likelihood", LogLikelihood), ("AIC", Aic), ("Converged", Converged),
    ]);

    private static (string, object?)[] FactIf(bool applies, string name, object? value) => applies ? [(name, value)] : [];

    private static Equations Given(MeanEquation mean, VarianceEquation variance, InMean inMean, double riskPremium)
    {
        bool allowed = double.IsFinite(riskPremium) && (inMean != InMean.None || riskPremium == 0);
        Require.That(allowed, "riskPremium must be finite, and 0 with no in-mean term.");
        return new(mean, variance, Require.Defined(inMean, nameof(InMean)), riskPremium, Freedom: null);
    }

    private static double Misfit(VolatilityPath path, int firstDay)
    {
        double sum = 0;
        for (int t = firstDay; t < path.Days; t++)
        {
            double gap = path.Variances[t] - (path.Shocks[t] * path.Shocks[t]);
            sum += gap * gap;
        }

        return sum / (path.Days - firstDay);
    }

    private Forecast WithoutBand(Forecast forecast, VolatilityPath path) => forecast with
    {
        Band = null,
        BandLevel = null,
        WhyNoBand = path.Variances[path.LastHeld!.Value] >= range.Most
            ? "The model's variance has lately run far above any move in the data."
            : "The model's variance has lately sunk far below the moves in the data.",
    };

    private double[]? DailyLogLikelihoods(double[] point, int[] signs)
    {
        if (equations.At(point) is not { } moved)
        {
            return null;
        }

        var path = new VolatilityPath(startVariance) { Signs = signs };
        path.Extend(moved, Training.Returns.AsSpan());
        return [.. Enumerable.Range(0, path.Days).Select(t => ShockDensity.LogLikelihood([path.Shocks[t]], [path.Variances[t]], moved.Freedom))];
    }
}
