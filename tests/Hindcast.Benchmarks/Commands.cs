using System.Globalization;
using System.Text.Json.Nodes;
using Hindcast.Data;
using MathNet.Numerics.Statistics;

namespace Hindcast.Benchmarks;

/// <summary>What a user waits for, measured from outside through the launcher.</summary>
internal static class Commands
{
    public static Section Section { get; } = new("commands", "Commands", ["what", "measured", "target"],
        [new("launcher", Launcher), new("check", Check), new("conclusions", Conclusions), new("run", Run), new("backtest", Backtest),
            new("clustering", () => WarmKernel.TableFour(Built))]);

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
            // Each notebook has a process of its own.
            string report = Path.Combine(folder.FullName, "out");
            var (_, seconds, megabytes) = WithPeakMemory(folder, "run", "--out", report);

            var notebooks = CellTimes(report);
            yield return Within($"`./hindcast run`, {notebooks.Count} notebooks", seconds, 75);
            yield return WithinAGigabyte("Peak memory of its largest process", megabytes);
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

    private static IEnumerable<Row> Backtest()
    {
        var folder = Directory.CreateTempSubdirectory("hindcast-benchmark");
        try
        {
            string markets = WriteMarkets(folder.CreateSubdirectory("markets"));
            string[] options = ["--from", "2009-01-01", "--refit", "250"];
            var one = new Subprocess(Built, ["backtest", Path.Combine(markets, "sp500.csv"), .. options]);
            double median = Enumerable.Range(0, 3).Select(_ => one.Run().Seconds).Median();
            yield return Within($"`./hindcast backtest sp500.csv {string.Join(' ', options)}`", median, 2.5);

            var (table, seconds, megabytes) = WithPeakMemory(folder, ["backtest", markets, .. options]);
            bool pooledAll = table.Contains($"{MarketData.Markets.Count} files pooled", StringComparison.Ordinal);
            yield return Within($"The same on the {MarketData.Markets.Count} markets", seconds, 75) with { IsCorrect = pooledAll };
            yield return WithinAGigabyte("Its peak memory", megabytes);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static string WriteMarkets(DirectoryInfo folder)
    {
        var data = MarketData.Open();
        foreach (string key in MarketData.Markets)
        {
            var prices = data.Load(key) is { Origin: Origin.Pinned } series
                ? series.Prices
                : throw new HindcastException($"Backtests are timed on the real series, and {key} is not one. Run `hindcast data --all`.");
            var rows = prices.Dates.Zip(prices.Values, (date, price) => $"{date:O},{price:R}");
            File.WriteAllLines(Path.Combine(folder.FullName, $"{key}.csv"), rows.Prepend("Date,Close"));
        }

        return folder.FullName;
    }

    // GNU time gives the peak of the largest process in the tree.
    private static (string Output, double Seconds, double Megabytes) WithPeakMemory(DirectoryInfo scratch, params string[] arguments)
    {
        string peak = Path.Combine(scratch.FullName, "peak");
        var (output, seconds) = new Subprocess("time", ["--format=%M", $"--output={peak}", Built, .. arguments]).Run();
        return (output, seconds, double.Parse(File.ReadAllText(peak), CultureInfo.InvariantCulture) * 1024 / 1e6);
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

    private static Row Within(string what, double seconds, double target) => new([what, Timing.Show(seconds), $"{target} s"], seconds <= target);

    private static Row WithinAGigabyte(string what, double megabytes) => new([what, $"{megabytes:F0} MB", "1 GB"], megabytes < 1000);
}
