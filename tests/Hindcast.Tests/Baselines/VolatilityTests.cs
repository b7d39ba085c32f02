using Hindcast.Baselines;

namespace Hindcast.Tests.Baselines;

public class VolatilityTests
{
    [Theory]
    [InlineData(InMean.None, 0.0, 0.0)]
    [InlineData(InMean.StandardDeviation, -0.4, 0.3)]
    [InlineData(InMean.Variance, -0.4, 0.2)]
    public void Egarch_recovers_the_coefficients_of_a_simulated_series(InMean inMean, double intercept, double riskPremium)
    {
        var history = Simulated.Egarch(40_000, seed: 1, inMean, intercept, riskPremium);
        var fit = new VolatilityModel(Arma.Ar(1), Volatility.Egarch(1, 1)) { InMean = inMean }.Fit(history);
        var variance = Assert.IsType<EgarchEquation>(fit.Variance);
        Assert.True(fit.Converged);
        Assert.Equal(intercept, fit.Mean.Intercept, 0.08);
        Assert.Equal(riskPremium, fit.RiskPremium, 0.06);
        Assert.Equal(0.3, fit.Mean.Ar[0], 0.02);
        Assert.Equal(0.05, variance.Constant, 0.01);
        Assert.Equal(0.25, variance.Shocks[0], 0.025);
        Assert.Equal(-0.1, variance.Asymmetries[0], 0.015);
        Assert.Equal(0.9, variance.Variances[0], 0.015);

        // Twice the gain over the truth is chi-squared with at most 7 degrees of freedom.
        var truth = new VolatilityFit(new(intercept, [0.3], []), new EgarchEquation(0.05, [0.25], [-0.1], [0.9]), inMean, riskPremium, history);
        Assert.InRange(2 * (fit.LogLikelihood - truth.LogLikelihood), 0, 24);
    }

    [Fact]
    public void Egarch_in_mean_follows_its_equations()
    {
        var history = Simulated.Reference[..400];
        var r = history.Returns.Values;
        var fit = new VolatilityFit(new(0.1, [0.4], []), new EgarchEquation(0.1, [0.2], [-0.1], [0.8]), InMean.StandardDeviation, 0.05, history);

        double start = Enumerable.Range(1, r.Count - 1).Sum(t => Math.Pow(r[t] - 0.1 - (0.4 * r[t - 1]), 2)) / r.Count;
        double sigma = Math.Exp((0.1 + (0.8 * Math.Log(start))) / 2), logLikelihood = 0;
        for (int t = 0; t < r.Count; t++)
        {
            Assert.Equal(sigma, fit.Volatility[t], 1e-10);
            double z = t == 0 ? 0 : (r[t] - 0.1 - (0.4 * r[t - 1]) - (0.05 * sigma)) / sigma;
            logLikelihood -= Math.Log(sigma * Math.Sqrt(2 * Math.PI)) + (z * z / 2);
            sigma = Math.Exp((0.1 + (0.2 * (Math.Abs(z) - Math.Sqrt(2 / Math.PI))) - (0.1 * z) + (0.8 * Math.Log(sigma * sigma))) / 2);
        }

        Assert.Equal(history.Returns.Dates, fit.Volatility.Dates);
        Assert.Equal(logLikelihood, fit.LogLikelihood, 1e-9);
        Assert.Equal(0.1 + (0.4 * r[^1]) + (0.05 * sigma), fit.Forecast(history).Return, 1e-10);
        Assert.Equal(sigma * sigma, fit.Forecast(history).Variance.Value, 1e-10);
    }

    [Fact]
    public void The_criterion_for_arch_measures_the_variance_against_the_squared_shock()
    {
        // After the first day the variances are 1.5, 3 and 1.5, and the squared shocks 4, 1 and 9.
        var fit = new VolatilityFit(new(0, [], []), new GarchEquation(1, [0.5], []), Made.FromReturns([1, -2, 1, 3]));
        Assert.Equal(Math.Log((6.25 + 4 + 56.25) / 3) + (2.0 / 4), fit.Aic, 1e-10);
    }

