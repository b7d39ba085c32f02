using System.CommandLine;
using Hindcast.Cli;
using Hindcast.Cli.Commands;

var root = new RootCommand("Reproduces four stock-forecasting studies, and tests their models on other prices.")
{
    // One line for each command, in the order that the help lists them.
    ConclusionsCommand.Create(),
    RunCommand.Create(),
    CheckCommand.Create(),
    DataCommand.Create(),
    InspectCommand.Create(),
    BacktestCommand.Create(),
    KernelCommand.Create(),
};
return await Shell.RunAsync(root, args);
