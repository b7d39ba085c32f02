using Hindcast.Display;

namespace Hindcast.Papers;

/// <summary>Every result that one paper prints, beside what was computed. Shown in a notebook, it is the count of verdicts.</summary>
public sealed class Ledger : IExhibit
{
    private readonly Evidence[] evidence;

    /// <param name="paper">Whose claims to load.</param>
    /// <param name="evidence">What the study computed.</param>
    /// <param name="judged">True only at the paper's settings on the pinned data.</param>
    internal Ledger(Paper paper, IEnumerable<Evidence> evidence, bool judged) : this(paper, ClaimFile.Of(paper), evidence, judged)
    {
    }

    internal Ledger(Paper paper, IEnumerable<Claim> claims, IEnumerable<Evidence> evidence, bool judged)
    {
        (Paper, HasVerdicts, this.evidence) = (paper, judged, [.. evidence]);
        var found = this.evidence.ToDictionary(item => (item.Exhibit, item.Row, item.Column));
        Entries = [.. claims.Select(claim => new LedgerEntry(claim, found.GetValueOrDefault((claim.Exhibit, claim.Row, claim.Column)), judged))];
    }

    /// <summary>The paper.</summary>
    public Paper Paper { get; }

    /// <summary>Verdicts are given only at the paper's settings on the real data.</summary>
    public bool HasVerdicts { get; }

    /// <summary>The claims, in the paper's order.</summary>
    public IReadOnlyList<LedgerEntry> Entries { get; }

    /// <inheritdoc/>
    public string Title => $"Verdicts on {Paper.Citation}";

    /// <summary>The entry for one cell of an exhibit.</summary>
    public LedgerEntry this[string exhibit, string row, string column] =>
        Entries.FirstOrDefault(entry => (entry.Claim.Exhibit, entry.Claim.Row, entry.Claim.Column) == (exhibit, row, column))
        ?? throw new HindcastException($"{Paper.Key} prints nothing at {exhibit}, {row}, {column}.");

    /// <summary>How many claims have a verdict.</summary>
    public int Count(Verdict verdict) => Entries.Count(entry => entry.Verdict == verdict);

    /// <summary>An exhibit in the paper's layout, with the described and given values under each printed row.</summary>
    /// <param name="exhibit">Its name in the ledger, such as "Table 4".</param>
    /// <param name="subject">The rest of the title.</param>
    public Table Exhibit(string exhibit, string subject)
    {
        LedgerEntry[] entries = [.. Entries.Where(entry => entry.Claim.Exhibit == exhibit)];
        Require.That(entries.Length > 0, $"{Paper.Key} has no exhibit named {exhibit}; it has {string.Join(", ", Entries.Select(entry => entry.Claim.Exhibit).Distinct())}.");
        return SideBySide.Table($"{exhibit}. {subject}", entries, [.. evidence.Where(item => item.Exhibit == exhibit)]);
    }

    /// <summary>The whole ledger, a claim a row, with each difference and note.</summary>
    public Table ToTable() => Table.Of(
        $"Ledger of {Paper.Key}",
        Entries,
        ("paper", _ => Paper.Key),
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
        ("note", entry => entry.Note));

    /// <summary>The paper's claims file with today's verdicts recorded in it.</summary>
    internal string ToClaimsCsv() => ClaimFile.Write(Entries.Select(entry => entry.Claim with { Recorded = entry.Verdict }));

    /// <inheritdoc/>
    public string ToHtml() => SideBySide.Counts(this).ToHtml();

    /// <inheritdoc/>
    public override string ToString() => HasVerdicts
        ? Invariant($"{Entries.Count} printed results: {string.Join(", ", Enum.GetValues<Verdict>().Select(verdict => Invariant($"{Count(verdict)} {verdict.Word()}")))}")
        : Invariant($"{Entries.Count} printed results, no verdicts");
}
