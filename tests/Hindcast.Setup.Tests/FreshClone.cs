using Hindcast.Cli.Tests.Support;

namespace Hindcast.Setup.Tests;

/// <summary>
/// What a new user starts with: a clone of the last commit, in a path with spaces, that its launcher has built.
/// The slow steps after that are taken once, when a test first needs them.
/// </summary>
public sealed class FreshClone : IAsyncLifetime
{
    private Task<Finished> mainJob, setUp;

    internal Desk Desk { get; } = new();

    internal string Root => Desk.PathOf("my clone");

    internal string[] Notebooks => [.. Directory.GetFiles(PathOf("notebooks"), "*.ipynb").Select(Path.GetFileName).Order(StringComparer.Ordinal)];

    /// <summary>The clone lies elsewhere, so it is told of the data that lies beside this checkout.</summary>
    internal static (string, string)[] Data =>
        Environment.GetEnvironmentVariable("HINDCAST_DATA") is null && Checkout.PathOf("..", "shared", "data") is var shared && Directory.Exists(shared)
            ? [("HINDCAST_DATA", shared)]
            : [];

    /// <summary>The PATH with the pinned JupyterLab first, where .ci/run has installed it.</summary>
    internal static (string, string) PathWithJupyterLab =>
        ("PATH", $"{Checkout.PathOf("artifacts", "jupyterlab", "bin")}:{Environment.GetEnvironmentVariable("PATH")}");

    public async ValueTask InitializeAsync()
    {
        (await Launched.RunAsync(Desk.Folder, ["git", "clone", "--quiet", new Uri(Checkout.Root).AbsoluteUri, Root])).Expect(0);
        (await RunAsync(PathOf("hindcast"), "--version")).Expect(0);
    }

    public ValueTask DisposeAsync()
    {
        Desk.Dispose();
        return ValueTask.CompletedTask;
    }

    internal string PathOf(string name) => Path.GetFullPath(name, Root);

    internal Task<Finished> RunAsync(params string[] command) => Launched.RunAsync(Root, command, Data);

    internal async Task<Finished> RunMainJobAsync() => (await (mainJob ??= RunAsync(PathOf("hindcast"), "run"))).Expect(0);

    internal async Task SetUpAsync() =>
        (await (setUp ??= Launched.RunAsync(Root, [PathOf("environment/setup.sh")], PathWithJupyterLab))).Expect(0);

    /// <summary>Fails unless an executed notebook shows the tables that the clone's own run of it showed.</summary>
    internal async Task AssertSameTablesAsync(string executed)
    {
        await RunMainJobAsync();
        string[] expected = ShownTables.Of(PathOf(Path.Combine("out", Path.GetFileName(executed))));
        string difference = ShownTables.Difference(expected, ShownTables.Of(executed));
        Assert.NotEmpty(expected);
        Assert.True(difference is null, $"{Path.GetFileName(executed)} shows other tables.{difference}");
    }
}

[CollectionDefinition(nameof(FreshClone))]
public sealed class FreshCloneUsers : ICollectionFixture<FreshClone>;
