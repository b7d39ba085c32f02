using Hindcast.Data;

namespace Hindcast.Papers.Tests;

public class RecordedVerdictTests
{
    public static TheoryData<string> Keys => [.. Studies.Papers.Select(paper => paper.Key)];

    private static Lazy<IReadOnlyList<Ledger>> Real { get; } = new(() => Studies.Ledgers(RealData.Market, Studies.Papers));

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

    private static Ledger LedgerOf(string key) => Real.Value.Single(ledger => ledger.Paper.Key == key);
}
