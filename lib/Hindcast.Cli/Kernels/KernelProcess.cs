using System.Diagnostics;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using Hindcast.Cli.Notebooks;

namespace Hindcast.Cli.Kernels;

/// <summary>A notebook's own process. A busy cell cannot be cancelled, so disposing of this is the one way to stop it.</summary>
internal sealed class KernelProcess : IDisposable
{
    /// <summary>The hidden command with which the tool starts a copy of itself as a kernel.</summary>
    public const string CommandName = "kernel";

    private const int LastWordsLines = 8;

    private readonly Process process;
    private readonly Task<string> lastWords;

    public KernelProcess(string folder, IReadOnlyDictionary<string, string> environment)
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        string[] command = [.. Tool(), CommandName];
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = utf8,
            StandardOutputEncoding = utf8,
            StandardErrorEncoding = utf8,
        };

        // Several kernels run at once, so each compacts its heap sooner than a program alone would.
        start.Environment.TryAdd("DOTNET_GCConserveMemory", "7");

        // A method is optimised after 512 calls (the number is hexadecimal), not 30. That spares most of the C# compiler, which is never hot.
        start.Environment.TryAdd("DOTNET_TC_CallCountThreshold", "200");
        foreach (var (name, value) in environment)
        {
            start.Environment[name] = value;
        }

        process = Process.Start(start)!;
        lastWords = ReadHeadAsync(process.StandardError);
    }

    /// <summary>Runs a cell and yields what it does, up to and including its ending.</summary>
    public async IAsyncEnumerable<KernelReply> RunAsync(KernelRequest request, [EnumeratorCancellation] CancellationToken stop)
    {
        await SendAsync(request, stop);
        while (await process.StandardOutput.ReadLineAsync(stop).AsTask().WaitAsync(stop) is { } line)
        {
            string[] parts = line.Split(KernelReply.Mark, 2);
            if (parts is [{ Length: > 0 } printed, ..])
            {
                yield return new() { Output = Output.Printed("stdout", printed + "\n").Json };
            }

            if (parts is [_, var json])
            {
                var reply = JsonSerializer.Deserialize(json, Wire.Default.KernelReply)!;
                yield return reply;
                if (reply.Ending is not null)
                {
                    yield break;
                }
            }
        }

        await process.WaitForExitAsync(stop);
        string message = Invariant($"The kernel stopped with exit code {process.ExitCode}. {await lastWords.WaitAsync(stop)}").Trim();
        yield return new() { Output = Output.Error("KernelStopped", message, message).Json, Ending = Ending.Failed };
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
    }

    // The tool runs under dotnet, as a program of its own, or inside a test.
    private static string[] Tool()
    {
        var tool = typeof(KernelProcess).Assembly;
        string program = Environment.ProcessPath!;
        return Path.GetFileNameWithoutExtension(program) == "dotnet" ? [program, tool.Location]
            : Assembly.GetEntryAssembly() == tool ? [program]
            : ["dotnet", tool.Location];
    }

    // All is read, lest the pipe fill; only the start is kept, since a stack overflow goes on for thousands of lines.
    private static async Task<string> ReadHeadAsync(StreamReader errors)
    {
        List<string> head = [];
        while (await errors.ReadLineAsync() is { } line)
        {
            if (head.Count < LastWordsLines)
            {
                head.Add(line);
            }
        }

        return string.Join('\n', head);
    }

    private async Task SendAsync(KernelRequest request, CancellationToken stop)
    {
        try
        {
            await process.StandardInput.WriteLineAsync(JsonSerializer.Serialize(request, Wire.Default.KernelRequest).AsMemory(), stop);
        }
        catch (IOException)
        {
            // The kernel has died, which the reader finds and reports.
        }
    }
}
