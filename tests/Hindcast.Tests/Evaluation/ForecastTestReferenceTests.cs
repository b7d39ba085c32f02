using Hindcast.Evaluation;

namespace Hindcast.Tests.Evaluation;

/// <summary>The expected values come from tests/references/forecast-tests.R.</summary>
public class ForecastTestReferenceTests
{
    private static readonly double[] Actual = [.. Enumerable.Range(1, 60).Select(t => (2 * Math.Sin(t * t)) + 0.2)];
    private static readonly Backtest Model =
        Forecasts.Of(Enumerable.Range(1, 60).Select(t => (0.15 * Actual[t - 1]) + (0.8 * Math.Cos(3 * t * t)) + 0.1), Actual);
    private static readonly Backtest Rival = Forecasts.Of(Actual.Select(_ => 0.05), Actual);

    [Theory]
    [InlineData(1, 0.742173778229, 0.46092656732)]
    [InlineData(4, 0.666068927669, 0.507963081726)]
    public void Diebold_Mariano_equals_dm_test(int horizon, double statistic, double p) =>
        AssertResult(statistic, p, DieboldMariano.Test(Comparison.OfSquaredErrors(Model, Rival), horizon));

    [Fact]
    public void Clark_West_equals_the_regression_on_a_constant() => AssertResult(2.30924290398, 0.0104650530011, ClarkWest.Test(Model, Rival));

    [Fact]
    public void Pesaran_Timmermann_equals_the_published_formula() => AssertResult(1.08103292154, 0.139841234767, PesaranTimmermann.Test(Model));

    [Fact]
    public void Holm_equals_p_adjust_and_passes_over_undefined_tests() => Assert.Equal(
        [0.15, 0.006, null, 1, 0.15, 0.15, 1],
        Holm.Adjust([0.04, 0.001, null, 0.6, 0.03, 0.03, 0.7]).Select(p => p is null ? null : (double?)Math.Round(p.Value, 12)));

    private static void AssertResult(double statistic, double p, TestResult result)
    {
        Assert.Equal(statistic, result.Statistic.Value, 1e-9);
        Assert.Equal(p, result.PValue.Value, 1e-9);
    }
}
