using Hindcast.Data;

namespace Hindcast.Papers.Tests;

public class RecordedVerdictTests
{
    public static TheoryData<string> Keys => [.. Studies.Papers.Select(paper => paper.Key)];

    [RealDataTheory]
    [MemberData(nameof(Keys))]
    public void Every_claim_has_its_recorded_verdict(string key) => Assert.All(LedgerOf(key).Entries, entry =>
    {
        Assert.NotNull(entry.Verdict);
        Assert.Equal(entry.Claim, entry.Claim with { Recorded = entry.Verdict });
    });

    [RealDataTheory]
    [MemberData(nameof(Keys))]
    public void Every_claim_that_does_not_match_says_why(string key) => Assert.DoesNotContain(
        LedgerOf(key).Entries, entry => entry.Verdict is Verdict.Differs or Verdict.NotCheckable && entry.Note.Length == 0);

    // The rule of docs/ledger.md, written out again so that the ledger's own code does not judge itself.
    [RealDataTheory]
    [MemberData(nameof(Keys))]
    public void Every_cause_is_shown_by_a_value_a_distribution_or_a_bound(string key) => Assert.All(LedgerOf(key).Entries, entry =>
    {
        Assert.Equal(entry.Verdict is Verdict.Differs or Verdict.MatchesGiven, entry.Cause is not null);
        double? printed = entry.Claim.Number;
        double tolerance = entry.Tolerance + 1e-9;
        bool isShown = entry switch
        {
            { Cause: null } => entry.Explained is null,
            { Cause: Cause.Unknown } => entry.Explained is null && entry.Note.Length > "Cause unknown. ".Length,
            { Explained: { Number: { } value } } when printed is not null => Math.Abs(value - printed.Value) <= tolerance,
            { Explained: { } text } => text.Text == entry.Claim.Printed,
            { Shown.Spread: var (lower, upper) } => lower <= printed && printed <= upper,
            { Shown.Reach: [_, ..] reach } => reach.All(range => printed < range.Lower - tolerance || printed > range.Upper + tolerance),
            _ => false,
        };
        Assert.True(isShown, $"{entry.Claim}: {entry.Cause}, {entry.Explained}. {entry.Note}");
    });

    [RealDataFact("nikkei-2011", "gold", "baht")]
    public void The_manual_gives_the_count_of_each_cause() => Assert.All(Enum.GetValues<Cause>(), cause =>
    {
        int[] counts = [.. RealStudies.Ledgers.Select(ledger => ledger.Entries.Count(entry => entry.Cause == cause))];
        Prose.OfPage("docs", "results.md").Says($"| `{cause.Word()}` | {string.Join(" | ", counts)} | {counts.Sum()} |");
    });

    [Theory]
    [MemberData(nameof(Keys))]
    public void The_manual_gives_the_recorded_counts(string key)
    {
        var claims = ClaimFile.Of(Studies.Find(key));
        string counts = string.Join(" | ", Enum.GetValues<Verdict>().Select(verdict => claims.Count(claim => claim.Recorded == verdict)));
        Prose.OfPage("docs", "results.md").Says($"| `{key}` | {claims.Count} | {counts} |");
    }

    [Fact]
    public void The_simulated_market_earns_no_verdict()
    {
        var entries = Studies.Ledgers(MarketData.Simulated(), Studies.Papers).SelectMany(ledger => ledger.Entries).ToArray();
        Assert.Contains(entries, entry => entry.Described is not null);
        Assert.All(entries, entry => Assert.Null(entry.Verdict));
    }

    private static Ledger LedgerOf(string key) => RealStudies.Ledgers.Single(ledger => ledger.Paper.Key == key);
}
