using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Hindcast.Baselines.Estimation;

/// <summary>
/// The tight loops of estimation. Each rounds in one fixed order, with or without vector instructions:
/// on the flat ridges of an ARMA surface a last bit can decide which minimum is found.
/// </summary>
internal static class Vectors
{
    private const int Lanes = 16;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Sum(ReadOnlySpan<double> values)
    {
        var vectors = MemoryMarshal.Cast<double, Vector256<double>>(values);
        Vector256<double> sums = default;
        foreach (var vector in vectors)
        {
            sums += vector;
        }

        double sum = sums[0] + sums[1] + sums[2] + sums[3];
        foreach (double value in values[(vectors.Length * Vector256<double>.Count)..])
        {
            sum += value;
        }

        return sum;
    }

    /// <summary>Whether any value is above a limit, or is not a number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool AnyAbove(ReadOnlySpan<double> values, double limit)
    {
        foreach (double value in values)
        {
            if (!(value <= limit))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Σ aₜbₜ over the length of <paramref name="a"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        if (!Vector128.IsHardwareAccelerated)
        {
            return ScalarDot(a, b);
        }

        var x = MemoryMarshal.Cast<double, Vector256<double>>(a);
        var y = MemoryMarshal.Cast<double, Vector256<double>>(b[..a.Length]);
        Vector256<double> s0 = default, s1 = default, s2 = default, s3 = default;
        for (; x.Length >= 4 && y.Length >= 4; x = x[4..], y = y[4..])
        {
            s0 += x[0] * y[0];
            s1 += x[1] * y[1];
            s2 += x[2] * y[2];
            s3 += x[3] * y[3];
        }

        var s = s0 + s1 + s2 + s3;
        return s[0] + s[1] + s[2] + s[3] + Tail(a, b);
    }

    /// <summary><see cref="Dot"/> to the last bit, without vector instructions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double ScalarDot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        Span<double> s = stackalloc double[Lanes];
        for (int t = 0; t < a.Length - (a.Length % Lanes); t++)
        {
            s[t & (Lanes - 1)] += a[t] * b[t];
        }

        double sum = 0;
        for (int lane = 0; lane < 4; lane++)
        {
            sum += s[lane] + s[lane + 4] + s[lane + 8] + s[lane + 12];
        }

        return sum + Tail(a, b);
    }

    /// <summary>resultₜ = aₜ + factor × bₜ. The result may be <paramref name="a"/> itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(ReadOnlySpan<double> a, double factor, ReadOnlySpan<double> b, Span<double> result)
    {
        int done = 0;
        if (Vector128.IsHardwareAccelerated)
        {
            var x = MemoryMarshal.Cast<double, Vector256<double>>(a);
            var y = MemoryMarshal.Cast<double, Vector256<double>>(b);
            var z = MemoryMarshal.Cast<double, Vector256<double>>(result);
            for (int i = 0; i < z.Length; i++)
            {
                z[i] = x[i] + (factor * y[i]);
            }

            done = z.Length * Vector256<double>.Count;
        }

        for (int t = done; t < result.Length; t++)
        {
            result[t] = a[t] + (factor * b[t]);
        }
    }

    /// <summary>resultₜ = aₜ × bₜ. The result may be <paramref name="a"/> itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Multiply(ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> result)
    {
        var x = MemoryMarshal.Cast<double, Vector256<double>>(a);
        var y = MemoryMarshal.Cast<double, Vector256<double>>(b);
        var z = MemoryMarshal.Cast<double, Vector256<double>>(result);
        for (int i = 0; i < z.Length; i++)
        {
            z[i] = x[i] * y[i];
        }

        for (int t = z.Length * Vector256<double>.Count; t < result.Length; t++)
        {
            result[t] = a[t] * b[t];
        }
    }

    /// <summary>Undoes a moving average in place: yₜ = xₜ − Σ θⱼ yₜ₋ⱼ, starting from zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void InvertMovingAverage(ReadOnlySpan<double> ma, Span<double> values)
    {
        if (ma.IsEmpty)
        {
            return;
        }

        double previous = 0, first = ma[0];
        for (int t = 0; t < values.Length; t++)
        {
            double value = values[t];
            for (int lag = Math.Min(ma.Length, t); lag > 1; lag--)
            {
                value -= ma[lag - 1] * values[t - lag];
            }

            values[t] = previous = value - (first * previous);
        }
    }

    /// <summary>The same backwards in time, which is how slopes travel through a recursion.</summary>
    public static void InvertMovingAverageBackwards(ReadOnlySpan<double> ma, Span<double> values)
    {
        if (!ma.IsEmpty)
        {
            values.Reverse();
            InvertMovingAverage(ma, values);
            values.Reverse();
        }
    }

    /// <summary>The same forwards, to the last bit, for four series of one length at once: each has a lane of a vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void InvertMovingAverage(ReadOnlySpan<double> ma, Span<double> a, Span<double> b, Span<double> c, Span<double> d)
    {
        if (ma.IsEmpty)
        {
            return;
        }

        // The weights from the last lag down to lag 2, and a ring of past values, kept twice over so that it reads as one span.
        int size = ma.Length;
        var weights = new Vector256<double>[size - 1];
        for (int k = 0; k < weights.Length; k++)
        {
            weights[k] = Vector256.Create(ma[size - 1 - k]);
        }

        Span<Vector256<double>> ring = new Vector256<double>[2 * size];
        var first = Vector256.Create(ma[0]);
        Vector256<double> previous = default;
        for (int t = 0, oldest = 0; t < a.Length; t++)
        {
            var value = Vector256.Create(a[t], b[t], c[t], d[t]);
            var past = ring.Slice(oldest, weights.Length);
            for (int k = 0; k < weights.Length; k++)
            {
                value -= weights[k] * past[k];
            }

            ring[oldest] = ring[oldest + size] = previous = value - (first * previous);
            oldest = oldest + 1 < size ? oldest + 1 : 0;
            a[t] = previous[0];
            b[t] = previous[1];
            c[t] = previous[2];
            d[t] = previous[3];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Tail(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int t = a.Length - (a.Length % Lanes); t < a.Length; t++)
        {
            sum += a[t] * b[t];
        }

        return sum;
    }
}
