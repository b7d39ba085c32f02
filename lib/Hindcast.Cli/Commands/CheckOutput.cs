using System.Text.Json;
using System.Text.Json.Nodes;
using Hindcast.Papers;

namespace Hindcast.Cli.Commands;

/// <summary>What <c>hindcast check</c> prints.</summary>
internal static class CheckOutput
{
    public static string Text(IReadOnlyList<Ledger> ledgers, bool eachClaim)
    {
        var lines = ledgers.SelectMany(ledger => ledger.Entries.Where(_ => eachClaim).Select(entry => Line(ledger, entry)).Concat(Counts(ledger)));
        return string.Join(Environment.NewLine, lines);
    }

    public static string Json(IReadOnlyList<Ledger> ledgers)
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
            ["note"] = !ledger.HasVerdicts ? WhyNoVerdict(ledger) : entry.Note.Length > 0 ? entry.Note : null,
            ["cause"] = entry.Cause?.Word(),
            ["explained"] = Value(entry.Explained),
        }));
        return new JsonArray([.. rows]).ToJsonString(new JsonSerializerOptions { WriteIndented = true });
    }

    public static string Place(LedgerEntry entry) => $"{entry.Claim.Exhibit}, {entry.Claim.Row}, {entry.Claim.Column}";

    public static string WhyNoVerdict(Ledger ledger) => $"No verdict, since {string.Join("; ", ledger.Departures)}.";

    private static IEnumerable<string> Counts(Ledger ledger)
    {
        int notRun = ledger.HasVerdicts ? ledger.Entries.Count(entry => entry.Verdict is null) : 0;
        yield return $"{ledger.Paper.Key}: {ledger}" + (notRun > 0 ? Invariant($", {notRun} not run") : "");

        var causes = ledger.Entries.Select(entry => entry.Cause).OfType<Cause>().CountBy(cause => cause);
        string[] counts = [.. causes.OrderByDescending(count => count.Value).Select(count => Invariant($"{count.Value} {count.Key.Word()}"))];
        if (counts.Length > 0)
        {
            yield return $"  causes: {string.Join(", ", counts)}";
        }
    }

    private static string Line(Ledger ledger, LedgerEntry entry)
    {
        static string Show(string name, Computed? value) => value is null ? "" : Invariant($", {name} {(object?)value.Number ?? value.Text:G6}");
        string verdict = entry.Verdict?.Word() ?? (ledger.HasVerdicts ? "not run" : "no verdict");
        return $"{verdict,-14}{Place(entry)}: printed {entry.Claim.Printed}"
            + Show("described", entry.Described)
            + Show("given", entry.Given)
            + Show("cause", entry.Cause?.Word())
            + Show("explained", entry.Explained);
    }
}
