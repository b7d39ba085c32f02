using System.Collections;
using Hindcast.Display;
using Hindcast.Evaluation;
using static Hindcast.Papers.Outcomes;

namespace Hindcast.Papers.OutOfSample;

/// <summary>One model against one rival on the later days.</summary>
/// <param name="Trial">The paper and the series.</param>
/// <param name="Entrant">The model.</param>
/// <param name="Column">The rival or the score, as the table heads it.</param>
/// <param name="Comparison">The two losses on each day.</param>
public sealed record Finding(Trial Trial, Entrant Entrant, string Column, Comparison Comparison)
{
    /// <summary>The skill with its interval; null if the days are too few, or the two losses are the same.</summary>
    public SkillEstimate? Estimate => Judgement?.Estimate;

    /// <summary>The p-value after Holm's correction across its table.</summary>
    public double? AdjustedPValue => Judgement?.AdjustedPValue;

    /// <summary>The verdict, from <see cref="AdjustedPValue"/>.</summary>
    public Outcome Outcome => Judgement?.Outcome ?? Outcome.Unclear;

    internal Judgement? Judgement { get; init; }

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{Trial}: {Entrant.Name}, {Column}: {Comparison.Skill:F2}%, {Outcome}");
}

/// <summary>Comparisons that are judged together, with Holm's correction across them all.</summary>
public sealed class Findings : IReadOnlyList<Finding>
{
    private readonly Finding[] all;
    private readonly Trial[] trials;
    private readonly Protocol protocol;

    internal Findings(string title, Protocol protocol, Trial[] trials, IEnumerable<Finding> unjudged)
    {
        Title = title;
        this.protocol = protocol;
        this.trials = trials;
        Finding[] listed = [.. unjudged];
        var judgements = protocol.Referee.Judge(listed.Select(finding => finding.Comparison));
        all = [.. listed.Zip(judgements, (finding, judgement) => finding with { Judgement = judgement })];
    }

    internal string Title { get; }

    /// <summary>Warnings for its tables.</summary>
    internal IReadOnlyList<string> Cautions { get; init; } = [];

    /// <summary>A further sentence under its tables.</summary>
    internal string? Remark { get; init; }

    /// <inheritdoc/>
    public int Count => all.Length;

    /// <inheritdoc/>
    public Finding this[int index] => all[index];

    /// <summary>A row for each model, and for each rival or score the skill, its interval and the verdict.</summary>
    public Table ToTable()
    {
        string level = Invariant($"{100 * (1 - protocol.Significance):0.##}");
        return Arrange(column => [column, "Interval", "Verdict"], Cells, $"Skill in per cent, with its {level}% interval.");
    }

    /// <summary>A row for each model with only its skills, marked ▲ if clearly better and ▼ if clearly worse.</summary>
    public Table ToCompactTable() =>
        Arrange(column => [column], finding => [Marked(finding)], "Skill in per cent; ▲ is clearly better and ▼ clearly worse.");

    /// <inheritdoc/>
    public IEnumerator<Finding> GetEnumerator() => all.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private Table Arrange(Func<string, string[]> heads, Func<Finding?, object?[]> cells, string legend)
    {
        string[] columns = [.. all.Select(finding => finding.Column).Distinct()];
        var rows =
            from row in all.GroupBy(finding => (finding.Trial, finding.Entrant))
            let across = columns.SelectMany(column => cells(row.FirstOrDefault(finding => finding.Column == column)))
            select (object?[])[row.Key.Trial.Name, row.Key.Entrant.Name, .. across];
        string counts = Invariant($"After Holm's correction for {Count} comparisons: {CountOf(Outcome.Better)} better, {CountOf(Outcome.Worse)} worse.");
        var failures = trials.SelectMany(trial => trial.Failures.Select(failure => $"Not run ({trial}): {failure}"));
        var lapses =
            from finding in all
            let lapse = finding.Entrant.Backtest.Lapses()
            where lapse is not null
            select $"{finding.Trial}: {lapse}";
        return new(Title, ["Trial", "Model", .. columns.SelectMany(heads)], rows)
        {
            Caption = string.Join(' ', new[] { legend, counts, protocol.TooFewResamples(Count), Remark }.OfType<string>()),
            Cautions = [.. Cautions, .. failures, .. lapses.Distinct()],
        };
    }

    private static object?[] Cells(Finding? finding) => finding is null ? [null, null, null] :
    [
        Percent(finding.Comparison.Skill),
        finding.Estimate is { } estimate ? Span(estimate.Lower, estimate.Upper) : null,
        finding.Outcome == Outcome.Unclear ? new Cell("unclear") : finding.Outcome.ToCell(),
    ];

    private static Cell? Marked(Finding? finding) => (finding?.Outcome, Percent(finding?.Comparison.Skill)) switch
    {
        (null, _) => null,
        (Outcome.Better, var cell) => cell with { Text = $"{cell.Text}\u00a0▲", Tone = Tone.Good },
        (Outcome.Worse, var cell) => cell with { Text = $"{cell.Text}\u00a0▼", Tone = Tone.Bad },
        (_, var cell) => cell,
    };

    private int CountOf(Outcome outcome) => all.Count(finding => finding.Outcome == outcome);
}
