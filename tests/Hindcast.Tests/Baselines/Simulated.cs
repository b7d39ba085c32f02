using Hindcast.Baselines;
using Hindcast.Series;

namespace Hindcast.Tests.Baselines;

/// <summary>Series from known processes, written out without the library's recursions.</summary>
internal static class Simulated
{
    /// <summary>The series of tests/references/baselines.R: ARMA(2,1) with GARCH(1,1) shocks.</summary>
    public static History Reference { get; } = ArmaGarch(ParkMillerNormals(2000));

    /// <summary>The same process with Student-t shocks of 5 degrees of freedom, as in tests/references/distributions.R.</summary>
    public static History FatTailed { get; } =
        ArmaGarch(ParkMillerNormals(12_000).Chunk(6).Select(z => z[0] * Math.Sqrt(3 / z.Skip(1).Sum(each => each * each))));

    public static History ArmaGarch(IEnumerable<double> normals)
    {
        List<double> returns = [0, 0];
        double shock = 0, variance = 2;
        foreach (double z in normals)
        {
            variance = 0.2 + (0.15 * shock * shock) + (0.75 * variance);
            double expected = 0.1 + (0.5 * returns[^1]) - (0.3 * returns[^2]) + (0.4 * shock);
            shock = Math.Sqrt(variance) * z;
            returns.Add(expected + shock);
        }

        return Made.FromReturns(returns.Skip(2));
    }

    /// <summary>rₜ = c + 0.3 rₜ₋₁ + λ × risk + uₜ, with ln σₜ² = 0.05 + 0.25 (|z| − √(2/π)) − 0.1 z + 0.9 ln σ²ₜ₋₁.</summary>
    public static History Egarch(int days, int seed, InMean inMean, double intercept, double riskPremium)
    {
        List<double> returns = [0];
        double logVariance = 0.5;
        foreach (double z in Made.Noise(days, seed))
        {
            double sigma = Math.Exp(logVariance / 2);
            returns.Add(intercept + (0.3 * returns[^1]) + (riskPremium * (inMean == InMean.Variance ? sigma * sigma : sigma)) + (sigma * z));
            logVariance = 0.05 + (0.25 * (Math.Abs(z) - Math.Sqrt(2 / Math.PI))) - (0.1 * z) + (0.9 * logVariance);
        }

        return Made.FromReturns(returns.Skip(1));
    }

    public static IEnumerable<double> ParkMillerNormals(int count)
    {
        long state = 12345;
        double Uniform() => (state = 16807 * state % int.MaxValue) / (double)int.MaxValue;
        return Enumerable.Range(0, count).Select(_ => Math.Sqrt(-2 * Math.Log(Uniform())) * Math.Cos(2 * Math.PI * Uniform()));
    }
}
