using Hindcast.Evaluation;
using MathNet.Numerics.Statistics;
using static Hindcast.Papers.Outcomes;

namespace Hindcast.Papers.Conclusions;

/// <summary>The rules that turn numbers into answers. They are the same for every paper; docs/results.md states them.</summary>
internal static class Rules
{
    private const double ShareForYes = 0.9;
    private const double ShareForPartly = 2.0 / 3;

    /// <summary>Yes if every check says yes, no if every one says no, and otherwise partly.</summary>
    public static Answer Combine(IEnumerable<Answer> answers) => answers.Where(answer => answer != Answer.Untested).Distinct().ToArray() switch
    {
        [] => Answer.Untested,
        [var unanimous] => unanimous,
        _ => Answer.Partly,
    };

    /// <summary>A printed result: yes if the described method gives it, partly if only the paper's printed inputs do.</summary>
    public static Check Printed(string what, LedgerEntry entry)
    {
        var answer = entry.Verdict switch
        {
            Verdict.Matches => Answer.Yes,
            Verdict.MatchesGiven => Answer.Partly,
            Verdict.Differs => Answer.No,
            _ => Answer.Untested,
        };
        string phrase = entry.Claim.Number is null ? $"{what} ({Found(answer)})" : $"{what} {Values(entry)}";
        return new(Question.Reproduces, answer, phrase, new(Notebook: null, entry.Claim.Exhibit, Code: null, Label: null));
    }

    /// <summary>Many cases: yes if the claim holds in nine of ten, partly if in two of three.</summary>
    /// <param name="question">What it bears on.</param>
    /// <param name="what">Begins the phrase "… in 3 of 40 markets".</param>
    /// <param name="holds">For each case.</param>
    /// <param name="cases">What they are.</param>
    /// <param name="source">Where they are shown.</param>
    public static Check Share(Question question, string what, IEnumerable<bool> holds, string cases, Source source)
    {
        bool[] all = [.. holds];
        int held = all.Count(each => each);
        var answer = ((double)held / all.Length) switch
        {
            >= ShareForYes => Answer.Yes,
            >= ShareForPartly => Answer.Partly,
            double.NaN => Answer.Untested,
            _ => Answer.No,
        };
        return new(question, answer, Invariant($"{what} in {held:N0} of {all.Length:N0} {cases}"), source);
    }

    /// <summary>Many gains. One keeps the claim if it is above zero and at least half of what is claimed.</summary>
    public static Check Gains(Question question, string what, IReadOnlyList<double> gains, double claimed, string cases, Source source)
    {
        string bar = claimed > 0 ? Invariant($"at least half the claimed {claimed:0.#}%") : "above zero";
        string median = gains.Count > 0 ? $" (median {Percent(gains.Median()).Text}%)" : "";
        return Share(question, $"{what} {bar}".TrimStart(), gains.Select(gain => Keeps(gain, claimed)), cases + median, source);
    }

    /// <summary>A tested gain: yes if it is clearly above zero and at least half of what is claimed, partly if clear but smaller.</summary>
    public static Check Test(Question question, string what, Gain? gain, double claimed, Source source)
    {
        var answer = gain?.Outcome switch
        {
            null or Outcome.TooFewDays => Answer.Untested,
            Outcome.Better => Keeps(gain.Value, claimed) ? Answer.Yes : Answer.Partly,
            _ => Answer.No,
        };
        return new(question, answer, $"{what} {gain?.ToString() ?? "not run"}", source);
    }

    /// <summary>A claim that a hypothesis is false: yes if its test rejects it.</summary>
    public static Check Rejects(Question question, string what, double pValue, double significance, Source source) =>
        new(question, pValue < significance ? Answer.Yes : Answer.No, $"{what} ({PValueInWords(pValue)})", source);

    /// <summary>Numbers that a reader needs, and that decide nothing.</summary>
    public static Check Remark(Question question, string phrase, Source source) => new(question, Answer.Untested, phrase, source);

    /// <summary>A check's numbers, without its weight.</summary>
    public static Check AsRemark(this Check check) => check with { Answer = Answer.Untested };

    private static bool Keeps(double gain, double claimed) => gain > 0 && gain >= claimed / 2;

    private static string Found(Answer answer) => answer switch
    {
        Answer.Yes => "found as described",
        Answer.Partly => "found only from the printed inputs",
        Answer.No => "not found",
        _ => "cannot be checked",
    };

    private static string? HowExplained(Cause? cause) => cause switch
    {
        Cause.EarlierStep => "from the printed result of an earlier step",
        Cause.OtherData => "on other data or days than those stated",
        Cause.Rounding => "with other rounding",
        Cause.TestWindow => "with a choice made on the test days",
        Cause.OtherMethod => "by another method than the one stated",
        Cause.Misprint => "with one printed entry changed",
        _ => null,
    };

    private static string Values(LedgerEntry entry)
    {
        string unit = entry.Claim.Kind is ClaimKind.Improvement or ClaimKind.Mape ? "%" : "";
        int decimals = entry.Claim.Kind == ClaimKind.Improvement ? 1 : entry.Claim.Decimals;
        string? Part(Computed? value, string how) => value?.Number is { } number ? $"{Number(number, decimals).Text}{unit} {how}" : null;

        // A cause earns no verdict, but fairness asks that it be told.
        string? explained = entry.Verdict == Verdict.Differs && HowExplained(entry.Cause) is { } how ? Part(entry.Explained, how) : null;
        string?[] parts = [$"{entry.Claim.Printed}{unit} printed", Part(entry.Described, "as described"), Part(entry.Given, "from the printed inputs"), explained];
        return string.Join(", ", parts.OfType<string>());
    }
}
