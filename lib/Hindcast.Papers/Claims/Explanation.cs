using MathNet.Numerics.Statistics;

namespace Hindcast.Papers;

/// <summary>An experiment that may account for a printed value. A study only offers it; <see cref="Shows"/> decides.</summary>
internal sealed record Explanation
{
    private Explanation(Cause cause, string how)
    {
        Cause = cause;
        How = how;
    }

    public Cause Cause { get; }

    /// <summary>The experiment, in words that the note goes on from.</summary>
    public string How { get; }

    /// <summary>What an experiment with one result gives.</summary>
    public Computed? Value { get; private init; }

    /// <summary>The central 95% of an experiment with many results.</summary>
    public (double Lower, double Upper)? Spread { get; private init; }

    /// <summary>Ranges that hold every value which the stated model can give.</summary>
    public IReadOnlyList<(double Lower, double Upper)>? Reach { get; private init; }

    /// <summary>An experiment with one result.</summary>
    /// <param name="cause">What it would show.</param>
    /// <param name="how">Begins the sentence "…, it is 2.31": for example "With centres of three decimals".</param>
    /// <param name="value">Its result.</param>
    public static Explanation ByValue(Cause cause, string how, Computed? value) => new(cause, how) { Value = value };

    /// <summary>An experiment with many results, such as a search from many seeds. The sentence goes on "…, 95% lie from 1 to 2".</summary>
    public static Explanation BySpread(Cause cause, string how, IReadOnlyCollection<double> values) =>
        new(cause, how) { Spread = (values.Quantile(0.025), values.Quantile(0.975)) };

    /// <summary>Bounds on what the stated model can give; either may be infinite. The sentence goes on "…, it is at least 2.96".</summary>
    public static Explanation ByBounds(string how, double least, double most) => new(Cause.Unreachable, how) { Reach = [(least, most)] };

    /// <summary>Every value that the stated model can give. The sentence goes on "…, the nearest is 0.07".</summary>
    public static Explanation ByEnumeration(string how, IEnumerable<double> possible) =>
        new(Cause.Unreachable, how) { Reach = [.. possible.Select(value => (value, value))] };

    /// <summary>Whole sentences on what was tried without success. It never shows a cause.</summary>
    public static Explanation Tried(string sentences) => new(Cause.Unknown, sentences);

    /// <summary>
    /// The rule for causes: the value is within the row's tolerance, or the printed one lies inside the spread,
    /// or it lies further than the tolerance from everything within reach.
    /// </summary>
    public bool Shows(Claim claim, double tolerance)
    {
        if (Spread is var (lower, upper))
        {
            return lower <= claim.Number && claim.Number <= upper;
        }

        if (Reach is { Count: > 0 })
        {
            return claim.Number is { } printed && !claim.IsWithin(Nearest(printed), tolerance) && double.IsFinite(Nearest(printed));
        }

        return claim.IsWithin(Value, tolerance);
    }

    public string InWords(Claim claim)
    {
        string Digits(Computed? value) => SideBySide.Value(value, claim)?.Text ?? "undefined";
        return this switch
        {
            { Cause: Cause.Unknown } => How,
            { Spread: var (lower, upper) } => $"{How}, 95% lie from {Digits(lower)} to {Digits(upper)}.",
            { Reach: [(var least, double.PositiveInfinity)] } => $"{How}, it is at least {Digits(least)}.",
            { Reach: [(double.NegativeInfinity, var most)] } => $"{How}, it is at most {Digits(most)}.",
            { Reach: [var (least, most)] } => $"{How}, it lies from {Digits(least)} to {Digits(most)}.",
            { Reach.Count: > 1 } => $"{How}, the nearest is {Digits(Nearest(claim.Number ?? 0))}.",
            _ => $"{How}, it is {Digits(Value)}.",
        };
    }

    private double Nearest(double printed) =>
        Reach!.Select(range => Math.Clamp(printed, range.Lower, range.Upper)).MinBy(value => Math.Abs(value - printed));
}
