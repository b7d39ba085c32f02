using Hindcast.Baselines;

namespace Hindcast.Tests.Baselines;

/// <summary>The values come from tests/references/distributions.R, run with R 4.2.2 and fGarch 4022.89.</summary>
public class StandardErrorTests
{
    private static readonly VolatilityModel Garch = new(Arma.Ar(3), Volatility.Garch(1, 1));

    [Fact]
    public void Those_of_ar_agree_with_least_squares_and_Whites_covariance()
    {
        var found = Arma.Ar(2).Fit(Simulated.Reference).StandardErrors().Coefficients;
        AssertWithin(1e-4, [0.03204214, 0.01982861, 0.01983577], found.Select(each => each.StandardError));
        AssertWithin(1e-4, [0.03198703, 0.02730973, 0.02427595], found.Select(each => each.RobustStandardError));
    }

    [Fact]
    public void Those_of_arma_agree_with_Rs_arima() => AssertWithin(
        0.002,
        [0.03970385, 0.03154576, 0.03956593],
        new Arma(2, 1).Fit(Simulated.Reference).StandardErrors().Coefficients.Select(each => each.StandardError));

    [Fact]
    public void Those_of_garch_agree_with_fGarch()
    {
        var found = Garch.Fit(Simulated.Reference).StandardErrors().Coefficients;
        double[] classical = [0.02808247, 0.02359759, 0.02748139, 0.02239873, 0.05771018, 0.02606503, 0.04514681];
        double[] robust = [0.02813616, 0.02350873, 0.02678371, 0.02184796, 0.05233379, 0.0244111, 0.03894709];
        AssertWithin(0.01, classical, found.Select(each => each.StandardError));
        AssertWithin(0.01, robust, found.Select(each => each.RobustStandardError));
    }

    [Fact]
    public void Garch_with_Student_shocks_agrees_with_fGarch()
    {
        var fit = (Garch with { Shocks = ShockDistribution.StudentT }).Fit(Simulated.FatTailed);
        var found = fit.StandardErrors().Coefficients;
        double[] values = [0.1043071, 0.8905962, -0.5858387, 0.149637, 0.2615368, 0.1563342, 0.6981544, 5.237425];
        double[] errors = [0.02455786, 0.02305998, 0.02742742, 0.02203819, 0.05830503, 0.02811504, 0.04799759, 0.6188928];
        Assert.True(fit.Converged);
        Assert.Equal(-3207.630, fit.LogLikelihood, 0.001);
        Assert.Equal(2.107146, Math.Sqrt(fit.Forecast(Simulated.FatTailed).Variance.Value), 0.001);
        AssertWithin(0.002, values, found.Select(each => (double?)each.Value));
        AssertWithin(0.01, errors, found.Select(each => each.StandardError));
    }

    [Fact]
    public void Those_of_egarch_equal_the_spread_of_the_estimates_over_many_series()
    {
        var model = new VolatilityModel(Arma.Ar(1), Volatility.Egarch(1, 1));
        var runs = Enumerable.Range(0, 60)
            .Select(seed => model.Fit(Simulated.Egarch(2500, seed, InMean.None, 0, 0)).StandardErrors().Coefficients).ToList();
        Assert.All(Enumerable.Range(0, 6), k =>
        {
            double spread = MathNet.Numerics.Statistics.Statistics.StandardDeviation(runs.Select(run => run[k].Value));
            Assert.InRange(runs.Average(run => run[k].StandardError.Value) / spread, 0.7, 1.35);
            Assert.InRange(runs.Average(run => run[k].RobustStandardError.Value) / spread, 0.7, 1.35);
        });
    }

    [Fact]
    public void A_coefficient_on_its_bound_has_none()
    {
        var found = new VolatilityModel(Arma.Ar(3), Volatility.Garch(1, 2)).Fit(Simulated.Reference).StandardErrors();
        Assert.Equal(["Variance lag 2"], found.Coefficients.Where(each => each.StandardError is null).Select(each => each.Name));
    }

    [Fact]
    public void Given_coefficients_have_none_and_say_why() =>
        Assert.Contains("given", new ArmaFit(new(0, [0.5], []), Simulated.Reference).StandardErrors().WhyUndefined);

    private static void AssertWithin(double share, double[] expected, IEnumerable<double?> actual) =>
        Assert.Equal(expected, actual.Select(value => value.Value), (a, b) => Math.Abs(a - b) <= share * Math.Abs(a));
}