    [Fact]
    public void Arch_of_order_zero_is_the_mean_model_with_a_constant_variance()
    {
        var plain = Arma.Ar(2).Fit(Simulated.Reference);
        var fit = new VolatilityModel(Arma.Ar(2), Volatility.Arch(0)).Fit(Simulated.Reference);
        Assert.Equal(plain.Mean.Ar[1], fit.Mean.Ar[1], 1e-6);
        Assert.Equal(plain.ResidualVariance * 1998 / 2000, fit.Variance.Constant, 1e-5);
    }

    [Theory]
    [InlineData(false, InMean.Variance, 0.001)]
    [InlineData(true, InMean.StandardDeviation, 0.001)]
    [InlineData(true, InMean.Variance, 20)]
    public void A_fit_scales_with_the_returns(bool exponential, InMean inMean, double factor)
    {
        var model = new VolatilityModel(Arma.Ar(2), exponential ? Volatility.Egarch(1, 1) : Volatility.Garch(1, 1)) { InMean = inMean };
        var scaled = Made.FromReturns(Simulated.Reference.Returns.Values.Select(value => value * factor));
        Forecast expected = model.Fit(Simulated.Reference).Forecast(Simulated.Reference), actual = model.Fit(scaled).Forecast(scaled);
        Assert.Equal(expected.Return, actual.Return / factor, 1e-3);
        Assert.Equal(expected.Variance.Value, actual.Variance.Value / (factor * factor), 1e-3);
    }

    [Fact]
    public void A_mean_whose_least_squares_fit_stops_at_the_edge_does_not_stall_the_likelihood()
    {
        var mean = new Arma(1, 1) { HasIntercept = true };
        var histories = Enumerable.Range(0, 60).Select(seed => Simulated.Egarch(300, seed, InMean.None, 0, 0))
            .Select(history => Made.FromReturns(history.Returns.Values.Skip(1).Zip(history.Returns.Values, (today, yesterday) => today - (0.3 * yesterday))))
            .Where(history => !mean.Fit(history).Converged).ToList();
        Assert.NotEmpty(histories);
        Assert.All(histories, history => Assert.NotEqual(0.85, new VolatilityModel(mean, Volatility.Garch(1, 1)).Fit(history).Variance.Variances[0], 1e-4));
    }

    [Theory]
    [InlineData(12)]
    [InlineData(40)]
    public void After_an_outlier_no_point_of_a_grid_is_likelier_than_the_fit(double outlier) => Assert.All(Enumerable.Range(0, 6), seed =>
    {
        var history = Made.FromReturns(Made.Noise(600, seed).Select((noise, t) => t == 90 * (seed + 1) ? -outlier : noise));
        var fit = new VolatilityModel(new Arma(0, 0), Volatility.Garch(1, 1)).Fit(history);
        var grid =
            from omega in new[] { 1e-6, 0.003, 0.03, 0.3, 0.6, 1, 2 }
            from alpha in new[] { 0, 0.01, 0.1, 0.5, 1, 2, 4 }
            from beta in new[] { 0, 0.3, 0.6, 0.9, 0.98, 0.997, 1, 1.002 }
            select new VolatilityFit(fit.Mean, new GarchEquation(omega, [alpha], [beta]), history).LogLikelihood;
        Assert.InRange(grid.Max(), double.MinValue, fit.LogLikelihood + 1e-6);
    });

    [Fact]
    public void One_wild_return_does_not_overflow_egarch()
    {
        var fit = new VolatilityFit(new(0, [], []), new EgarchEquation(-1, [2], [0], [0.9]), Made.FromReturns(Made.Noise(50, seed: 1).Select(z => z / 100)));
        var forecast = fit.Forecast(Made.FromReturns([0, 0, 400]));
        Assert.Equal(1.5 * 400, Math.Sqrt(forecast.Variance.Value), 0.1);
        Assert.Null(forecast.Band);
        Assert.Contains("far above", forecast.WhyNoBand);
    }

    [Fact]
    public void A_likelihood_with_no_maximum_is_reported_and_still_forecasts()
    {
        var flat = Made.FromReturns(new double[60]);
        Assert.All([Volatility.Arch(2), Volatility.Garch(1, 1), Volatility.Egarch(1, 1)], volatility =>
        {
            var fit = new VolatilityModel(Arma.Ar(1), volatility).Fit(flat);
            Assert.False(fit.Converged);
            Assert.Equal(0, fit.Forecast(flat).Return);
        });
    }
}
