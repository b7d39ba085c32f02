using Hindcast.Display;

namespace Hindcast.Papers;

/// <summary>Lays out ledger entries as tables.</summary>
internal static class SideBySide
{
    public static Table Counts(Ledger ledger) => ledger.HasVerdicts
        ? Display.Table.Of(
            ledger.Title,
            Enum.GetValues<Verdict>(),
            ("Verdict", verdict => new Cell($"{verdict.Symbol()} {verdict.Word()}") { Tone = ToneOf(verdict) }),
            ("Results", verdict => ledger.Count(verdict)),
            ("Meaning", Meaning)) with
        { Caption = "In the tables below the sign stands beside the printed value, and = marks a computed value that is exact to the printed digits." }
        : new(ledger.Title, [""], [["None. Verdicts are given only at the paper's settings on the real data. The tables still show each printed value beside the new one."]]);

    public static Table Table(string title, LedgerEntry[] entries, Evidence[] evidence)
    {
        string[] rows = [.. entries.Select(entry => entry.Claim.Row).Union(evidence.Select(item => item.Row))];
        string[] columns = [.. entries.Select(entry => entry.Claim.Column).Union(evidence.Select(item => item.Column))];
        var printed = entries.ToDictionary(entry => (entry.Claim.Row, entry.Claim.Column));
        var computed = evidence.ToDictionary(item => (item.Row, item.Column));

        // A cell that the paper does not print takes its decimals from one that it does.
        Claim? Like(Evidence? item) => entries.FirstOrDefault(entry => entry.Claim.Column == item?.Column)?.Claim;
        (string Name, Func<LedgerEntry?, Evidence?, Cell?> Cell)[] sources =
        [
            ("printed", (entry, _) => entry is null ? null : Printed(entry)),
            ("described", (entry, item) => Marked(item?.Described, entry?.Claim, Like(item))),
            ("given", (entry, item) => Marked(item?.Given, entry?.Claim, Like(item))),
        ];
        Cell? At(string row, string column, int source) =>
            sources[source].Cell(printed.GetValueOrDefault((row, column)), computed.GetValueOrDefault((row, column)));

        // A list of unlike results, such as those stated in a text, reads better with the three values across.
        var listed = rows.SelectMany(row => columns.Select(column => (Row: row, Column: column))).Where(key => printed.ContainsKey(key) || computed.ContainsKey(key)).ToArray();
        if (columns.Length == 1 || columns.Any(column => column.Length > 22) || 2 * listed.Length <= rows.Length * columns.Length)
        {
            int[] used = [.. Enumerable.Range(0, sources.Length).Where(source => listed.Any(key => At(key.Row, key.Column, source) is not null))];
            return new(title, ["", "", .. used.Select(source => sources[source].Name)],
                listed.Select(key => (object?[])[key.Row, key.Column, .. used.Select(source => At(key.Row, key.Column, source))]))
            { Notes = Notes(entries) };
        }

        var lines =
            from row in rows
            from source in Enumerable.Range(0, sources.Length)
            let cells = columns.Select(column => At(row, column, source)).ToArray()
            where cells.Any(cell => cell is not null)
            select (object?[])[row, new Cell(sources[source].Name) { Tone = Tone.Muted }, .. cells];
        return new(title, ["", "", .. columns], lines) { Notes = Notes(entries) };
    }

    /// <summary>A computed value with enough decimals to judge it against the claim.</summary>
    public static Cell? Value(Computed? value, Claim? claim) => value switch
    {
        null => null,
        { Number: { } number } => Cell.Number(number, claim?.Kind switch
        {
            null => double.IsInteger(number) ? 0 : 4,
            ClaimKind.Improvement => Math.Max(claim.Decimals, 1),
            ClaimKind.Cluster => 3,
            _ when claim.Tolerance == 0 && !double.IsInteger(number) => Math.Max(claim.Decimals, 2),
            _ => claim.Decimals,
        }),
        _ => new(value.Text),
    };

    private static Cell? Marked(Computed? value, Claim? claim, Claim? like) =>
        Value(value, claim ?? like) is var cell && cell is not null && claim?.IsExactly(value) == true ? cell with { Text = $"= {cell.Text}", Value = cell.Value ?? cell.Text } : cell;

    private static Cell Printed(LedgerEntry entry) => new($"{entry.Verdict?.Symbol()} {entry.Claim.Printed}".TrimStart())
    {
        Value = (object?)entry.Claim.Number ?? entry.Claim.Printed,
        Tone = ToneOf(entry.Verdict),
    };

    private static string[] Notes(LedgerEntry[] entries) =>
        [.. entries.Where(entry => entry.Note.Length > 0).GroupBy(entry => entry.Note, entry => entry.Claim).Select(note => $"{Places([.. note])}: {note.Key}")];

    private static string Places(Claim[] claims) => string.Join("; ", claims
        .GroupBy(claim => claim.Row, claim => claim.Column)
        .GroupBy(row => string.Join(", ", row), row => row.Key)
        .Select(rows => $"{string.Join(", ", rows)} ({rows.Key})"));

    private static Tone ToneOf(Verdict? verdict) => verdict switch
    {
        Verdict.Matches => Tone.Good,
        Verdict.MatchesGiven => Tone.Fair,
        Verdict.Differs => Tone.Bad,
        _ => Tone.Plain,
    };

    private static string Meaning(Verdict verdict) => verdict switch
    {
        Verdict.Matches => "The described value agrees: the method as the text states it, from prices alone.",
        Verdict.MatchesGiven => "Only the given value agrees: the same step, from the paper's printed inputs.",
        Verdict.Differs => "Neither agrees. The note gives the cause, or what was tried.",
        _ => "No computation could confirm it. The note says why.",
    };
}
