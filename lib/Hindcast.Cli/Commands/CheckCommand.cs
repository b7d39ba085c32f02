using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Nodes;
using Hindcast.Data;
using Hindcast.Papers;

namespace Hindcast.Cli.Commands;

/// <summary><c>hindcast check</c>: the ledger, without a kernel.</summary>
internal static class CheckCommand
{
    public static Command Create()
    {
        var keys = new Argument<string[]>("PAPER") { Description = $"Any of {string.Join(", ", Studies.Papers.Select(paper => paper.Key))} (default: all, as counts only)." };
        var record = new Option<DirectoryInfo>("--record") { Description = "Write today's verdicts to the claims files in a folder, such as data/claims.", HelpName = "DIR" };
        var command = new Command("check", "Compute every printed result again, and compare its verdict with the recorded one.")
        {
            keys, SharedOptions.Json, SharedOptions.Data, SharedOptions.Offline, record.AcceptExistingOnly(),
        };
        command.SetAction(parsed =>
        {
            Paper[] named = [.. parsed.GetValue(keys)?.Select(Studies.Find) ?? []];
            var data = DataCommand.Open(parsed);
            Console.Error.WriteLine("Computing the ledger…");
            IReadOnlyList<Ledger> ledgers;
            try
            {
                ledgers = Studies.Ledgers(data, named.Length > 0 ? named : Studies.Papers);
            }
            catch (HindcastException) when (data.Loaded.Any(series => series.Origin == Origin.UsersOwn))
            {
                // A study would advise other dates, which this command cannot take.
                return NoVerdicts(data);
            }

            Console.WriteLine(parsed.GetValue(SharedOptions.Json) ? Json(ledgers) : Text(ledgers, eachClaim: named.Length > 0));
            return ledgers.Any(ledger => !ledger.HasVerdicts) ? NoVerdicts(data)
                : parsed.GetValue(record) is { } folder ? Record(ledgers, folder)
                : Compare(ledgers, Console.Error);
        });
        return command;
    }

    internal static int Compare(IReadOnlyList<Ledger> ledgers, TextWriter messages)
    {
        string[] changes =
        [
            .. from ledger in ledgers
               from entry in ledger.Entries
               where entry.Verdict is null || entry.Verdict != entry.Claim.Recorded
               select $"{ledger.Paper.Key}, {Place(entry)}: recorded {entry.Claim.Recorded?.Word() ?? "nothing"}, now {entry.Verdict?.Word() ?? "not computed"}.",
        ];
        messages.WriteLine(changes.Length == 0 ? "Every verdict is the recorded one." : string.Join(Environment.NewLine, changes));
        return changes.Length == 0 ? ExitCode.Success : ExitCode.Failure;
    }

    private static int NoVerdicts(MarketData data)
    {
        string others = string.Join(", ", data.Loaded.Where(series => series.Origin != Origin.Pinned).Select(series => series.Key));
        Console.Error.WriteLine($"Verdicts are given only on the pinned series, and these are simulated or your own: {others}. {MarketData.HowToGetRealSeries}");
        return ExitCode.Failure;
    }

    private static int Record(IReadOnlyList<Ledger> ledgers, DirectoryInfo folder)
    {
        foreach (var ledger in ledgers)
        {
            string path = Path.Combine(folder.FullName, $"{ledger.Paper.Key}.csv");
            try
            {
                File.WriteAllText(path, ledger.ToClaimsCsv());
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                throw new HindcastException($"Cannot write {path}: {error.Message}", error);
            }

            Console.Error.WriteLine($"Recorded {path}.");
        }

        return ledgers.Any(ledger => ledger.Entries.Any(entry => entry.Verdict is null)) ? Compare(ledgers, Console.Error) : ExitCode.Success;
    }

    private static string Text(IReadOnlyList<Ledger> ledgers, bool eachClaim) => string.Join(Environment.NewLine, ledgers.SelectMany(ledger =>
        ledger.Entries.Where(_ => eachClaim).Select(Line).Append($"{ledger.Paper.Key}: {ledger}")));

    private static string Line(LedgerEntry entry)
    {
        static string Show(string name, Computed? value) => value is null ? "" : Invariant($", {name} {(object?)value.Number ?? value.Text:G6}");
        return $"{entry.Verdict?.Word(),-14}{Place(entry)}: printed {entry.Claim.Printed}{Show("described", entry.Described)}{Show("given", entry.Given)}"
            + Show("cause", entry.Cause?.Word())
            + Show("explained", entry.Explained);
    }

    private static string Place(LedgerEntry entry) => $"{entry.Claim.Exhibit}, {entry.Claim.Row}, {entry.Claim.Column}";

    private static string Json(IReadOnlyList<Ledger> ledgers)
    {
        static JsonValue? Value(Computed? value) => value?.Number is { } number ? JsonValue.Create(number) : JsonValue.Create(value?.Text);
        var rows = ledgers.SelectMany(ledger => ledger.Entries.Select(entry => new JsonObject
        {
            ["paper"] = ledger.Paper.Key,
            ["exhibit"] = entry.Claim.Exhibit,
            ["row"] = entry.Claim.Row,
            ["column"] = entry.Claim.Column,
            ["printed"] = entry.Claim.Printed,
            ["described"] = Value(entry.Described),
            ["given"] = Value(entry.Given),
            ["difference"] = entry.Difference,
            ["exact"] = entry.IsExact,
            ["verdict"] = entry.Verdict?.Word(),
            ["note"] = entry.Note.Length > 0 ? entry.Note : null,
            ["cause"] = entry.Cause?.Word(),
            ["explained"] = Value(entry.Explained),
        }));
        return new JsonArray([.. rows]).ToJsonString(new JsonSerializerOptions { WriteIndented = true });
    }
}
