using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace Hindcast.Cli.Snapshots;

/// <summary>A browser that is already on the machine. None is ever downloaded.</summary>
internal sealed record Chromium(string Executable)
{
    public const string Advice = "Install Chromium, Chrome or Edge, or set HINDCAST_CHROMIUM to the path of one.";

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "microsoft-edge", "chrome.exe", "msedge.exe"];

    private static readonly string[] UsualPlaces =
    [
        "/Applications/Chromium.app/Contents/MacOS/Chromium",
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
        @"C:\Program Files\Google\Chrome\Application\chrome.exe",
        @"C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe",
    ];

    public static Chromium? Find()
    {
        var candidates = Environment.GetEnvironmentVariable("HINDCAST_CHROMIUM") is { Length: > 0 } chosen
            ? [chosen]
            : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
                .SelectMany(folder => Names.Select(name => Path.Combine(folder, name))).Concat(UsualPlaces);
        return candidates.FirstOrDefault(File.Exists) is { } found ? new(found) : null;
    }

    /// <summary>A page's HTML after its scripts have finished.</summary>
    public async Task<string> RenderAsync(string html)
    {
        var folder = Directory.CreateTempSubdirectory("hindcast-");
        try
        {
            string page = Path.Combine(folder.FullName, "page.html");
            await File.WriteAllTextAsync(page, html);
            return await DumpAsync(
            [
                "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", $"--user-data-dir={Path.Combine(folder.FullName, "profile")}",
                "--disable-background-networking", "--disable-component-update", "--disable-sync", "--host-resolver-rules=MAP * ~NOTFOUND",
                "--virtual-time-budget=600000", "--dump-dom",

                // Chromium refuses to start its sandbox for root.
                .. Environment.IsPrivilegedProcess && OperatingSystem.IsLinux() ? ["--no-sandbox"] : Array.Empty<string>(),
                new Uri(page).AbsoluteUri,
            ]);
        }
        catch (Win32Exception error)
        {
            throw new HindcastException($"{Executable} could not be started. {Advice}", error);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private async Task<string> DumpAsync(string[] arguments)
    {
        using var browser = Process.Start(new ProcessStartInfo(Executable, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        })!;
        var (dom, errors) = (browser.StandardOutput.ReadToEndAsync(), browser.StandardError.ReadToEndAsync());
        if (!browser.WaitForExit(Patience))
        {
            browser.Kill(entireProcessTree: true);
            throw new HindcastException(Invariant($"{Executable} did not finish drawing in {Patience.TotalMinutes} minutes."));
        }

        // The pipes close only when the browser's own helper processes have gone too.
        await Task.WhenAll(dom, errors);
        return browser.ExitCode == 0 ? await dom : throw new HindcastException($"{Executable} failed: {(await errors).Trim().Split('\n')[^1]} {Advice}");
    }
}
