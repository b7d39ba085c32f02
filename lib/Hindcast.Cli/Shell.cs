using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Text;

namespace Hindcast.Cli;

/// <summary>What all commands share: text that is the same on every machine, and the way in which bad input ends a run.</summary>
internal static class Shell
{
    public static async Task<int> RunAsync(RootCommand root, string[] args)
    {
        CultureInfo.CurrentCulture = CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        CultureInfo.CurrentUICulture = CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

        // Without response files, an argument such as @prices.csv is a file name like any other.
        ParseResult parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
        {
            return Refuse(Usage(parsed));
        }

        try
        {
            // With no time-out, Ctrl-C ends the process at once. A command that must tidy up listens for it itself.
            return await parsed.InvokeAsync(new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
        }
        catch (Exception error) when (BadInput(error) is { } cause)
        {
            return Refuse(cause.Message);
        }
    }

    /// <summary>The bad input behind an exception, which parallel work may have wrapped; null for any other failure.</summary>
    public static HindcastException? BadInput(Exception? error) => error switch
    {
        HindcastException cause => cause,
        AggregateException or TypeInitializationException => BadInput(error.InnerException),
        _ => null,
    };

    private static string Usage(ParseResult parsed)
    {
        string command = parsed.CommandResult.Parent is CommandResult ? $"hindcast {parsed.CommandResult.Command.Name}" : "hindcast";
        return string.Join(Environment.NewLine, [.. parsed.Errors.Select(error => error.Message), $"See `{command} --help`."]);
    }

    private static int Refuse(string message)
    {
        Console.Error.WriteLine($"hindcast: {message}");
        return ExitCode.BadInput;
    }
}
