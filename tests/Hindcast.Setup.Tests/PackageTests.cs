using System.Text.RegularExpressions;
using Hindcast.Cli.Tests.Support;

namespace Hindcast.Setup.Tests;

[Collection(nameof(FreshClone))]
public sealed partial class PackageTests(FreshClone clone)
{
    [Fact]
    public async Task The_installed_tool_has_every_notebook_and_runs_one_outside_the_checkout()
    {
        using var desk = new Desk();
        desk.Write(
            "nuget.config",
            $"<configuration><packageSources><clear /><add key=\"local\" value=\"{await PackAsync()}\" /></packageSources></configuration>");
        (await Launched.RunAsync(desk.Folder, ["dotnet", "tool", "install", "Hindcast.Cli", "--tool-path", "tools"])).Expect(0);

        var packed = Directory.GetFiles(desk.PathOf("tools"), "*.ipynb", SearchOption.AllDirectories);
        Assert.Equal(clone.Notebooks, packed.Select(Path.GetFileName).Order(StringComparer.Ordinal));

        // This one needs all that packing could lose: the native solver, the equations' fonts and the library's sources.
        (await Launched.RunAsync(desk.Folder, [desk.PathOf("tools/hindcast"), "run", "04"], FreshClone.Data)).Expect(0);

        await clone.AssertSameTablesAsync(desk.PathOf("out/04-fuzzy-ar.ipynb"));
        Assert.Contains((await clone.RunAsync("git", "rev-parse", "HEAD")).Out.Trim(), desk.Read("out/index.html"));
    }

    [Fact]
    public async Task A_console_project_runs_the_READMEs_example_from_the_library_package()
    {
        using var desk = new Desk();
        string feed = await PackAsync();
        desk.Write("Program.cs", Assert.Single(CSharpBlock().Matches(await File.ReadAllTextAsync(clone.PathOf("README.md")))).Groups[1].Value);

        // A packages folder of its own, lest a package from an earlier build be found under the same version.
        desk.Write("Example.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <Nullable>enable</Nullable>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <NuGetAudit>false</NuGetAudit>
                <RestoreAdditionalProjectSources>{feed}</RestoreAdditionalProjectSources>
                <RestorePackagesPath>obj/packages</RestorePackagesPath>
              </PropertyGroup>
              <ItemGroup>
                <PackageReference Include="Hindcast" Version="{typeof(HindcastException).Assembly.GetName().Version.ToString(3)}" />
              </ItemGroup>
            </Project>
            """);

        Assert.Matches(@"[0-9]\.[0-9]", (await Launched.RunAsync(desk.Folder, ["dotnet", "run"])).Expect(0).Out);
    }

    [Fact]
    public async Task Packing_gives_the_libraries_and_the_tool() => Assert.Equal(
        ["Hindcast", "Hindcast.Cli", "Hindcast.Data", "Hindcast.Display", "Hindcast.Papers"],
        Directory.GetFiles(await PackAsync()).Select(path => VersionAndExtension().Replace(Path.GetFileName(path), "")).Order(StringComparer.Ordinal));

    [GeneratedRegex("^```csharp\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex CSharpBlock();

    [GeneratedRegex(@"[0-9.]+nupkg$")]
    private static partial Regex VersionAndExtension();

    private async Task<string> PackAsync()
    {
        string feed = clone.PathOf("artifacts/package/release");
        if (!Directory.Exists(feed))
        {
            // The checkout's own build has run the analyzers.
            (await clone.RunAsync("dotnet", "pack", "-p:RunAnalyzers=false")).Expect(0);
        }

        return feed;
    }
}
