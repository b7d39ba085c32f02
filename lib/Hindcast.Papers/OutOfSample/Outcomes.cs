using Hindcast.Display;
using Hindcast.Evaluation;

namespace Hindcast.Papers.OutOfSample;

/// <summary>How outcomes are decided and shown.</summary>
internal static class Outcomes
{
    public static Outcome Judge(double? skill, double? pValue, double significance) =>
        pValue < significance ? (skill > 0 ? Outcome.Better : Outcome.Worse) : Outcome.Unclear;

    public static Cell ToCell(this Outcome outcome) => outcome switch
    {
        Outcome.Better => new("better") { Tone = Tone.Good },
        Outcome.Worse => new("worse") { Tone = Tone.Bad },
        Outcome.Unclear => new("no clear difference"),
        Outcome.TooFewDays => new("too few to tell") { Tone = Tone.Muted },
        Outcome.Same => new("the same") { Tone = Tone.Muted },
        _ => new("not run") { Tone = Tone.Muted },
    };

    public static Cell Number(double? value, int decimals) => Cell.Number(value ?? double.NaN, decimals);

    public static Cell PValue(double? p) => p < 0.001 ? new("<0.001") { Value = p } : Number(p, 3);
}
