using System.CommandLine;
using Hindcast.Cli.Kernels;

namespace Hindcast.Cli.Commands;

/// <summary>What <c>run</c> starts for each notebook. It is not for users.</summary>
internal static class KernelCommand
{
    public const string Name = "kernel";

    public static Command Create()
    {
        var command = new Command(Name) { Hidden = true };
        command.SetAction((_, _) => KernelHost.ServeAsync());
        return command;
    }
}
