namespace Hindcast.Papers.Conclusions;

/// <summary>The answer to one question.</summary>
/// <param name="Answer">By <see cref="Rules.Combine"/>.</param>
/// <param name="Evidence">One sentence with every check's numbers.</param>
/// <param name="Sources">Where they are shown.</param>
internal sealed record Grade(Answer Answer, string Evidence, Source[] Sources)
{
    public static Grade Of(string effect, IReadOnlyList<Check> checks)
    {
        string phrases = string.Join("; ", checks.Select(check => check.Phrase.Trim()));
        string evidence = checks.Count > 0 ? $"{effect}: {phrases}." : "No check bears on this.";
        return new(Rules.Combine(checks.Select(check => check.Answer)), evidence, [.. checks.Select(check => check.Source).Distinct()]);
    }
}

/// <summary>A claim with its three grades.</summary>
internal sealed record Conclusion(string Paper, string Id, string Claim, Grade Reproduces, Grade Robust, Grade Replicates)
{
    public static Conclusion Of(Headline headline, IEnumerable<Check> checks)
    {
        var byQuestion = checks.ToLookup(check => check.Question);
        Grade GradeOf(Question question) => Grade.Of(headline.Effect, [.. byQuestion[question]]);
        return new(headline.Paper.Key, headline.Id, headline.Claim, GradeOf(Question.Reproduces), GradeOf(Question.Robust), GradeOf(Question.Replicates));
    }

    public IEnumerable<(Question Question, Grade Grade)> Grades() =>
        [(Question.Reproduces, Reproduces), (Question.Robust, Robust), (Question.Replicates, Replicates)];
}
