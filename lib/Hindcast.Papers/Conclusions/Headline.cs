using Hindcast.Papers.OutOfSample;
using Hindcast.Papers.Robustness;

namespace Hindcast.Papers.Conclusions;

/// <summary>A claim of a paper's abstract or conclusion, with the checks that each study makes of it. It holds no answer.</summary>
/// <param name="Paper">Whose claim it is.</param>
/// <param name="Id">Its name, unique among all the papers'.</param>
/// <param name="Claim">In our words, with no abbreviation.</param>
/// <param name="Effect">What the evidence measures; it begins each of the three sentences.</param>
internal sealed record Headline(Paper Paper, string Id, string Claim, string Effect)
{
    public static IReadOnlyList<Headline> All { get; } = [.. NetworkHeadlines.All, .. SetHeadlines.All, .. FuzzyHeadlines.All];

    public Func<Ledger, IEnumerable<Check>> FromLedger { get; init; } = _ => [];

    public Func<OutOfSampleStudy, IEnumerable<Check>> FromLaterYears { get; init; } = _ => [];

    public Func<RobustnessStudy, IEnumerable<Check>> FromRobustness { get; init; } = _ => [];
}
