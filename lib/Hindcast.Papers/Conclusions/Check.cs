namespace Hindcast.Papers.Conclusions;

/// <summary>What is asked of every claim.</summary>
internal enum Question
{
    /// <summary>With the paper's data and method.</summary>
    Reproduces,

    /// <summary>With other choices, seeds and test windows.</summary>
    Robust,

    /// <summary>On later years and other markets.</summary>
    Replicates,
}

internal enum Answer
{
    Yes,
    Partly,
    No,
    Untested,
}

internal static class AnswerText
{
    public static string Word(this Answer answer) => answer.ToString().ToLowerInvariant();
}

/// <summary>Where a check's numbers are shown.</summary>
/// <param name="Notebook">The number of the notebook, such as "07"; null for the paper's own.</param>
/// <param name="Place">A table's anchor; in the paper's own notebook, the exhibit's name in the ledger.</param>
/// <param name="Code">The type that computes them.</param>
/// <param name="Label">A word or two for a link to them.</param>
internal sealed record Source(string? Notebook, string Place, string? Code, string? Label);

/// <summary>One piece of evidence on one question. <see cref="Rules"/> makes them.</summary>
/// <param name="Question">What it bears on.</param>
/// <param name="Answer">What it alone would answer. An untested one adds its words and no weight.</param>
/// <param name="Phrase">Its numbers, as a clause of the evidence's sentence.</param>
/// <param name="Source">Where they are shown.</param>
internal sealed record Check(Question Question, Answer Answer, string Phrase, Source Source);
