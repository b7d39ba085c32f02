using System.CommandLine;

namespace Hindcast.Cli.Commands;

/// <summary>Options that mean the same in every command that adds them.</summary>
internal static class SharedOptions
{
    public static Option<string?> Data { get; } = new("--data")
    {
        Description = "A folder to search first for the market data (default: HINDCAST_DATA).",
        HelpName = "DIR",
    };

    public static Option<bool> Offline { get; } = new("--offline") { Description = "Download nothing (or set HINDCAST_OFFLINE=1)." };

    public static Option<bool> Json { get; } = new("--json") { Description = "Write the results as JSON." };
}
