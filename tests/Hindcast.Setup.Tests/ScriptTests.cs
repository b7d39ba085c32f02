using Hindcast.Cli.Tests.Support;

namespace Hindcast.Setup.Tests;

/// <summary>The set-up scripts on made-up machines, whose Python, Jupyter, apt and .NET are one-line scripts. Nothing is installed.</summary>
public sealed class ScriptTests : IDisposable
{
    private const string Own = "artifacts/python/bin";

    // Makes an environment whose pip, unless PIP_FAILS is set, installs a JupyterLab that starts.
    private const string Python = """
        case "$*" in
          *venv*) rm -rf "$4"; mkdir -p "$4/bin"; cp "$0" "$4/bin/python" ;;
          *pip*) echo "pip ran"; [ -z "$PIP_FAILS" ] && printf '#!/bin/sh\n' >"${0%/*}/jupyter-lab" && chmod +x "${0%/*}/jupyter-lab" ;;
        esac
        """;

    private readonly Desk desk = new();

    public ScriptTests()
    {
        Directory.CreateDirectory(desk.PathOf("environment"));
        Directory.CreateDirectory(desk.PathOf("notebooks"));
        foreach (string script in Directory.GetFiles(Checkout.PathOf("environment")))
        {
            File.Copy(script, desk.PathOf($"environment/{Path.GetFileName(script)}"));
        }

        Program("bin/dotnet", "mkdir -p artifacts/jupyter");
        Program("bin/python3", Python);
        foreach (string tool in "cat chmod cp date dirname env find id mkdir rm sed tail".Split(' '))
        {
            File.CreateSymbolicLink(desk.PathOf($"bin/{tool}"), $"/usr/bin/{tool}");
        }
    }

    public void Dispose() => desk.Dispose();

    [Fact]
    public async Task An_environment_made_on_another_machine_does_not_hide_a_Jupyter_that_works()
    {
        Program($"{Own}/jupyter-lab", "", interpreter: "/elsewhere/python");
        Program("bin/jupyter-notebook", "echo \"notebook in $PWD\"");
        var opened = (await RunAsync("jupyter.sh")).Expect(0);
        Assert.Equal($"notebook in {desk.PathOf("notebooks")}", opened.Out.Trim());
        Assert.Contains($"{Own}/jupyter-lab does not start", opened.Error);
    }

    [Fact]
    public async Task A_Jupyter_that_dies_at_its_start_is_named_and_another_is_installed()
    {
        Program("bin/jupyter-notebook", "echo Traceback; echo 'TypeError: warn()' >&2; exit 1");
        Program($"{Own}/jupyter-lab", "", interpreter: "/elsewhere/python");
        Assert.Contains("Run environment/setup.sh", (await RunAsync("jupyter.sh")).Expect(2).Error);

        var setUp = (await RunAsync("setup.sh")).Expect(0);
        Assert.Contains("jupyter-notebook does not start, and is passed over: TypeError: warn()", setUp.Error);
        Assert.Contains($"Jupyter is {desk.PathOf(Own)}/jupyter-lab", setUp.Out);
    }

    [Fact]
    public async Task The_checkouts_own_Jupyter_is_brought_to_the_pinned_versions_and_a_users_is_left_alone()
    {
        Program($"{Own}/jupyter-lab", "");
        Program($"{Own}/python", Python);
        Assert.Contains("pip ran", (await RunAsync("setup.sh")).Expect(0).Out);
        Program("bin/jupyter-lab", "");
        Assert.DoesNotContain("pip ran", (await RunAsync("setup.sh")).Expect(0).Out);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 1)]
    public async Task Where_pip_fails_apts_Notebook_will_do_only_if_it_starts(int notebookStatus, int expected)
    {
        Program("packaged", $"exit {notebookStatus}");
        Program("bin/apt-get", "cp packaged bin/jupyter-notebook");
        Program("bin/sudo", "exec \"$@\"");
        var setUp = (await RunAsync("setup.sh", ("PIP_FAILS", "1"))).Expect(expected);
        Assert.Equal(expected == 0, setUp.Out.Contains("Ready"));
    }

    [Theory]
    [InlineData("dotnet", "[ $1 != tool ]", "installing the C# kernel failed")]
    [InlineData("dotnet", "[ $1 != publish ]", "building the library failed")]
    [InlineData("python3", "[ $1 = -c ]", "running a cell in the kernel failed")]
    [InlineData("python3", "[ $1 = -c ] || { echo no answer; exit 1; }", "no answer")]
    [InlineData("python3", "exit 1", "has no nbclient")]
    public async Task A_step_that_fails_is_named_and_nothing_is_called_ready(string program, string script, string message)
    {
        Program("bin/jupyter-lab", "");
        Program($"bin/{program}", script);
        var setUp = (await RunAsync("setup.sh")).Expect(1);
        Assert.Contains(message, setUp.Error);
        Assert.DoesNotContain("Ready", setUp.Out);
    }

    [Fact]
    public async Task The_launcher_shows_its_phases_and_builds_again_on_another_platform()
    {
        File.Copy(Checkout.PathOf("hindcast"), desk.PathOf("hindcast"));
        Array.ForEach(["lib/a.cs", "data/a.json", "Directory.Build.props", "global.json"], source => desk.Write(source, ""));
        desk.Write("artifacts/bin/Hindcast.Cli/debug/Hindcast.Cli.dll", "");
        async Task<string> LaunchOn(string platform)
        {
            Program("bin/uname", $"echo {platform}");
            return (await Launched.RunAsync(desk.Folder, [desk.PathOf("hindcast")], ("PATH", $"{desk.PathOf("bin")}:/usr/bin"))).Expect(0).Error;
        }

        const string Phases = @"^hindcast: 1 of 2, fetching packages .* \d+ s\nhindcast: 2 of 2, building\.\.\. \d+ s\n$";
        Assert.Matches(Phases, await LaunchOn("Darwin arm64"));
        Assert.Equal("", await LaunchOn("Darwin arm64"));
        Assert.Matches(Phases, await LaunchOn("Linux aarch64"));
    }

    private void Program(string name, string script, string interpreter = "/bin/sh")
    {
        string path = desk.Write(name, $"#!{interpreter}\n{script}\n");
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(path, File.GetUnixFileMode(path) | UnixFileMode.UserExecute);
        }
    }

    private Task<Finished> RunAsync(string script, params (string, string)[] environment) =>
        Launched.RunAsync(desk.Folder, [desk.PathOf($"environment/{script}")], [("PATH", desk.PathOf("bin")), .. environment]);
}
