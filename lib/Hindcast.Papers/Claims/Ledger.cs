using System.Collections.Concurrent;
using Hindcast.Display;

namespace Hindcast.Papers;

/// <summary>Every result that one paper prints, beside what was computed. Shown in a notebook, it is the count of verdicts.</summary>
public sealed class Ledger : IExhibit
{
    private readonly Claim[] claims;
    private readonly LedgerPart[] parts;
    private readonly ConcurrentDictionary<string, Once<LedgerEntry[]>> entriesByExhibit = new();

    /// <param name="paper">Whose claims to load.</param>
    /// <param name="parts">Its exhibits. Several parts may share one, whose title is the first's.</param>
    /// <param name="departures">How this run differs from the paper's settings on the pinned data.</param>
    internal Ledger(Paper paper, IEnumerable<LedgerPart> parts, IEnumerable<string> departures) : this(paper, ClaimFile.Of(paper), parts, departures)
    {
    }

    internal Ledger(Paper paper, IEnumerable<Claim> claims, IEnumerable<LedgerPart> parts, IEnumerable<string> departures)
    {
        Paper = paper;
        Departures = [.. departures];
        this.claims = [.. claims];
        this.parts = [.. parts];
    }

    /// <summary>The paper.</summary>
    public Paper Paper { get; }

    /// <summary>How this run differs from the paper's settings on the pinned data.</summary>
    public IReadOnlyList<string> Departures { get; }

    /// <summary>Verdicts are given only at the paper's settings on the real data.</summary>
    public bool HasVerdicts => Departures.Count == 0;

    /// <summary>The claims, in the paper's order.</summary>
    public IReadOnlyList<LedgerEntry> Entries => field ??= AllEntries();

    /// <inheritdoc/>
    public string Title => $"Verdicts on {Paper.Citation}";

    /// <summary>Set for a user's own series, beside which the paper's numbers would mean nothing.</summary>
    internal bool HidesPrinted { get; init; }

    private IEnumerable<string> ExhibitNames => claims.Select(claim => claim.Exhibit).Distinct();

    /// <summary>The entry for one cell of an exhibit.</summary>
    public LedgerEntry this[string exhibit, string row, string column] =>
        Array.Find(EntriesOf(exhibit), entry => entry.Claim.Row == row && entry.Claim.Column == column)
        ?? throw new HindcastException($"{Paper.Key} prints nothing at {exhibit}, {row}, {column}.");

    internal LedgerEntry this[Claim claim] => this[claim.Exhibit, claim.Row, claim.Column];

    /// <summary>How many claims have a verdict.</summary>
    public int Count(Verdict verdict) => Entries.Count(entry => entry.Verdict == verdict);

    /// <summary>An exhibit in the paper's layout, with the described and given values under each printed row. Only it is computed.</summary>
    /// <param name="exhibit">Its name in the ledger, such as "Table 4".</param>
    public Table Exhibit(string exhibit) => Exhibit(exhibit, PartsOf(exhibit).FirstOrDefault()?.Subject ?? "");

    /// <summary>The same under a title of your own.</summary>
    /// <param name="exhibit">Its name in the ledger, such as "Table 4".</param>
    /// <param name="subject">The rest of the title.</param>
    public Table Exhibit(string exhibit, string subject)
    {
        Require.That(ExhibitNames.Contains(exhibit), $"{Paper.Key} has no exhibit named {exhibit}; it has {string.Join(", ", ExhibitNames)}.");
        var table = SideBySide.Table($"{exhibit}. {subject}".TrimEnd(), EntriesOf(exhibit), EvidenceOf(exhibit), HidesPrinted);
        return table with
        {
            Departures = Departures,
            Cautions = [.. PartsOf(exhibit).SelectMany(part => part.Cautions()).Distinct()],
            Folded = PartsOf(exhibit).Any(part => part.Folded),
        };
    }

    /// <summary>The whole ledger, a claim a row, with each difference, cause and note.</summary>
    public Table ToTable() => LedgerTables.Whole(this);

    /// <summary>The paper's claims file with today's verdicts recorded in it.</summary>
    internal string ToClaimsCsv() => ClaimFile.Write(Entries.Select(entry => entry.Claim with { Recorded = entry.Verdict }));

    /// <inheritdoc/>
    public string ToHtml() => LedgerTables.Counts(this).ToHtml();

    /// <inheritdoc/>
    public override string ToString()
    {
        var counts = Enum.GetValues<Verdict>().Select(verdict => Invariant($"{Count(verdict)} {verdict.Word()}"));
        return Invariant($"{claims.Length} printed results") + (HasVerdicts ? $": {string.Join(", ", counts)}" : ", no verdicts");
    }

    private LedgerEntry[] AllEntries()
    {
        var byClaim = InParallel.Map(ExhibitNames, EntriesOf).SelectMany(entries => entries).ToDictionary(entry => entry.Claim);
        return [.. claims.Select(claim => byClaim[claim])];
    }

    private LedgerEntry[] EntriesOf(string exhibit) => entriesByExhibit.GetOrAdd(exhibit, _ => new(() => Judge(exhibit))).Value;

    private LedgerEntry[] Judge(string exhibit)
    {
        var found = EvidenceOf(exhibit).ToDictionary(item => (item.Row, item.Column));
        var printed = claims.Where(claim => claim.Exhibit == exhibit);
        return [.. printed.Select(claim => new LedgerEntry(claim, found.GetValueOrDefault((claim.Row, claim.Column)), HasVerdicts))];
    }

    private IEnumerable<LedgerPart> PartsOf(string exhibit) => parts.Where(part => part.Exhibit == exhibit);

    private Evidence[] EvidenceOf(string exhibit) => [.. PartsOf(exhibit).SelectMany(part => part.Evidence)];
}
