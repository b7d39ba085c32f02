using System.CommandLine;
using Hindcast.Cli.Kernels;

namespace Hindcast.Cli.Commands;

/// <summary>What <c>run</c> starts for each notebook. It is not for users.</summary>
internal static class KernelCommand
{
    public static Command Create()
    {
        var command = new Command(KernelProcess.CommandName) { Hidden = true };
        command.SetAction((_, _) => KernelHost.ServeAsync());
        return command;
    }
}
