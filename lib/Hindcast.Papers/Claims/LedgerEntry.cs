namespace Hindcast.Papers;

/// <summary>A claim with what was computed for it, the verdict, and the cause of any difference.</summary>
public sealed class LedgerEntry
{
    internal LedgerEntry(Claim claim, Evidence? evidence, bool judged)
    {
        Claim = claim;
        Described = evidence?.Described;
        Given = evidence?.Given;
        if (!judged)
        {
            return;
        }

        string? whyNotCheckable = WhyNotCheckable(evidence);
        Verdict = whyNotCheckable is null ? Judge() : Papers.Verdict.NotCheckable;
        string? reason = Verdict is null ? evidence?.NotRun ?? "Could not be computed." : whyNotCheckable;
        if (Verdict is Papers.Verdict.Differs or Papers.Verdict.MatchesGiven)
        {
            var tried = TryUntilShown(evidence!);
            Shown = tried.Find(Shows);
            Cause = Shown?.Cause ?? Papers.Cause.Unknown;
            reason = Shown?.InWords(Claim) ?? string.Join(' ', tried.Select(each => each.InWords(Claim)).Prepend("Cause unknown."));
        }

        IsPlainlyGiven = Verdict == Papers.Verdict.MatchesGiven && Cause == Papers.Cause.EarlierStep && evidence?.Note is null;
        Note = string.Join(' ', new[] { reason, evidence?.Note }.OfType<string>());
    }

    /// <summary>What the paper prints.</summary>
    public Claim Claim { get; }

    /// <summary>By the method as the text states it, from prices alone.</summary>
    public Computed? Described { get; }

    /// <summary>By the same step, from the paper's printed inputs.</summary>
    public Computed? Given { get; }

    /// <summary>Null if the ledger gives no verdicts, or nothing could be computed.</summary>
    public Verdict? Verdict { get; }

    /// <summary>Why the described value is not the printed one; null unless the verdict is <c>differs</c> or <c>matches-given</c>.</summary>
    public Cause? Cause { get; }

    /// <summary>What the cause's experiment gives. Null if the cause is unknown, or is shown by a bound or a distribution.</summary>
    public Computed? Explained => Shown?.Value;

    /// <summary>The cause of a difference, the reason that a claim cannot be checked, or a caveat; may be empty.</summary>
    public string Note { get; } = "";

    /// <summary>Computed less printed, for the value that earned the match, or else for the nearer one.</summary>
    public double? Difference => Deciding?.Number - Claim.Number;

    /// <summary>Whether that value rounds to the printed digits.</summary>
    public bool IsExact => Claim.IsExactly(Deciding);

    /// <summary>The claim's tolerance, widened for any simulation noise.</summary>
    internal double Tolerance => Math.Max(Claim.ToleranceFor(Described), Claim.ToleranceFor(Given));

    /// <summary>The experiment that shows the cause.</summary>
    internal Explanation? Shown { get; }

    /// <summary>Whether the note says no more than the verdict <c>matches-given</c> does.</summary>
    internal bool IsPlainlyGiven { get; }

    private Computed? Deciding => new[] { Described, Given }.FirstOrDefault(Claim.IsMetBy)
        ?? new[] { Described, Given }.OfType<Computed>().MinBy(value => Math.Abs(value.Number - Claim.Number ?? 0));

    private bool IsComputed => Described is not null || Given is not null;

    private string? WhyNotCheckable(Evidence? evidence)
    {
        if (evidence?.NotCheckable is { } why)
        {
            return why;
        }

        if (Claim.Kind == ClaimKind.Timing)
        {
            return "A timing on the authors' machine.";
        }

        bool zeroWouldPass = IsComputed && Claim.IsSmallerThan(Tolerance);
        return zeroWouldPass ? Invariant($"The printed value is smaller than its own tolerance, {Tolerance:G2}.") : null;
    }

    private Verdict? Judge() =>
        !IsComputed ? null
        : Claim.IsMetBy(Described) ? Papers.Verdict.Matches
        : Claim.IsMetBy(Given) ? Papers.Verdict.MatchesGiven
        : Papers.Verdict.Differs;

    private bool Shows(Explanation explanation) => explanation.Shows(Claim, Tolerance);

    // Experiments can be slow, so none is run after the first that shows a cause.
    private List<Explanation> TryUntilShown(Evidence evidence)
    {
        var offered = evidence.Explanations();
        if (Verdict == Papers.Verdict.MatchesGiven)
        {
            offered = offered.Append(Explanation.ByValue(Papers.Cause.EarlierStep, "From the printed inputs", Given));
        }

        List<Explanation> tried = [];
        foreach (var explanation in offered)
        {
            tried.Add(explanation);
            if (Shows(explanation))
            {
                break;
            }
        }

        return tried;
    }
}
