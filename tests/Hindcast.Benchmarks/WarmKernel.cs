using System.Globalization;
using System.Text.Json.Nodes;

namespace Hindcast.Benchmarks;

/// <summary>A researcher who has run notebook 01 changes its clustering, and runs the cells from there down to Table 4 again.</summary>
internal static class WarmKernel
{
    private const string Change = "IClustering clustering = new OptimalKMeans();";

    public static Row TableFour(string launcher)
    {
        var notebook = JsonNode.Parse(File.ReadAllText(Checkout.PathOf("notebooks", "01-nikkei-bayesian-network.ipynb")));
        string[] code = [.. notebook["cells"].AsArray().Where(cell => (string)cell["cell_type"] == "code").Select(Source)];
        int clustering = Array.FindIndex(code, source => source.StartsWith("IClustering clustering", StringComparison.Ordinal));
        int table = Array.FindIndex(code, source => source.Contains("\"Table 4\"", StringComparison.Ordinal));
        string[] again = [Change, .. code[(clustering + 1)..(table + 1)]];
        notebook["cells"] = new JsonArray([.. code.Concat(again).Select(Cell)]);

        var folder = Directory.CreateTempSubdirectory("hindcast-benchmark");
        try
        {
            string path = Path.Combine(folder.FullName, "warm.ipynb");
            string report = Path.Combine(folder.FullName, "out");
            File.WriteAllText(path, notebook.ToJsonString());
            new Subprocess(launcher, "run", path, "--out", report).Run();

            double seconds = File.ReadLines(Path.Combine(report, "timings.csv")).TakeLast(again.Length)
                .Sum(line => double.Parse(line.Split(',')[2], CultureInfo.InvariantCulture));
            string shown = JsonNode.Parse(File.ReadAllText(Path.Combine(report, "warm.ipynb")))["cells"].AsArray()[^1]["outputs"].ToJsonString();
            return new(
                [$"Table 4 after a change of clustering: {again.Length} cells in a warm kernel", Timing.Show(seconds), "1 s"],
                MeetsTarget: seconds <= 1,
                IsCorrect: shown.Contains($"BN2 ({new Clustering.OptimalKMeans().Name})", StringComparison.Ordinal));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static string Source(JsonNode cell) => string.Concat(cell["source"].AsArray().GetValues<string>());

    private static JsonNode Cell(string source, int position) => new JsonObject
    {
        ["cell_type"] = "code",
        ["id"] = $"cell-{position}",
        ["metadata"] = new JsonObject(),
        ["execution_count"] = null,
        ["outputs"] = new JsonArray(),
        ["source"] = source,
    };
}
