using System.Diagnostics;
using MathNet.Numerics.Statistics;

namespace Hindcast.Benchmarks;

/// <summary>What one call costs.</summary>
/// <param name="Seconds">On the clock.</param>
/// <param name="CpuSeconds">Summed over the cores. It is a mean, so that each call bears its share of garbage collection.</param>
/// <param name="Bytes">Allocated on the managed heap.</param>
internal sealed record Timing(double Seconds, double CpuSeconds, double Bytes)
{
    /// <summary>
    /// Repeats the work until two seconds are spent, and takes the median of the later half of the calls, when the code is warm.
    /// The scripts in peers/ follow the same rule, which a .NET benchmarking harness could not apply to them.
    /// </summary>
    public static (T Result, Timing Timing) Of<T>(Func<T> work)
    {
        GC.Collect();
        List<Timing> calls = [];
        T result = default;
        for (double spent = 0; spent < 2; spent += calls[^1].Seconds)
        {
            var (bytes, cpu, start) = (GC.GetTotalAllocatedBytes(precise: true), Environment.CpuUsage.TotalTime, Stopwatch.GetTimestamp());
            result = work();
            calls.Add(new(Stopwatch.GetElapsedTime(start).TotalSeconds, (Environment.CpuUsage.TotalTime - cpu).TotalSeconds,
                GC.GetTotalAllocatedBytes(precise: true) - bytes));
        }

        var warm = calls[(calls.Count / 2)..];
        return (result, new(warm.Select(call => call.Seconds).Median(), warm.Average(call => call.CpuSeconds), warm.Select(call => call.Bytes).Median()));
    }

    public static string Show(double seconds) => seconds < 1 ? $"{ThreeDigits(1000 * seconds)} ms" : $"{ThreeDigits(seconds)} s";

    public static string ThreeDigits(double value) => value.ToString(value < 10 ? "F2" : value < 100 ? "F1" : "N0", null);
}
