using System.Runtime.CompilerServices;
using MathNet.Numerics;

namespace Hindcast.Baselines.Estimation;

/// <summary>The log-likelihood of shocks u with variances σ²: normal, or Student-t if there are degrees of freedom ν.</summary>
/// <remarks>
/// A normal day adds −½ (ln 2π + ln σ² + u²/σ²). A Student-t day adds c(ν) − ½ ln σ² − ½ (ν + 1) ln(1 + u²/((ν − 2) σ²)),
/// where c(ν) = ln Γ((ν + 1)/2) − ln Γ(ν/2) − ½ ln(π (ν − 2)).
/// </remarks>
internal static class ShockDensity
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double LogLikelihood(ReadOnlySpan<double> shocks, ReadOnlySpan<double> variances, double? freedom)
    {
        var logVariances = new LogSum();
        double squares = 0;
        for (int t = 0; t < shocks.Length; t++)
        {
            logVariances.Add(variances[t]);
            squares += shocks[t] * shocks[t] / variances[t];
        }

        if (freedom is not { } nu)
        {
            return -((shocks.Length * Math.Log(2 * Math.PI)) + logVariances.Total + squares) / 2;
        }

        double constant = -SpecialFunctions.BetaLn(0.5, nu / 2) - (Math.Log(nu - 2) / 2);
        return (shocks.Length * constant) - ((logVariances.Total + ((nu + 1) * Tails(shocks, variances, nu).Logs)) / 2);
    }

    /// <summary>The slopes of minus one day's log-likelihood.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (double InShock, double InVariance) LossSlopes(double shock, double variance, double? freedom)
    {
        double precision = 1 / variance;
        double pull = shock * precision;

        // Fat tails expect large shocks, and so give them less weight.
        double weight = freedom is { } nu ? (nu + 1) / (nu - 2 + (shock * pull)) : 1;
        return (weight * pull, (precision - (weight * pull * pull)) / 2);
    }

    /// <summary>The slope of the Student-t log-likelihood in ν.</summary>
    public static double FreedomSlope(ReadOnlySpan<double> shocks, ReadOnlySpan<double> variances, double nu)
    {
        var (logs, shares) = Tails(shocks, variances, nu);
        double constant = SpecialFunctions.DiGamma((nu + 1) / 2) - SpecialFunctions.DiGamma(nu / 2) - (1 / (nu - 2));
        return ((shocks.Length * constant) - logs + ((nu + 1) / (nu - 2) * shares)) / 2;
    }

    /// <summary>Σ ln(1 + q) and Σ q/(1 + q), where q = u²/((ν − 2) σ²).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double Logs, double Shares) Tails(ReadOnlySpan<double> shocks, ReadOnlySpan<double> variances, double nu)
    {
        var logs = new LogSum();
        double shares = 0;
        for (int t = 0; t < shocks.Length; t++)
        {
            double q = shocks[t] * shocks[t] / ((nu - 2) * variances[t]);
            logs.Add(1 + q);
            shares += q / (1 + q);
        }

        return (logs.Total, shares);
    }

    /// <summary>A sum of logarithms. They are dear, so values are multiplied up until the product nears the range of a double.</summary>
    private struct LogSum()
    {
        private double sum;
        private double product = 1;

        public readonly double Total => sum + Math.Log(product);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(double value)
        {
            product *= value;
            if (product is < 1e-100 or > 1e100)
            {
                sum += Math.Log(product);
                product = 1;
            }
        }
    }
}
