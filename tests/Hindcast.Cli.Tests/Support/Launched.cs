using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace Hindcast.Cli.Tests.Support;

internal sealed record Finished(int ExitCode, string Out, string Error)
{
    public Finished Expect(int exitCode)
    {
        Assert.True(ExitCode == exitCode, $"Expected exit code {exitCode}, but got {ExitCode}.\n{Out}\n{Error}");
        return this;
    }
}

/// <summary>A program that a test started, and that ends with the test at the latest.</summary>
internal sealed class Launched : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(20);

    private readonly Process process;
    private readonly Task<string> output;
    private readonly Task<string> errors;

    public Launched(string folder, string[] command, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };

        // A build server that outlived its build would hold the pipes open.
        foreach (var (name, value) in environment.Concat([("HINDCAST_OFFLINE", "1"), ("MSBUILDDISABLENODEREUSE", "1")]))
        {
            start.Environment[name] = value;
        }

        process = Process.Start(start);
        (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
    }

    public bool HasExited => process.HasExited;

    /// <summary>The command line that starts the tool which was built with these tests.</summary>
    public static string[] Hindcast(params string[] arguments) => ["dotnet", Path.Combine(AppContext.BaseDirectory, "Hindcast.Cli.dll"), .. arguments];

    public static async Task<Finished> RunAsync(string folder, string[] command, params (string Name, string Value)[] environment)
    {
        using var launched = new Launched(folder, command, environment);
        return await launched.FinishAsync();
    }

    public static async Task WaitUntilAsync(Func<bool> condition, string what)
    {
        for (long start = Stopwatch.GetTimestamp(); !condition(); await Task.Delay(100))
        {
            Assert.True(Stopwatch.GetElapsedTime(start) < TimeSpan.FromMinutes(5), $"Gave up waiting until {what}.");
        }
    }

    public async Task SignalAsync(string signal) =>
        (await RunAsync(".", ["sh", "-c", $"kill -s {signal} {process.Id.ToString(CultureInfo.InvariantCulture)}"])).Expect(0);

    public async Task<Finished> FinishAsync()
    {
        await Task.WhenAll(process.WaitForExitAsync(), output, errors).WaitAsync(Patience);
        return new(process.ExitCode, await output, await errors);
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
    }
}
