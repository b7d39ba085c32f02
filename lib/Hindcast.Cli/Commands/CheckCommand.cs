using System.CommandLine;
using Hindcast.Data;
using Hindcast.Papers;

namespace Hindcast.Cli.Commands;

/// <summary><c>hindcast check</c>: the ledger, without a kernel.</summary>
internal static class CheckCommand
{
    private static readonly Argument<string[]> Keys = new("PAPER")
    {
        Description = $"Any of {string.Join(", ", Studies.Papers.Select(paper => paper.Key))} (default: all, as counts only).",
    };

    private static readonly Option<DirectoryInfo> RecordIn = new Option<DirectoryInfo>("--record")
    {
        Description = "Write today's verdicts to the claims files in a folder, such as data/claims.",
        HelpName = "DIR",
    }.AcceptExistingOnly();

    public static Command Create()
    {
        var command = new Command("check", "Compute every printed result again, and compare its verdict with the recorded one.")
        {
            Keys, SharedOptions.Json, SharedOptions.Data, SharedOptions.Offline, RecordIn,
        };
        command.SetAction(Run);
        return command;
    }

    /// <summary>Says how the verdicts differ from the recorded ones, and gives the exit code.</summary>
    internal static int Compare(IReadOnlyList<Ledger> ledgers, TextWriter messages)
    {
        string[] faults = [.. ledgers.SelectMany(ledger => Changes(ledger).Concat(Gaps(ledger)))];
        messages.WriteLine(faults.Length == 0 ? "Every verdict is the recorded one." : string.Join(Environment.NewLine, faults));
        return faults.Length == 0 ? ExitCode.Success : ExitCode.Failure;
    }

    private static int Run(ParseResult parsed)
    {
        Paper[] named = [.. parsed.GetValue(Keys)?.Select(Studies.Find) ?? []];
        var data = DataCommand.Open(parsed);
        Console.Error.WriteLine("Computing the ledger…");
        var ledgers = Compute(data, named.Length > 0 ? [.. Studies.Papers.Intersect(named)] : Studies.Papers);

        bool asJson = parsed.GetValue(SharedOptions.Json);
        Console.WriteLine(asJson ? CheckOutput.Json(ledgers) : CheckOutput.Text(ledgers, eachClaim: named.Length > 0));
        int exitCode = parsed.GetValue(RecordIn) is { } folder ? Record(ledgers, folder) : Compare(ledgers, Console.Error);
        foreach (string advice in AboutSeries(data))
        {
            Console.Error.WriteLine(advice);
        }

        return exitCode;
    }

    // A study that cannot run, for want of the solver or of its years in another source, does not take the others with it.
    private static IReadOnlyList<Ledger> Compute(MarketData data, IReadOnlyList<Paper> papers)
    {
        try
        {
            return Studies.Ledgers(data, papers);
        }
        catch (HindcastException failure)
            when (failure is SolverMissingException || data.Loaded.Any(series => series.Origin is Origin.UsersOwn or Origin.StandBy))
        {
            return papers is [var only] ? [NotRun(only, failure.Message)] : [.. papers.SelectMany(paper => Compute(data, [paper]))];
        }
    }

    private static Ledger NotRun(Paper paper, string cause)
    {
        var evidence = ClaimFile.Of(paper).Select(claim => new Evidence(claim.Exhibit, claim.Row, claim.Column) { NotRun = cause });
        var parts = evidence.GroupBy(item => item.Exhibit).Select(exhibit => new LedgerPart(exhibit.Key, "", () => exhibit));
        return new(paper, parts, departures: []);
    }

    private static IEnumerable<string> Changes(Ledger ledger) =>
        from entry in ledger.Entries
        where entry.Verdict is not null && entry.Verdict != entry.Claim.Recorded
        let recorded = entry.Claim.Recorded?.Word() ?? "nothing"
        select $"{ledger.Paper.Key}, {CheckOutput.Place(entry)}: recorded {recorded}, now {entry.Verdict?.Word()}.";

    // One line for each cause, however many results it takes.
    private static IEnumerable<string> Gaps(Ledger ledger)
    {
        if (!ledger.HasVerdicts)
        {
            return [$"{ledger.Paper.Key}: {CheckOutput.WhyNoVerdict(ledger)}"];
        }

        return from entry in ledger.Entries
               where entry.Verdict is null
               group entry by entry.Note into alike
               let others = alike.Count() > 1 ? Invariant($" and {alike.Count() - 1} more") : ""
               select $"{ledger.Paper.Key}, {CheckOutput.Place(alike.First())}{others}: not run. {alike.Key}";
    }

    private static IEnumerable<string> AboutSeries(MarketData data)
    {
        string others = string.Join(", ", data.Loaded.Where(series => series.Origin is Origin.Simulated or Origin.UsersOwn).Select(series => series.Key));
        if (others.Length > 0)
        {
            yield return $"Verdicts are given only on the pinned series, and these are simulated or your own: {others}. "
                + MarketData.HowToGetRealSeries;
        }

        foreach (var series in data.Loaded.Where(series => series.Origin == Origin.StandBy))
        {
            yield return $"{series.Key}: {string.Join(' ', series.Warnings)}";
        }
    }

    // A file is never left with fewer verdicts than it had.
    private static int Record(IReadOnlyList<Ledger> ledgers, DirectoryInfo folder)
    {
        int exitCode = ExitCode.Success;
        foreach (var ledger in ledgers)
        {
            string path = Path.Combine(folder.FullName, $"{ledger.Paper.Key}.csv");
            string[] gaps = [.. Gaps(ledger)];
            if (gaps.Length > 0)
            {
                Console.Error.WriteLine(string.Join(Environment.NewLine, [.. gaps, $"{path} was left as it was."]));
                exitCode = ExitCode.Failure;
                continue;
            }

            Files.Write(path, ledger.ToClaimsCsv());
            Console.Error.WriteLine($"Recorded {path}.");
        }

        return exitCode;
    }
}
