namespace Hindcast.Cli;

internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>The work was done and came out badly: a cell failed, or a verdict changed.</summary>
    public const int Failure = 1;

    public const int BadInput = 2;

    /// <summary>What a shell reports for Ctrl-C.</summary>
    public const int Interrupted = 130;
}
