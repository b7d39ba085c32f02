using System.Collections.Concurrent;
using Hindcast.Cli.Snapshots;
using Microsoft.Playwright;

namespace Hindcast.Cli.Tests.Support;

/// <summary>A Chromium tab that reaches nothing but files and loopback, and that records whatever goes wrong.</summary>
internal sealed class OfflineBrowser(IPlaywright playwright, IBrowser browser, IPage tab) : IAsyncDisposable
{
    public IPage Tab => tab;

    public ConcurrentQueue<string> Errors { get; } = [];

    public ConcurrentQueue<string> RefusedRequests { get; } = [];

    public static async Task<OfflineBrowser> StartAsync()
    {
        var playwright = await Playwright.CreateAsync();
        var browser = await playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = Chromium.Find().Executable,
            Args = ["--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
        });
        var started = new OfflineBrowser(playwright, browser, await browser.NewPageAsync());
        started.Tab.SetDefaultTimeout(180_000);
        started.Tab.PageError += (_, error) => started.Errors.Enqueue(error);
        started.Tab.Console += (_, message) =>
        {
            if (message.Type == "error")
            {
                started.Errors.Enqueue(message.Text);
            }
        };
        await started.Tab.RouteAsync(address => new Uri(address) is { IsFile: false, IsLoopback: false }, route =>
        {
            started.RefusedRequests.Enqueue(route.Request.Url);
            return route.AbortAsync();
        });
        return started;
    }

    public Task OpenAsync(string path) => tab.GotoAsync(new Uri(path).AbsoluteUri);

    /// <summary>How many of the page's figures show at least one line, bar, point or box.</summary>
    public Task<int> CountDrawnFiguresAsync() => tab.EvaluateAsync<int>(
        "[...document.querySelectorAll('.hindcast-plot')].filter(plot => plot.querySelector('.main-svg .trace path, .main-svg .annotation rect')).length");

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
    }
}

/// <summary>A fact that is skipped, with the reason, where there is no browser.</summary>
internal sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = Chromium.Find() is null ? $"Needs a browser. {Chromium.Advice}" : null;
}

/// <summary>A fact about signals or links, which Windows does not have in this form.</summary>
internal sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs Linux or macOS." : null;
}
