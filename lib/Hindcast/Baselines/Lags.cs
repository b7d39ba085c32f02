using System.Runtime.CompilerServices;

namespace Hindcast.Baselines;

/// <summary>Weights on past values. The first weight belongs to lag 1.</summary>
internal static class Lags
{
    /// <summary>Σ weightᵢ × values[t − i]. Values before the first count as zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sum(ReadOnlySpan<double> weights, ReadOnlySpan<double> values, int t)
    {
        // Lag 1 comes last: in a recursion it is the value that the processor is still waiting for.
        double sum = 0;
        for (int lag = Math.Min(weights.Length, t); lag > 0; lag--)
        {
            sum += weights[lag - 1] * values[t - lag];
        }

        return sum;
    }

    /// <summary>Σ weightᵢ × values[t + i]: what position t passes on to later days. Values after the last count as zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double SumAhead(ReadOnlySpan<double> weights, ReadOnlySpan<double> values, int t)
    {
        double sum = 0;
        for (int lag = Math.Min(weights.Length, values.Length - 1 - t); lag > 0; lag--)
        {
            sum += weights[lag - 1] * values[t + lag];
        }

        return sum;
    }

    public static IEnumerable<(string Name, object? Value)> Facts(string label, IEnumerable<double> weights) =>
        weights.Select((weight, i) => (Invariant($"{label} lag {i + 1}"), (object?)weight));
}
