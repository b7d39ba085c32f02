using Hindcast.Baselines;

namespace Hindcast.Tests.Baselines;

/// <summary>The values come from tests/references/baselines.R, run with R 4.2.2 and fGarch 4022.89.</summary>
public class ReferenceTests
{
    [Theory]
    [InlineData(0, 0, true, 3.7783582, 0.145889873, new[] { 0.145889873 })]
    [InlineData(3, 0, true, 1.97619396, 0.136200149, new[] { 0.0759108466, 0.895872872, -0.598723637, 0.165155359 })]
    [InlineData(0, 1, true, 2.12426192, -0.254418704, new[] { 0.144569757, 0.738802839 })]
    [InlineData(0, 4, true, 1.96501509, -0.0129393976, new[] { 0.140907689, 0.909164294, 0.166467019, -0.167219966, -0.10819731 })]
    [InlineData(1, 1, false, 2.04331718, -0.444600334, new[] { 0.0, 0.262161154, 0.634626725 })]
    [InlineData(2, 1, false, 1.9657301, -0.0729855471, new[] { 0.0, 0.514358347, -0.286967677, 0.405062676 })]
    [InlineData(2, 1, true, 1.95955362, 0.0144692629, new[] { 0.110527941, 0.515170839, -0.291419605, 0.401411052 })]
    [InlineData(2, 2, false, 1.96622101, -0.0821311185, new[] { 0.0, 0.577045632, -0.298286866, 0.340417142, -0.0487802692 })]
    public void Arma_agrees_with_Rs_arima(int p, int q, bool intercept, double variance, double next, double[] coefficients)
    {
        var fit = new Arma(p, q) { HasIntercept = intercept }.Fit(Simulated.Reference);
        Assert.True(fit.Converged);
        Assert.Equal(variance, fit.ResidualVariance, 1e-8);
        Assert.Equal(Math.Log(variance) + (2.0 * (p + q) / 2000), fit.Aic, 1e-8);
        Assert.Equal(next, fit.Forecast(Simulated.Reference).Return, 1e-5);
        AssertClose(coefficients, [fit.Mean.Intercept, .. fit.Mean.Ar, .. fit.Mean.Ma], 2e-5);
    }

    [Theory]
    [InlineData(0, 1, 0, -4038.18302, 1.80075536, new[] { 0.156043717, 2.29512976, 0.387769091 })]
    [InlineData(2, 3, 0, -3464.95691, 1.34374392, new[] { 0.0852127354, 0.815309232, -0.460267738, 1.13936785, 0.147755561, 0.186390326, 0.101627032 })]
    [InlineData(2, 9, 0, -3456.09926, 1.27292739, new[] {
        0.0855537949, 0.812655079, -0.457842824, 0.894296189, 0.1425707, 0.165686832, 0.0807355348,
        0.0537390589, 0.04719984, 0.0230037351, 0.00125766947, 0.0297245535, 0.0177068412 })]
    [InlineData(0, 1, 1, -3992.43679, 1.95250744, new[] { 0.152305831, 0.827683899, 0.41863428, 0.392856386 })]
    [InlineData(3, 1, 1, -3427.62053, 1.21106921, new[] { 0.0734433456, 0.885865041, -0.59112108, 0.164545613, 0.266042516, 0.170266389, 0.694730458 })]
    [InlineData(3, 2, 1, -3427.16485, 1.22900847,
        new[] { 0.0738052985, 0.887515356, -0.593269332, 0.164290149, 0.311904063, 0.1423803, 0.0512831959, 0.647881444 })]
    [InlineData(3, 1, 2, -3427.87502, 1.21131524, new[] { 0.0734129187, 0.886069569, -0.59124351, 0.164594211, 0.26638851, 0.169896321, 0.694872979, 1e-08 })]
    public void Arch_and_garch_agree_with_fGarch(int p, int shocks, int variances, double logLikelihood, double nextDeviation, double[] coefficients)
    {
        var given = new VolatilityFit(
            new MeanEquation(coefficients[0], coefficients[1..(1 + p)], []),
            new GarchEquation(coefficients[1 + p], coefficients[(2 + p)..^variances], coefficients[^variances..]),
            Simulated.Reference);
        Assert.Equal(logLikelihood, given.LogLikelihood, 1e-5);
        Assert.Equal(nextDeviation, Math.Sqrt(given.Forecast(Simulated.Reference).Variance.Value), 1e-7);

        var fit = new VolatilityModel(Arma.Ar(p), Volatility.Garch(shocks, variances)).Fit(Simulated.Reference);
        Assert.True(fit.Converged);
        Assert.Equal(logLikelihood, fit.LogLikelihood, 2e-5);
        AssertClose(coefficients, Coefficients(fit), 2e-4);
    }

    [Fact]
    public void Arma_with_garch_is_close_to_fGarchs_which_zeroes_one_shock_fewer()
    {
        var fit = new VolatilityModel(new Arma(2, 1) { HasIntercept = true }, Volatility.Garch(1, 1)).Fit(Simulated.Reference);
        var theirs = new VolatilityFit(
            new(0.110112923, [0.521888864, -0.296090141], [0.381271608]), new GarchEquation(0.257979873, [0.161654598], [0.706191555]), Simulated.Reference);
        Assert.InRange(fit.LogLikelihood - theirs.LogLikelihood, 0, 0.1);
        AssertClose(Coefficients(theirs), Coefficients(fit), 0.01);
    }

    private static double[] Coefficients(VolatilityFit fit) =>
        [fit.Mean.Intercept, .. fit.Mean.Ar, .. fit.Mean.Ma, fit.Variance.Constant, .. fit.Variance.Shocks, .. fit.Variance.Variances];

    private static void AssertClose(double[] expected, double[] actual, double tolerance) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) <= tolerance);
}
