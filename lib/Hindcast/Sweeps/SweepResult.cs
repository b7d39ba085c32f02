namespace Hindcast.Sweeps;

/// <summary>The tidy table of a <see cref="Sweep"/>: a row for each combination, a column for each choice and each score.</summary>
public sealed class SweepResult
{
    internal SweepResult(string title, IReadOnlyList<Choice> choices, IReadOnlyList<string> scores, IReadOnlyList<SweepRow> rows)
    {
        Title = title;
        Choices = choices;
        ScoreNames = scores;
        Rows = rows;
    }

    /// <summary>The sweep's title.</summary>
    public string Title { get; }

    /// <summary>What was varied.</summary>
    public IReadOnlyList<Choice> Choices { get; }

    /// <summary>What was measured.</summary>
    public IReadOnlyList<string> ScoreNames { get; }

    /// <summary>In the order of the grid, the failures among them.</summary>
    public IReadOnlyList<SweepRow> Rows { get; }

    /// <summary>The rows that failed.</summary>
    public IReadOnlyList<SweepRow> Failures => [.. Rows.Where(row => row.Failure is not null)];

    /// <summary>Some of the rows: <c>result.Where(row => row.Of(clusters) > 4)</c>.</summary>
    public SweepResult Where(Func<SweepRow, bool> keep) => new(Title, Choices, ScoreNames, [.. Rows.Where(keep)]);

    /// <summary>The rows in which this score is a finite number, lowest first. Ties keep the order of the grid.</summary>
    public IReadOnlyList<SweepRow> Ranked(string score)
    {
        int column = Names.Find(score, ScoreNames, "score");
        return [.. Rows.Where(row => double.IsFinite(row.Scores[column])).OrderBy(row => row.Scores[column])];
    }

    /// <summary>How far each choice moves a score, the strongest first. A choice that never varies alone is left out.</summary>
    public IReadOnlyList<Influence> Influences(string score)
    {
        var rows = Ranked(score);
        var measured = Choices.Select((choice, position) => Influence.Measure(choice, position, rows, score));
        return [.. measured.OfType<Influence>().OrderByDescending(influence => influence.MeanChange)];
    }

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{Title}: {Rows.Count:N0} combinations, {Failures.Count:N0} failed");
}
