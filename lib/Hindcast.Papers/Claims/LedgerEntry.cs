namespace Hindcast.Papers;

/// <summary>A claim with what was computed for it, and the verdict.</summary>
public sealed class LedgerEntry
{
    internal LedgerEntry(Claim claim, Evidence? evidence, bool judged)
    {
        (Claim, Described, Given) = (claim, evidence?.Described, evidence?.Given);
        (Verdict, string? reason) = judged ? Judge(evidence) : (null, null);
        Note = string.Join(' ', new[] { reason, judged ? evidence?.Note : null }.OfType<string>());
    }

    /// <summary>What the paper prints.</summary>
    public Claim Claim { get; }

    /// <summary>By the method as the text states it, from prices alone.</summary>
    public Computed? Described { get; }

    /// <summary>By the same step, from the paper's printed inputs.</summary>
    public Computed? Given { get; }

    /// <summary>Null if the ledger gives no verdicts, or nothing could be computed.</summary>
    public Verdict? Verdict { get; }

    /// <summary>The cause of a difference, the reason that a claim cannot be checked, or a caveat; may be empty.</summary>
    public string Note { get; }

    /// <summary>Computed less printed, for the value that earned the match, or else for the nearer one.</summary>
    public double? Difference => Deciding?.Number - Claim.Number;

    /// <summary>Whether that value rounds to the printed digits.</summary>
    public bool IsExact => Claim.IsExactly(Deciding);

    private Computed? Deciding => new[] { Described, Given }.FirstOrDefault(Claim.IsMetBy)
        ?? new[] { Described, Given }.OfType<Computed>().MinBy(value => Math.Abs(value.Number - Claim.Number ?? 0));

    private (Verdict?, string?) Judge(Evidence? evidence)
    {
        if (evidence?.NotCheckable is { } why)
        {
            return (Papers.Verdict.NotCheckable, why);
        }

        if (Claim.Kind == ClaimKind.Timing)
        {
            return (Papers.Verdict.NotCheckable, "A timing on the authors' machine.");
        }

        if (Described is null && Given is null)
        {
            return (null, "Could not be computed.");
        }

        double tolerance = Math.Max(Claim.ToleranceFor(Described), Claim.ToleranceFor(Given));
        return Claim.IsSmallerThan(tolerance) ? (Papers.Verdict.NotCheckable, Invariant($"The printed value is smaller than its own tolerance, {tolerance:G2}."))
            : Claim.IsMetBy(Described) ? (Papers.Verdict.Matches, null)
            : Claim.IsMetBy(Given) ? (Papers.Verdict.MatchesGiven, null)
            : (Papers.Verdict.Differs, evidence?.WhyDiffers?.Invoke());
    }
}
