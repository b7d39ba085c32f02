namespace Hindcast.Setup.Tests;

[Collection(nameof(FreshClone))]
public sealed class LauncherTests(FreshClone clone)
{
    [Fact]
    public async Task A_fresh_clone_runs_the_main_job_and_stays_clean()
    {
        Assert.EndsWith("index.html", Assert.Single((await clone.RunMainJobAsync()).Out.Trim().Split('\n')));
        Assert.Contains((await clone.RunAsync("git", "rev-parse", "HEAD")).Out.Trim() + "<", File.ReadAllText(clone.PathOf("out/index.html")));
        Assert.Equal("", (await clone.RunAsync("git", "status", "--porcelain")).Out);
    }

    [Fact]
    public async Task The_launcher_builds_when_a_source_comes_or_goes_and_only_then()
    {
        string link = File.CreateSymbolicLink(clone.Desk.PathOf("linked"), clone.PathOf("hindcast")).FullName;
        Assert.Equal("", (await clone.RunAsync(link, "--version")).Expect(0).Error);

        string source = clone.PathOf("lib/Hindcast.Cli/Broken.cs");
        await File.WriteAllTextAsync(source, "not C#");
        var broken = await clone.RunAsync(link, "--version");
        File.Delete(source);
        Assert.Contains("Broken.cs", broken.Expect(1).Error);

        Assert.Contains("building", (await clone.RunAsync(link, "--version")).Expect(0).Error);
        Assert.Equal("", (await clone.RunAsync(link, "--version")).Expect(0).Error);
    }
}
