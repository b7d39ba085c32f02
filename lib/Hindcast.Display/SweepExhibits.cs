using Hindcast.Sweeps;

namespace Hindcast.Display;

/// <summary>The tables and the figure of a sweep.</summary>
public static class SweepExhibits
{
    /// <summary>Every row: its choices, its scores and, if any row failed, the reason.</summary>
    public static Table ToTable(this SweepResult result)
    {
        bool anyFailed = result.Failures.Count > 0;
        List<string> columns = [.. result.Choices.Select(choice => choice.Name), .. result.ScoreNames];
        if (anyFailed)
        {
            columns.Add("Failure");
        }

        var rows = result.Rows.Select(row =>
        {
            var choices = result.Choices.Select((choice, c) => CellOf(choice, row.Combination.Positions[c]));
            var scores = row.Scores.Select(object? (score) => row.Failure is null ? score : null);
            object?[] cells = [.. choices, .. scores, row.Failure];
            return cells.Take(columns.Count);
        });
        return new(result.Title, columns, rows) { Cautions = Failed(result) };
    }

    /// <summary>How far each choice moves a score, the strongest first.</summary>
    public static Table InfluenceTable(this SweepResult result, string score) => Table.Of(
        $"{result.Title}: what moves {score}",
        result.Influences(score),
        ("Choice", influence => influence.Choice.Name),
        ("Mean change", influence => influence.MeanChange),
        ("Largest change", influence => influence.LargestChange),
        ("Lowest with", influence => influence.LargestChange > 0 ? influence.Lowest : null),
        ("Highest with", influence => influence.LargestChange > 0 ? influence.Highest : null)) with
    {
        Caption = "A change is the difference between two combinations that differ in this choice alone.",
    };

    /// <summary>The specification curve of the first score.</summary>
    public static SpecificationCurve Curve(this SweepResult result) => result.Curve(result.ScoreNames[0]);

    /// <summary>The specification curve of a score: the results in order above, the choices behind them below.</summary>
    public static SpecificationCurve Curve(this SweepResult result, string score) => new(result, score);

    /// <summary>What a cell shows of a sweep that has not been run.</summary>
    internal static Table Choices(Sweep sweep) =>
        Table.Of(sweep.ToString(), sweep.Choices, ("Choice", choice => choice.Name), ("Values", choice => choice.Labels));

    /// <summary>What a cell shows: the head and the tail of a long sweep, and its size.</summary>
    internal static Table ShortTable(SweepResult result) => result.ToTable() with
    {
        MostRows = 2 * Excerpt.Rows,
        Caption = $"{Excerpt.Counted(result.Rows.Count, "combination")}.",
    };

    /// <summary>What a cell shows of rows taken from sweeps, such as the best five: a table for each sweep.</summary>
    internal static IEnumerable<Table> ShortTables(IEnumerable<SweepRow> rows) => rows
        .GroupBy(row => (row.Combination.Choices, row.ScoreNames))
        .Select(sweep => ShortTable(new("Rows of a sweep", sweep.Key.Choices, sweep.Key.ScoreNames, [.. sweep])))
        .DefaultIfEmpty(new Table("No rows", [], []));

    internal static string[] Failed(SweepResult result) => result.Failures is [var first, ..] failures
        ? [Invariant($"{failures.Count:N0} of {result.Rows.Count:N0} combinations failed. The first is {first}")]
        : [];

    private static Cell CellOf(Choice choice, int position) => Cell.From(choice.Tabulated(position), 0) with { Text = choice.Labels[position] };
}
