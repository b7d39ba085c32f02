namespace Hindcast.Evaluation;

/// <summary>What a <see cref="Referee"/> finds of one model beside one rival.</summary>
public sealed class Judgement : ISummarised
{
    internal Judgement(Comparison comparison, SkillEstimate? estimate, double? adjustedPValue, Outcome outcome)
    {
        Comparison = comparison;
        Estimate = estimate;
        AdjustedPValue = adjustedPValue;
        Outcome = outcome;
    }

    /// <summary>The two losses on each day.</summary>
    public Comparison Comparison { get; }

    /// <summary>The skill with its interval and its own p-value; null if the losses are too few, the same, or leave it undefined.</summary>
    public SkillEstimate? Estimate { get; }

    /// <summary>The p-value after Holm's correction across all that were judged together.</summary>
    public double? AdjustedPValue { get; }

    /// <summary>The verdict, from <see cref="AdjustedPValue"/>.</summary>
    public Outcome Outcome { get; }

    /// <inheritdoc/>
    public Summary Summarise() => new($"{Comparison.ModelLosses.Name} against {Comparison.RivalLosses.Name}",
    [
        ("Days", Comparison.Gains.Count), ("Skill (%)", Comparison.Skill), ("From", Estimate?.Lower), ("To", Estimate?.Upper),
        ("p-value", Estimate?.PValue), ("After Holm's correction", AdjustedPValue), ("Verdict", Outcome),
    ]);
}
