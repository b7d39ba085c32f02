using Hindcast.Evaluation;

namespace Hindcast.Papers;

/// <summary>A judged comparison, stated as a paper would: the share of the rival's score that is saved, in per cent.</summary>
internal sealed record Gain(Measure Measure, Judgement Judgement)
{
    public double Value => Measure.GainOf(Judgement.Comparison.Skill);

    public double Lower => Measure.GainOf(Judgement.Estimate?.Lower);

    public double Upper => Measure.GainOf(Judgement.Estimate?.Upper);

    /// <summary>After Holm's correction across the comparisons that it was judged with.</summary>
    public double? PValue => Judgement.AdjustedPValue;

    public Outcome Outcome => Judgement.Outcome;

    /// <summary>Null if the days are too few for one.</summary>
    public string? Interval => Judgement.Estimate is null ? null : Outcomes.Span(Lower, Upper);

    /// <summary>Such as "3.10% (−2.00 to 8.40, p = 0.240)".</summary>
    public override string ToString()
    {
        string size = $"{Outcomes.Percent(Value).Text}%";
        return Interval is null ? size : $"{size} ({Interval}, {Outcomes.PValueInWords(PValue)})";
    }
}
