using System.Collections;
using Hindcast.Display;
using Hindcast.Evaluation;
using static Hindcast.Papers.OutOfSample.Outcomes;

namespace Hindcast.Papers.OutOfSample;

/// <summary>One model against one rival on the later days.</summary>
/// <param name="Trial">The paper and the series.</param>
/// <param name="Entrant">The model.</param>
/// <param name="Column">The rival or the score, as the table heads it.</param>
/// <param name="Comparison">The two losses on each day.</param>
public sealed record Finding(Trial Trial, Entrant Entrant, string Column, Comparison Comparison)
{
    /// <summary>The skill with its interval; null if the days are too few for the bootstrap's blocks, or the rival has no loss.</summary>
    public SkillEstimate? Estimate { get; internal init; }

    /// <summary>The p-value after Holm's correction across its table.</summary>
    public double? AdjustedPValue { get; internal init; }

    /// <summary>The verdict, from <see cref="AdjustedPValue"/>.</summary>
    public Outcome Outcome { get; internal init; }

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{Trial}: {Entrant.Name}, {Column}: {Comparison.Skill:F2}%, {Outcome}");
}

/// <summary>Comparisons that are judged together, with Holm's correction across them all.</summary>
public sealed class Findings : IReadOnlyList<Finding>
{
    private readonly Finding[] all;
    private readonly Trial[] trials;
    private readonly string title;
    private readonly Protocol protocol;

    internal Findings(string title, Protocol protocol, Trial[] trials, IEnumerable<Finding> unjudged)
    {
        (this.title, this.protocol, this.trials) = (title, protocol, trials);
        Finding[] estimated = [.. InParallel.Map(unjudged.GroupBy(finding => finding.Trial), Estimated).SelectMany(findings => findings)];
        all = [.. estimated.Zip(Holm.Adjust(estimated.Select(finding => finding.Estimate?.PValue)), (finding, p) => finding with
        {
            AdjustedPValue = p,
            Outcome = finding.Trial.IsLongEnough ? Judge(finding.Comparison.Skill, p, protocol.Significance) : Outcome.TooFewDays,
        })];
    }

    /// <inheritdoc/>
    public int Count => all.Length;

    /// <inheritdoc/>
    public Finding this[int index] => all[index];

    /// <summary>A row for each model, and for each rival or score the skill, its interval and the verdict.</summary>
    public Table ToTable()
    {
        string[] columns = [.. all.Select(finding => finding.Column).Distinct()];
        var rows = all.GroupBy(finding => (finding.Trial, finding.Entrant.Name)).Select(row => (IEnumerable<object?>)
            [row.Key.Trial.Name, row.Key.Name, .. columns.SelectMany(column => Cells(row.FirstOrDefault(finding => finding.Column == column)))]);
        return new(title, ["Trial", "Model", .. columns.SelectMany(column => new[] { column, "Interval", "Verdict" })], rows)
        {
            Caption = Invariant($"Skill in per cent, with its {100 * (1 - protocol.Significance):0.##}% interval. {Caption}"),
        };
    }

    /// <summary>A row for each model with only its skills, marked ▲ if clearly better and ▼ if clearly worse.</summary>
    public Table ToCompactTable()
    {
        string[] columns = [.. all.Select(finding => finding.Column).Distinct()];
        var rows = all.GroupBy(finding => (finding.Trial, finding.Entrant.Name)).Select(row => (IEnumerable<object?>)
            [row.Key.Trial.Name, row.Key.Name, .. columns.Select(column => Marked(row.FirstOrDefault(finding => finding.Column == column)))]);
        return new(title, ["Trial", "Model", .. columns], rows) { Caption = $"Skill in per cent; ▲ is clearly better and ▼ clearly worse. {Caption}" };
    }

    /// <inheritdoc/>
    public IEnumerator<Finding> GetEnumerator() => all.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private string Caption => string.Join(' ',
    [
        Invariant($"After Holm's correction for {Count} comparisons: {CountOf(Outcome.Better)} better, {CountOf(Outcome.Worse)} worse."),
        .. 2.0 * Count / (protocol.Resamples + 1) < protocol.Significance ? (string[])[] : ["With so few resamples, none could be: raise their number."],
        .. trials.SelectMany(trial => trial.Failures.Select(failure => $"Not run ({trial}): {failure}")),
    ]);

    private static object?[] Cells(Finding? finding) => finding is null ? [null, null, null] :
    [
        Percent(finding.Comparison.Skill),
        finding.Estimate is { } estimate ? $"{Percent(estimate.Lower).Text}\u00a0to\u00a0{Percent(estimate.Upper).Text}" : null,
        finding.Outcome == Outcome.Unclear ? new Cell("unclear") : finding.Outcome.ToCell(),
    ];

    private static Cell? Marked(Finding? finding) => (finding?.Outcome, Percent(finding?.Comparison.Skill)) switch
    {
        (null, _) => null,
        (Outcome.Better, var cell) => cell with { Text = $"{cell.Text}\u00a0▲", Tone = Tone.Good },
        (Outcome.Worse, var cell) => cell with { Text = $"{cell.Text}\u00a0▼", Tone = Tone.Bad },
        (_, var cell) => cell,
    };

    private static Cell Percent(double? value) => Number(value, Math.Abs(value ?? 0) switch { < 10 => 2, < 100 => 1, _ => 0 });

    private int CountOf(Outcome outcome) => all.Count(finding => finding.Outcome == outcome);

    private Finding[] Estimated(IGrouping<Trial, Finding> findings) => !findings.Key.IsLongEnough
        ? [.. findings]
        : [.. findings.Zip(
            findings.Key.Bootstrap.Skills([.. findings.Select(finding => finding.Comparison)], 1 - protocol.Significance),
            (finding, estimate) => finding with { Estimate = estimate })];
}
