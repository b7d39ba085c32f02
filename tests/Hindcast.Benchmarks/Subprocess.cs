using System.ComponentModel;
using System.Diagnostics;

namespace Hindcast.Benchmarks;

/// <summary>Another program, run to its end in the checkout's root.</summary>
internal sealed record Subprocess(string Program, params string[] Arguments)
{
    public string Input { get; init; } = "";

    public (string Name, string Value)[] Variables { get; init; } = [];

    /// <summary>What it printed and how long it took. If it is missing or fails, the exception says why.</summary>
    public (string Output, double Seconds) Run()
    {
        var start = new ProcessStartInfo(Program, Arguments)
        {
            WorkingDirectory = Checkout.Root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, value) in Variables)
        {
            start.Environment[name] = value;
        }

        try
        {
            var clock = Stopwatch.StartNew();
            using var process = Process.Start(start);
            Task<string> output = process.StandardOutput.ReadToEndAsync(), errors = process.StandardError.ReadToEndAsync();
            Feed(process);
            process.WaitForExit();
            return process.ExitCode == 0
                ? (output.Result, clock.Elapsed.TotalSeconds)
                : throw new HindcastException($"`{Program} {string.Join(' ', Arguments)}` exited with {process.ExitCode}.\n{errors.Result.Trim()}");
        }
        catch (Win32Exception failure)
        {
            throw new HindcastException($"Cannot start {Program}. docs/performance.md lists what to install.", failure);
        }
    }

    private void Feed(Process process)
    {
        try
        {
            process.StandardInput.Write(Input);
            process.StandardInput.Close();
        }
        catch (IOException)
        {
            // It ended without reading, and its exit code and messages say why.
        }
    }
}
