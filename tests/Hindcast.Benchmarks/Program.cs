using System.Runtime.InteropServices;
using Hindcast.Benchmarks;

// Prints the tables of docs/performance.md. Each argument names a section, or one benchmark as section/key.
Section[] sections = [Peers.Section, Scaling.Section, Sweeping.Section, Commands.Section];
string[] known = [.. sections.SelectMany(section => section.Benchmarks.Select(benchmark => $"{section.Key}/{benchmark.Key}").Prepend(section.Key))];
if (args.Except(known).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine($"There is no benchmark {unknown}. Give none to run them all, or any of:\n  {string.Join("\n  ", known)}");
    return 2;
}

string processor = (File.Exists("/proc/cpuinfo") ? File.ReadLines("/proc/cpuinfo") : [])
    .FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))?.Split(':', 2)[1].Trim() ?? $"{RuntimeInformation.ProcessArchitecture}";
int vectorBits = System.Runtime.Intrinsics.Vector512.IsHardwareAccelerated ? 512 : 8 * System.Numerics.Vector<byte>.Count;
Console.WriteLine($"Measured on {Environment.ProcessorCount} cores of {processor} with {vectorBits}-bit vectors, "
    + $"{RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}.");
if (File.Exists("/proc/loadavg"))
{
    Console.WriteLine($"The load average at the start was {File.ReadAllText("/proc/loadavg").Split(' ')[0]}.");
}

bool sound = true;
foreach (var section in sections)
{
    Benchmark[] chosen = [.. section.Benchmarks.Where(benchmark =>
        args.Length == 0 || args.Contains(section.Key) || args.Contains($"{section.Key}/{benchmark.Key}"))];
    sound &= chosen.Length == 0 || section.Run(chosen, Console.Out);
}

return sound ? 0 : 1;
