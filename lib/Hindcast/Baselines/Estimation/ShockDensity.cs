using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using MathNet.Numerics;

namespace Hindcast.Baselines.Estimation;

/// <summary>The log-likelihood of shocks u with variances σ²: normal, or Student-t if there are degrees of freedom ν.</summary>
/// <remarks>
/// A normal day adds −½ (ln 2π + ln σ² + u²/σ²). A Student-t day adds c(ν) − ½ ln σ² − ½ (ν + 1) ln(1 + u²/((ν − 2) σ²)),
/// where c(ν) = ln Γ((ν + 1)/2) − ln Γ(ν/2) − ½ ln(π (ν − 2)).
/// </remarks>
internal static class ShockDensity
{
    private const int Lanes = 4;

    public static double LogLikelihood(ReadOnlySpan<double> shocks, ReadOnlySpan<double> variances, double? freedom)
    {
        var sums = Sum(shocks, variances, freedom - 2 ?? 1);
        if (freedom is not { } nu)
        {
            return -((shocks.Length * Math.Log(2 * Math.PI)) + sums.LogVariances + sums.Ratios) / 2;
        }

        double constant = -SpecialFunctions.BetaLn(0.5, nu / 2) - (Math.Log(nu - 2) / 2);
        return (shocks.Length * constant) - ((sums.LogVariances + ((nu + 1) * sums.Tails)) / 2);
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

    /// <summary>The same for every day.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void LossSlopes(double[] shocks, double[] variances, double? freedom, double[] inShocks, double[] inVariances)
    {
        int t = 0;
        for (; t + Lanes <= shocks.Length; t += Lanes)
        {
            var shock = Vector256.Create(shocks, t);
            var precision = Vector256<double>.One / Vector256.Create(variances, t);
            var pull = shock * precision;
            var weighted = freedom is { } nu ? pull * (nu + 1) / (Vector256.Create(nu - 2) + (shock * pull)) : pull;
            weighted.CopyTo(inShocks, t);
            ((precision - (weighted * pull)) * 0.5).CopyTo(inVariances, t);
        }

        for (; t < shocks.Length; t++)
        {
            (inShocks[t], inVariances[t]) = LossSlopes(shocks[t], variances[t], freedom);
        }
    }

    /// <summary>The slope of the Student-t log-likelihood in ν.</summary>
    public static double FreedomSlope(ReadOnlySpan<double> shocks, ReadOnlySpan<double> variances, double nu)
    {
        var sums = Sum(shocks, variances, nu - 2);
        double constant = SpecialFunctions.DiGamma((nu + 1) / 2) - SpecialFunctions.DiGamma(nu / 2) - (1 / (nu - 2));
        return ((shocks.Length * constant) - sums.Tails + ((nu + 1) / (nu - 2) * sums.Shares)) / 2;
    }

    /// <summary>The sums of ln σ², q, ln(1 + q) and q/(1 + q), where q = u²/(scale × σ²).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double LogVariances, double Ratios, double Tails, double Shares) Sum(
        ReadOnlySpan<double> shocks, ReadOnlySpan<double> variances, double scale)
    {
        var shockLanes = MemoryMarshal.Cast<double, Vector256<double>>(shocks);
        var varianceLanes = MemoryMarshal.Cast<double, Vector256<double>>(variances);
        var logVariances = LogSum.Empty;
        var tails = LogSum.Empty;
        Vector256<double> ratios = default, shares = default;
        for (int i = 0; i < shockLanes.Length; i++)
        {
            var q = shockLanes[i] * shockLanes[i] / (scale * varianceLanes[i]);
            logVariances = logVariances.Plus(varianceLanes[i]);
            ratios += q;
            tails = tails.Plus(Vector256<double>.One + q);
            shares += q / (Vector256<double>.One + q);
        }

        var sums = (LogVariances: logVariances.Total, Ratios: Total(ratios), Tails: tails.Total, Shares: Total(shares));
        for (int t = Lanes * shockLanes.Length; t < shocks.Length; t++)
        {
            double q = shocks[t] * shocks[t] / (scale * variances[t]);
            sums.LogVariances += Math.Log(variances[t]);
            sums.Ratios += q;
            sums.Tails += Math.Log(1 + q);
            sums.Shares += q / (1 + q);
        }

        return sums;
    }

    private static double Total(Vector256<double> lanes) => lanes[0] + lanes[1] + lanes[2] + lanes[3];

    /// <summary>A sum of the logarithms of finite positive values. They are dear, so it is kept as a product, with its powers of two apart.</summary>
    private readonly record struct LogSum(Vector256<double> Mantissas, Vector256<long> Exponents)
    {
        private const long BitsOfOne = 1023L << 52;

        public static LogSum Empty => new(Vector256<double>.One, default);

        public double Total
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => Math.Log(Mantissas[0] * Mantissas[1] * Mantissas[2] * Mantissas[3]) + (Vector256.Sum(Exponents) * Math.Log(2));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public LogSum Plus(Vector256<double> values)
        {
            var bits = (Mantissas * values).AsInt64();
            var mantissas = (bits & Vector256.Create((1L << 52) - 1)) | Vector256.Create(BitsOfOne);
            return new(mantissas.AsDouble(), Exponents + (bits >>> 52) - Vector256.Create(1023L));
        }
    }
}
