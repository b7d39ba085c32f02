using Hindcast.Display;

namespace Hindcast.Papers;

/// <summary>The tables that cover a whole ledger.</summary>
internal static class LedgerTables
{
    public static Table Counts(Ledger ledger)
    {
        if (!ledger.HasVerdicts)
        {
            string[] none = ["None. Verdicts are given only at the paper's settings on the real data."];
            return new(ledger.Title, [""], [none]) { Departures = ledger.Departures };
        }

        var counts = Table.Of(
            ledger.Title,
            Enum.GetValues<Verdict>(),
            ("Verdict", verdict => new Cell($"{verdict.Symbol()} {verdict.Word()}") { Tone = SideBySide.ToneOf(verdict) }),
            ("Results", verdict => ledger.Count(verdict)),
            ("Meaning", Meaning),
            ("Causes", verdict => Causes(ledger, verdict)));
        return counts with
        {
            Caption = "In the paper's tables the sign stands beside the printed value, and = marks a computed value that is exact to the printed digits.",
        };
    }

    // The released columns keep their places.
    public static Table Whole(Ledger ledger) => Table.Of(
        $"Ledger of {ledger.Paper.Key}",
        ledger.Entries,
        ("paper", _ => ledger.Paper.Key),
        ("exhibit", entry => entry.Claim.Exhibit),
        ("row", entry => entry.Claim.Row),
        ("column", entry => entry.Claim.Column),
        ("kind", entry => ClaimFile.Word(entry.Claim.Kind)),
        ("printed", entry => entry.Claim.Printed),
        ("described", entry => SideBySide.Value(entry.Described, entry.Claim)),
        ("given", entry => SideBySide.Value(entry.Given, entry.Claim)),
        ("difference", entry => SideBySide.Value(entry.Difference, entry.Claim)),
        ("exact", entry => entry.IsExact),
        ("verdict", entry => entry.Verdict?.Word()),
        ("note", entry => entry.Note),
        ("cause", entry => entry.Cause?.Word()),
        ("explained", entry => SideBySide.Value(entry.Explained, entry.Claim)));

    private static IEnumerable<string> Causes(Ledger ledger, Verdict verdict) => ledger.Entries
        .Where(entry => entry.Verdict == verdict)
        .Select(entry => entry.Cause)
        .OfType<Cause>()
        .CountBy(cause => cause)
        .OrderByDescending(count => count.Value)
        .Select(count => Invariant($"{count.Value}\u00a0{count.Key.Word()}"));

    private static string Meaning(Verdict verdict) => verdict switch
    {
        Verdict.Matches => "The described value agrees: the method as the text states it, from prices alone.",
        Verdict.MatchesGiven => "Only the given value agrees: the same step, from the paper's printed inputs.",
        Verdict.Differs => "Neither agrees. The note gives the cause, or what was tried.",
        _ => "No computation could confirm it. The note says why.",
    };
}
