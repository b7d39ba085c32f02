using Hindcast.Display;
using Hindcast.Papers.OutOfSample;
using Hindcast.Papers.Robustness;

namespace Hindcast.Papers.Conclusions;

/// <summary>What a study adds to the graded table of claims. In a run, the report takes these checks over and computes none again.</summary>
public static class ConclusionExhibits
{
    internal const string Anchor = "for-the-conclusions";

    /// <summary>Each check that the later years make of a claim.</summary>
    public static Table ForConclusions(this OutOfSampleStudy study) => ToTable(Contribution.Of(study).Logged());

    /// <summary>Each check that the robustness study makes of a claim.</summary>
    public static Table ForConclusions(this RobustnessStudy study) => ToTable(Contribution.Of(study).Logged());

    private static Table ToTable(Contribution contribution)
    {
        var rows =
            from headline in Headline.All
            from check in contribution.Checks.GetValueOrDefault(headline.Id, [])
            let answer = check.Answer == Answer.Untested ? "" : check.Answer.Word()
            select new object?[] { $"{headline.Paper.Key}: {headline.Id}", check.Question.ToString(), $"{headline.Effect}: {check.Phrase.Trim()}", answer };
        string gaps = string.Join("; ", contribution.Gaps.Take(3).Select(gap => gap.TrimEnd('.')));
        return new("What this notebook adds to the conclusions", ["Claim", "Question", "Check", "Alone it says"], rows)
        {
            Anchor = Anchor,
            Folded = contribution.Gaps.Length == 0,
            Cautions = gaps.Length > 0 ? [$"This run grades no claim: {gaps}."] : [],
        };
    }
}
