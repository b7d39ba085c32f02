using System.Globalization;
using System.Text.Json.Nodes;
using MathNet.Numerics.Statistics;

namespace Hindcast.Benchmarks;

/// <summary>What a user waits for, measured from outside through the launcher.</summary>
internal static class Commands
{
    public static Section Section { get; } = new("commands", "Commands", ["what", "measured", "target"],
        [new("launcher", Launcher), new("check", Check), new("conclusions", Conclusions), new("run", Run)]);

    /// <summary>The launcher, once it has nothing left to build.</summary>
    private static string Built
    {
        get
        {
            string launcher = Checkout.PathOf("hindcast");
            new Subprocess(launcher, "--version").Run();
            return launcher;
        }
    }

    private static Row Launcher()
    {
        static double Seconds(Subprocess command) => Enumerable.Range(0, 5).Select(_ => command.Run().Seconds).Median();
        return Within("`./hindcast --version`: the launcher and the tool's start", Seconds(new(Built, "--version")), 1);
    }

    private static Row Conclusions() => Within("`./hindcast conclusions`", new Subprocess(Built, "conclusions").Run().Seconds, 60);

    private static IEnumerable<Row> Check()
    {
        var check = new Subprocess(Built, "check", "--json");
        var (ledger, seconds) = check.Run();
        yield return Within("`./hindcast check`", seconds, 12);

        (string Title, string Variable, string Value)[] machines =
            [("one core", "DOTNET_PROCESSOR_COUNT", "1"), ("no vector instructions", "DOTNET_EnableHWIntrinsic", "0")];
        foreach (var (title, variable, value) in machines)
        {
            var (other, otherSeconds) = (check with { Variables = [(variable, value)] }).Run();
            string[] usual = Verdicts(ledger), now = Verdicts(other);
            int same = usual.Zip(now).Count(pair => pair.First == pair.Second);
            yield return new(
                [$"`check` with {title}", $"{same} of {usual.Length} verdicts the same, in {Timing.Show(otherSeconds)}", "all the same"],
                MeetsTarget: true, IsCorrect: usual.SequenceEqual(now));
        }
    }

    private static IEnumerable<Row> Run()
    {
        var folder = Directory.CreateTempSubdirectory("hindcast-benchmark");
        try
        {
            // GNU time gives the peak of the largest process in the tree, and each notebook has its own.
            string peak = Path.Combine(folder.FullName, "peak"), report = Path.Combine(folder.FullName, "out");
            double seconds = new Subprocess("time", "--format=%M", $"--output={peak}", Built, "run", "--out", report).Run().Seconds;
            double megabytes = double.Parse(File.ReadAllText(peak), CultureInfo.InvariantCulture) * 1024 / 1e6;

            var notebooks = CellTimes(report);
            yield return Within($"`./hindcast run`, {notebooks.Count} notebooks", seconds, 75);
            yield return new(["Peak memory of its largest process", $"{megabytes:F0} MB", "1 GB"], megabytes < 1000);
            foreach (string notebook in notebooks.Select(cells => cells.Key))
            {
                double alone = new Subprocess(Built, "run", notebook[..2], "--out", report).Run().Seconds;
                yield return notebook[..2] == "07"
                    ? Within("Notebook 07, run alone", alone, 30)
                    : Slowest($"Slowest cell of {notebook[..2]}, run alone", CellTimes(report)[notebook]);
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static ILookup<string, (string Cell, double Seconds)> CellTimes(string report) =>
        File.ReadLines(Path.Combine(report, "timings.csv")).Skip(1).Select(line => line.Split(','))
            .ToLookup(fields => fields[0], fields => (fields[1], double.Parse(fields[2], CultureInfo.InvariantCulture)));

    private static Row Slowest(string what, IEnumerable<(string Cell, double Seconds)> cells)
    {
        var (cell, seconds) = cells.MaxBy(timing => timing.Seconds);
        return Within($"{what}: In [{cell}]{(cell == "1" ? ", with the kernel's start" : "")}", seconds, 3);
    }

    private static string[] Verdicts(string ledger) => [.. JsonNode.Parse(ledger).AsArray().Select(claim => (string)claim["verdict"])];

    private static Row Within(string what, double seconds, int target) => new([what, Timing.Show(seconds), $"{target} s"], seconds <= target);
}
