using System.Globalization;

namespace Hindcast.Papers;

/// <summary>One result that a paper prints: a row of <c>data/claims/&lt;paper&gt;.csv</c>.</summary>
/// <param name="Exhibit">The table, figure or section.</param>
/// <param name="Row">The row within it.</param>
/// <param name="Column">The column within it.</param>
/// <param name="Printed">The paper's digits, with an ASCII minus and no unit.</param>
/// <param name="Kind">What decides the tolerance.</param>
/// <param name="Recorded">The verdict last recorded, if any.</param>
public sealed record Claim(string Exhibit, string Row, string Column, string Printed, ClaimKind Kind, Verdict? Recorded)
{
    // Binary fractions must not decide a difference that equals the tolerance in decimal.
    private const double Slack = 1e-9;

    /// <summary>The printed value, if it is a number.</summary>
    public double? Number => double.TryParse(Printed, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : null;

    /// <summary>How far a computed value may lie from the printed one, before any allowance for simulation noise.</summary>
    public double Tolerance => Kind switch
    {
        ClaimKind.Samples => Math.Max(2, 0.01 * Size),
        ClaimKind.Cluster => 0.02,
        ClaimKind.Error or ClaimKind.Coefficient or ClaimKind.Aic => 0.01,
        ClaimKind.Rmse or ClaimKind.Mse => 0.005 * Size,
        ClaimKind.Correlation => 0.005,
        ClaimKind.Mape => 0.002,
        ClaimKind.Width => 0.05 * Size,
        ClaimKind.Improvement => 1,
        _ => 0,
    };

    internal int Decimals => Number is not null && Printed.Contains('.', StringComparison.Ordinal) ? Printed.Length - Printed.IndexOf('.', StringComparison.Ordinal) - 1 : 0;

    private double Size => Math.Abs(Number ?? 0);

    internal double ToleranceFor(Computed? value) => Math.Max(Tolerance, 3 * (value?.SimulationSd ?? 0));

    internal bool IsMetBy(Computed? value) => IsWithin(value, ToleranceFor(value));

    internal bool IsExactly(Computed? value) => IsWithin(value, Tolerance == 0 ? 0 : 0.5 * Math.Pow(10, -Decimals));

    /// <summary>Zero itself would pass for such a claim, so a match would show nothing.</summary>
    internal bool IsSmallerThan(double tolerance) => Size > 0 && Size < tolerance - Slack;

    internal bool IsWithin(Computed? value, double distance) =>
        value?.Number - Number is { } difference ? Math.Abs(difference) <= distance + Slack : value?.Text == Printed;
}
