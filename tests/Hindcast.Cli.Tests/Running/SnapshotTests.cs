using Hindcast.Cli.Notebooks;
using Hindcast.Cli.Tests.Support;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace Hindcast.Cli.Tests.Running;

public sealed class SnapshotTests : IDisposable
{
    private const string Setup = "#load \"setup.csx\"\nusing Hindcast.Display;";

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [BrowserFact]
    public async Task A_snapshot_holds_pictures_instead_of_numbers_and_is_the_same_each_time()
    {
        string path = desk.WriteNotebook("a.ipynb", Setup, """
            Console.Error.Write(Environment.CurrentDirectory);
            new Figure("Growth", "x", "y").Line("a", [1, 2], [5 * 1111.25, 6 * 1111.25]) with { Caption = "Upwards." }
            """);
        desk.WriteNotebook("failing.ipynb", "undefinedName");
        string failing = desk.Read("failing.ipynb");

        (await Launched.RunAsync(desk.Folder, Launched.Hindcast("run", "a.ipynb", "--snapshot"))).Expect(0);
        string first = desk.Read("a.ipynb");
        var second = (await Launched.RunAsync(desk.Folder, Launched.Hindcast("run", "a.ipynb", "failing.ipynb", "--snapshot"))).Expect(1);

        Assert.Matches(@"failing, cell 1 \(In \[1\]\): .*CS0103", second.Error);
        Assert.NotNull(Baseline.Of(Notebook.Read(path)));
        Assert.Equal(first, desk.Read("a.ipynb"));
        Assert.Equal(failing, desk.Read("failing.ipynb"));
        Assert.Contains("5556.25", desk.Read("out/a.ipynb"));
        Assert.DoesNotMatch("5556.25|Plotly|<script|hindcast desk", first);
        var outputs = Notebook.Read(path).Cells[1].Outputs;
        Assert.Equal(3, outputs.Count);
        Assert.Contains("Growth", outputs[0][Output.Html]);
        Assert.Equal("Growth", (string)outputs[1].Json["metadata"][Output.Png]["alt"]);
        Assert.Contains("Upwards.", outputs[2][Output.Html]);
        using var picture = Image.Load<Rgb24>(Convert.FromBase64String(outputs[1][Output.Png]));
        Assert.Contains(Enumerable.Range(0, picture.Height), y => picture[picture.Width / 2, y] is { R: < 60, B: > 150 });
    }

    [BrowserFact]
    public async Task Simulated_results_never_replace_stored_ones()
    {
        string before = File.ReadAllText(desk.WriteNotebook("a.ipynb", Setup, "Hindcast.Data.MarketData.Open().Load(\"set\")"));
        var result = await Launched.RunAsync(desk.Folder, Launched.Hindcast("run", "a.ipynb", "--snapshot"), ("HINDCAST_SIMULATE", "1"));
        Assert.Contains("No snapshot was stored", result.Expect(2).Error);
        Assert.Equal(before, desk.Read("a.ipynb"));
    }
}
