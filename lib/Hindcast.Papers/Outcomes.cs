using Hindcast.Display;
using Hindcast.Evaluation;

namespace Hindcast.Papers;

/// <summary>How outcomes are shown.</summary>
internal static class Outcomes
{
    public static Cell ToCell(this Outcome outcome) => new(outcome.InWords())
    {
        Tone = outcome switch
        {
            Outcome.Better => Tone.Good,
            Outcome.Worse => Tone.Bad,
            Outcome.Unclear => Tone.Plain,
            _ => Tone.Muted,
        },
    };

    /// <summary>Says that some of a walk's fits failed; null if none did.</summary>
    public static string? Lapses(this Backtest result) => result.FailedFits is [var first, ..]
        ? $"Where a fit of {result.Name} failed, an earlier one or no change stood in, first for {first.Days}. {first.Reason}"
        : null;

    /// <summary>A percentage with about three digits.</summary>
    public static Cell Percent(double? value) => Number(value, Math.Abs(value ?? 0) switch { < 10 => 2, < 100 => 1, _ => 0 });

    public static string Span(double lower, double upper) => $"{Percent(lower).Text}\u00a0to\u00a0{Percent(upper).Text}";

    public static Cell Number(double? value, int decimals) => Cell.Number(value ?? double.NaN, decimals);

    public static Cell PValue(double? p) => p < 0.001 ? new("<0.001") { Value = p } : Number(p, 3);

    public static string PValueInWords(double? p) => p < 0.001 ? "p\u00a0<\u00a00.001" : $"p\u00a0=\u00a0{PValue(p).Text}";
}
