using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Hindcast.Cli.Tests.Running;

/// <summary>The files that describe the environment agree with each other. No container is built.</summary>
public sealed class EnvironmentTests
{
    private static readonly JsonNode Container = Json(".devcontainer", "devcontainer.json");
    private static readonly string Dockerfile = File.ReadAllText(Checkout.PathOf(".devcontainer", (string)Container["build"]["dockerfile"]));

    [Fact]
    public void The_container_pins_an_SDK_that_the_checkout_accepts()
    {
        var pinned = Version.Parse(((string)Container["build"]["args"]["SDK_IMAGE"]).Split("/dotnet/sdk:")[1]);
        var least = Version.Parse((string)Json("global.json")["sdk"]["version"]);
        Assert.Equal((least.Major, least.Minor), (pinned.Major, pinned.Minor));
        Assert.True(pinned >= least);
    }

    [Fact]
    public void The_container_installs_a_pinned_Jupyter_with_no_Notebook_older_than_7_5_6()
    {
        string copied = Regex.Match(Dockerfile, @"^COPY (\S+\.txt) ", RegexOptions.Multiline).Groups[1].Value;
        var pins = File.ReadLines(Checkout.PathOf(".devcontainer", (string)Container["build"]["context"], copied))
            .Where(line => !line.StartsWith('#'))
            .Select(line => line.Split("=="))
            .ToDictionary(pin => pin[0], pin => Version.Parse(pin[1]));
        Assert.True(pins["notebook"] >= new Version(7, 5, 6));
        Assert.Contains("jupyterlab", pins);
    }

    [Fact]
    public void The_container_has_a_user_other_than_root_and_artifacts_of_its_own()
    {
        string user = (string)Container["remoteUser"];
        Assert.NotEqual("root", user);
        Assert.EndsWith($"USER {user}\n", Dockerfile);
        Assert.Matches(@"^type=volume,.*target=\$\{containerWorkspaceFolder}/artifacts$", (string)Assert.Single(Container["mounts"].AsArray()));
    }

    [Fact]
    public void The_container_runs_the_set_up_script_and_forwards_Jupyter_with_its_token_left_on()
    {
        string script = (string)Container["postCreateCommand"];
        Assert.True(OperatingSystem.IsWindows() || File.GetUnixFileMode(Checkout.PathOf(script)).HasFlag(UnixFileMode.UserExecute));
        Assert.Equal(8888, (int)Assert.Single(Container["forwardPorts"].AsArray()));
        Assert.DoesNotMatch(@"(?i)token|password|0\.0\.0\.0", Container + File.ReadAllText(Checkout.PathOf("environment", "jupyter.sh")));
        Assert.Equal(["ms-dotnettools.csharp", "ms-toolsai.jupyter"],
            Container["customizations"]["vscode"]["extensions"].AsArray().Select(name => (string)name));
    }

    [Fact]
    public void The_kernel_is_the_one_that_set_up_installs_and_keeps_to_this_machine()
    {
        string version = Regex.Match(File.ReadAllText(Checkout.PathOf("environment", "setup.sh")), "kernel_version=([0-9.]+)").Groups[1].Value;
        var kernel = Json("environment", "kernels", ".net-csharp", "kernel.json");
        string[] command = [.. kernel["argv"].AsArray().Select(word => (string)word)];
        Assert.Contains($"/microsoft.dotnet-interactive/{version}/tools/", command[1]);
        Assert.Contains($"--version {version}", File.ReadAllText(Checkout.PathOf("docs", "setup.md")));
        Assert.Contains("--http-local-only", command);
        Assert.Equal("1", (string)kernel["env"]["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"]);
    }

    private static JsonNode Json(params string[] path) => JsonNode.Parse(File.ReadAllText(Checkout.PathOf(path)));
}
