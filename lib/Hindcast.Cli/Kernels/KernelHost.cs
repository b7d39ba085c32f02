using System.Diagnostics;
using System.Reflection;
using System.Text.Json;
using System.Threading.Channels;
using Hindcast.Cli.Notebooks;
using Hindcast.Data;
using Hindcast.Display;
using Hindcast.Interactive;
using Hindcast.Papers;
using Hindcast.Papers.Conclusions;
using Microsoft.CodeAnalysis.CSharp.Formatting;
using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.CodeAnalysis.Host.Mef;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Events;

namespace Hindcast.Cli.Kernels;

/// <summary>The inside of a notebook's own process: a .NET Interactive kernel that serves requests from standard input.</summary>
internal sealed class KernelHost(TextWriter replies)
{
    private readonly HashSet<SourcedSeries> reported = [];

    public static async Task ServeAsync()
    {
        // Most of the start is the runtime preparing the compiler, which another core can do while this one builds the kernel.
        _ = Task.Run(() => CSharpScript.RunAsync("using System; Math.Abs(0);"));

        var requests = Listen(new StreamReader(Console.OpenStandardInput()));
        var host = new KernelHost(TextWriter.Synchronized(new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true }));
        Console.SetIn(TextReader.Null);

        // Ctrl-C reaches every process of the terminal. The runner ends this one, together with any that a cell started.
        Console.CancelKeyPress += (_, press) => press.Cancel = true;

        NotebookSession.IsHeadless = true;
        NotebookSession.ShowProgress = job => host.Send(new() { Progress = $"{job}" });
        using var kernel = CreateKernel();

        // The compiler's slow first use is not charged to a cell.
        await kernel.SubmitCodeAsync("Math.Abs(0);");
        using var subscription = kernel.KernelEvents.Subscribe(host.Relay);
        await foreach (var request in requests.ReadAllAsync())
        {
            await host.RunAsync(kernel, request);
        }
    }

    // The input closes when the runner is gone, however it went; a busy cell must not outlive it.
    private static ChannelReader<KernelRequest> Listen(StreamReader input)
    {
        var requests = Channel.CreateUnbounded<KernelRequest>();
        var listener = new Thread(() =>
        {
            while (input.ReadLine() is { } line)
            {
                requests.Writer.TryWrite(JsonSerializer.Deserialize(line, Wire.Default.KernelRequest)!);
            }

            Process.GetCurrentProcess().Kill();
        });
        listener.IsBackground = true;
        listener.Start();
        return requests.Reader;
    }

    private static CompositeKernel CreateKernel()
    {
        // Left to itself the kernel scans the compiler's services for editors and for Visual Basic, and the runner needs neither.
        Assembly[] needed = [typeof(MefHostServices).Assembly, typeof(CSharpFormattingOptions).Assembly];
        typeof(MefHostServices).GetField("s_defaultHost", BindingFlags.Static | BindingFlags.NonPublic)?.SetValue(null, MefHostServices.Create(needed));

        var csharp = new CSharpKernel().UseKernelHelpers().UseWho().UseValueSharing();
        var kernel = new CompositeKernel { { csharp, ["c#", "C#"] }, new KeyValueStoreKernel().UseWho(), new HtmlKernel() };
        kernel.DefaultKernelName = csharp.Name;
        return kernel;
    }

    private static Output Describe(CommandFailed failure) => failure.Exception switch
    {
        var error when Shell.BadInput(error) is { } cause => Output.Error(nameof(HindcastException), cause.Message, cause.Message),
        null or CodeSubmissionCompilationErrorException or NoSuitableKernelException => Output.Error("Error", failure.Message, failure.Message),
        var error => Output.Error(error.GetType().Name, $"{error.GetType().Name}: {error.Message}", WithoutKernelFrames(error.ToString())),
    };

    private static string WithoutKernelFrames(string trace) =>
        string.Join('\n', trace.Split('\n').TakeWhile(line => !line.Contains("at Microsoft.CodeAnalysis.Scripting.", StringComparison.Ordinal)));

    private async Task RunAsync(Kernel kernel, KernelRequest request)
    {
        Send(new() { HasBegun = true });
        var failure = await SubmitAsync(kernel, request);
        Send(new()
        {
            Output = failure is null ? null : Describe(failure).Json,
            Series = [.. DataLog.Loaded.Where(reported.Add).Select(series => SeriesRecord.Of(series, request.WantsPrices))],
            Results = ResultLog.TakeAll(),
            Ending = failure is null ? Ending.Succeeded : Shell.BadInput(failure.Exception) is null ? Ending.Failed : Ending.BadInput,
        });
    }

    private static async Task<CommandFailed?> SubmitAsync(Kernel kernel, KernelRequest request)
    {
        var command = new SubmitCode(Directives.WithOwnSetup(request.Code), request.Language);
        if (Directives.Unsupported(request) is { } reason)
        {
            return new CommandFailed(new HindcastException(reason), command);
        }

        return (await kernel.SendAsync(command)).Events.OfType<CommandFailed>().FirstOrDefault();
    }

    private void Relay(KernelEvent happening)
    {
        switch (happening)
        {
            case StandardOutputValueProduced or StandardErrorValueProduced:
                string text = string.Concat(((DisplayEvent)happening).FormattedValues.Select(value => value.Value));
                Send(new() { Output = Output.Printed(happening is StandardOutputValueProduced ? "stdout" : "stderr", text).Json });
                break;

            // The kernel announces an error before it fails the cell, which reports the error again.
            case DisplayEvent shown and not ErrorProduced:
                var formats = shown.FormattedValues.DistinctBy(value => value.MimeType).ToDictionary(value => value.MimeType, value => value.Value);
                IExhibit[] exhibits = [.. Formatters.ExhibitsIn(shown.Value)];
                foreach (var judged in exhibits.OfType<Ledger>().Where(ledger => ledger.HasVerdicts))
                {
                    Contribution.Of(judged).Logged();
                }

                var tables = exhibits.Select(exhibit => exhibit is Ledger ledger ? ledger.ToTable() : exhibit).OfType<Table>();
                Send(new()
                {
                    Output = Output.Displayed(formats).Json,
                    DisplayId = shown.ValueId,
                    Tables = [.. tables.Select(table => new ExportedTable(table.Title, table.ToCsv()))],
                    Ledgers = [.. exhibits.OfType<Ledger>().Select(LedgerRecord.Of)],
                    Departures = [.. exhibits.SelectMany(exhibit => exhibit.Departures)],
                    Cautions = [.. exhibits.SelectMany(exhibit => exhibit.Cautions)],
                    Progress = shown is DisplayedValueUpdated ? formats.GetValueOrDefault(Output.Plain) : null,
                });
                break;
        }
    }

    private void Send(KernelReply reply) => replies.WriteLine(KernelReply.Mark + JsonSerializer.Serialize(reply, Wire.Default.KernelReply));
}
