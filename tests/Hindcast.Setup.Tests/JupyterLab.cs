using System.Text.Json.Nodes;
using Hindcast.Cli.Tests.Support;
using Microsoft.Playwright;

namespace Hindcast.Setup.Tests;

/// <summary>JupyterLab as a clone's own script starts it, open in a browser. Its notebooks lie on a desk, since it saves them.</summary>
internal sealed class JupyterLab : IAsyncDisposable
{
    private const string Notebook = "jupyterapp.shell.currentWidget.content";

    private readonly Desk home = new();
    private Launched server;

    public Desk Desk { get; } = new();

    public OfflineBrowser Browser { get; private set; }

    public IPage Tab => Browser.Tab;

    public async Task StartAsync(FreshClone clone, params (string, string)[] environment)
    {
        await clone.SetUpAsync();
        Desk.Write("setup.csx", $"#load \"{clone.PathOf("notebooks/setup.csx")}\"");
        string[] offline = ["--LabApp.news_url=None", "--LabApp.extension_manager=readonly"];
        string[] folders = ["JUPYTER_RUNTIME_DIR", "JUPYTER_DATA_DIR", "JUPYTER_CONFIG_DIR"];
        server = new Launched(
            clone.Root,
            [
                clone.PathOf("environment/jupyter.sh"), "--no-browser", "--ip=127.0.0.1", "--expose-app-in-browser",
                $"--ServerApp.root_dir={Desk.Folder}", .. offline,
            ],
            [.. FreshClone.Data, .. folders.Select(name => (name, home.Folder)), FreshClone.PathWithJupyterLab, .. environment]);
        Browser = await OfflineBrowser.StartAsync();

        await Launched.WaitUntilAsync(() => server.HasExited || Directory.GetFiles(home.Folder, "*-open.html").Length > 0, "JupyterLab listens");
        if (server.HasExited)
        {
            Assert.Fail((await server.FinishAsync()).Error);
        }

        string[] servers = Directory.GetFiles(home.Folder, "jpserver-*.json");
        Assert.True(servers.Length == 1, "These tests need JupyterLab: on the PATH, or in artifacts/jupyterlab, where .ci/run installs it.");
        var address = JsonNode.Parse(await File.ReadAllTextAsync(servers[0]));
        await Tab.GotoAsync($"{address["url"]}lab?token={address["token"]}");
        await Tab.WaitForFunctionAsync("window.jupyterapp?.restored.then(() => true)");
    }

    /// <summary>Brings a notebook of the desk to the front.</summary>
    public Task OpenAsync(string name) => Tab.EvaluateAsync(
        """
        async path => {
          const panel = await jupyterapp.commands.execute("docmanager:open", { path });
          await Promise.all([panel.context.ready, panel.revealed, panel.sessionContext.ready]);
          while (jupyterapp.shell.currentWidget !== panel) await new Promise(resolve => setTimeout(resolve, 50));
        }
        """,
        name);

    /// <summary>The position of the cell with this tag.</summary>
    public async Task<int> FindAsync(string tag)
    {
        int cell = await Tab.EvaluateAsync<int>($"tag => {Notebook}.widgets.findIndex(cell => cell.model.getMetadata('tags')?.includes(tag))", tag);
        Assert.True(cell >= 0, $"No cell is tagged {tag}.");
        return cell;
    }

    /// <summary>Replaces a cell's code, from the keyboard.</summary>
    public async Task TypeAsync(int cell, string code)
    {
        await ScrollToAsync(cell);
        await Tab.Locator(".jp-NotebookPanel:visible .jp-Cell.jp-mod-active .cm-line").First.ClickAsync();
        await Tab.Keyboard.PressAsync("ControlOrMeta+A");
        await Tab.Keyboard.InsertTextAsync(code);
        await Tab.WaitForFunctionAsync($"code => {Notebook}.widgets[{cell}].model.sharedModel.source === code", code);
    }

    public Task ScrollToAsync(int cell) =>
        Tab.EvaluateAsync($"async () => {{ {Notebook}.activeCellIndex = {cell}; await {Notebook}.scrollToItem({cell}); }}");

    /// <summary>Clears the outputs and chooses "Run All Cells", without waiting for the end.</summary>
    public async Task StartAllAsync()
    {
        await Tab.EvaluateAsync("jupyterapp.commands.execute('notebook:clear-all-cell-outputs')");
        await Tab.GetByRole(AriaRole.Menuitem, new() { Name = "Run", Exact = true }).ClickAsync();
        await Tab.Locator(".lm-Menu [data-command='runmenu:run-all']").ClickAsync();
    }

    /// <summary>Runs all cells, none of which may fail, and gives their outputs.</summary>
    public async Task<string[]> RunAllAsync()
    {
        await StartAllAsync();

        // The figures are then drawn off screen.
        await ScrollToAsync(0);
        await FinishAsync();
        string[] outputs = await OutputsAsync();
        Assert.All(outputs, output => Assert.False(output.Contains("Error: ", StringComparison.Ordinal), output));
        return outputs;
    }

    /// <summary>Waits until every cell has run.</summary>
    public Task FinishAsync() => Tab.WaitForFunctionAsync($"""
        {Notebook}.widgets.every(cell => cell.model.type !== "code" || (cell.model.executionCount && cell.model.executionState === "idle"))
        """);

    /// <summary>What each cell shows, on screen or not, as text. A table's row is a line, and an error begins with "Error:".</summary>
    public Task<string[]> OutputsAsync() => Tab.EvaluateAsync<string[]>($$"""
        () => {{Notebook}}.widgets.map(cell => (cell.model.outputs?.toJSON() ?? []).map(output => {
          if (output.output_type === "error") return `Error: ${output.evalue}\n${output.traceback.join("\n")}`;
          if (!output.data?.["text/html"]) return output.text ?? output.data["text/plain"];
          const page = new DOMParser().parseFromString(output.data["text/html"], "text/html");
          page.querySelectorAll("script, style").forEach(code => code.remove());
          page.querySelectorAll("td, th").forEach(field => field.append(" | "));
          page.querySelectorAll("p, tr").forEach(line => line.append("\n"));
          return page.body.textContent;
        }).join(""))
        """);

    public async ValueTask DisposeAsync()
    {
        if (Browser is not null)
        {
            await Browser.DisposeAsync();
        }

        server?.Dispose();
        home.Dispose();
        Desk.Dispose();
    }
}
