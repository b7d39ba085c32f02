using Hindcast.Cli.Running;
using Hindcast.Cli.Tests.Support;

namespace Hindcast.Cli.Tests.Report;

/// <summary>The one run of all the notebooks that the tests share: on the real data where it is here, and otherwise on the simulated market.</summary>
public sealed class MainJob : IAsyncLifetime
{
    public static TheoryData<string> Notebooks => [.. Names];

    internal static string[] Names { get; } =
        [.. Directory.GetFiles(Checkout.PathOf("notebooks"), "*.ipynb").Select(Path.GetFileNameWithoutExtension).Order(StringComparer.Ordinal)];

    private Desk Desk { get; } = new();

    internal IReadOnlyList<NotebookRun> Runs { get; private set; }

    internal string Shareable => Desk.PathOf("shareable");

    // Pictures take long to draw, and ShareableTests has some.
    public async ValueTask InitializeAsync() => Runs = await InProcess.RunAsync(Desk, browser: null);

    public ValueTask DisposeAsync()
    {
        Desk.Dispose();
        return ValueTask.CompletedTask;
    }

    internal static string Committed(string notebook) => Checkout.PathOf("notebooks", notebook + ".ipynb");

    internal string PathOf(string name) => Desk.PathOf(Path.Combine("out", name));
}
