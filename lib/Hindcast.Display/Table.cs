using Microsoft.Data.Analysis;

namespace Hindcast.Display;

/// <summary>A titled table of numbers, dates, text or <see cref="Cell"/>s. Adjust one with <c>table with { Decimals = 2 }</c>.</summary>
public sealed record Table : IExhibit
{
    /// <summary>A table from its rows, each as long as the list of columns.</summary>
    public Table(string title, IEnumerable<string> columns, IEnumerable<IEnumerable<object?>> rows)
    {
        Title = title;
        Columns = [.. columns];
        Rows = [.. rows.Select(row => (IReadOnlyList<object?>)[.. row])];
        if (Rows.FirstOrDefault(row => row.Count != Columns.Count) is { } ragged)
        {
            throw new HindcastException(Invariant($"The table \"{title}\" has {Columns.Count} columns, but a row of {ragged.Count} cells."));
        }
    }

    /// <inheritdoc/>
    public string Title { get; init; }

    /// <summary>The column heads.</summary>
    public IReadOnlyList<string> Columns { get; }

    /// <summary>The values as they were given.</summary>
    public IReadOnlyList<IReadOnlyList<object?>> Rows { get; }

    /// <summary>A sentence or two under the table.</summary>
    public string? Caption { get; init; }

    /// <summary>Longer remarks, folded away under the table.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <inheritdoc/>
    public IReadOnlyList<string> Departures { get; init; } = [];

    /// <inheritdoc/>
    public IReadOnlyList<string> Cautions { get; init; } = [];

    /// <summary>The HTML id that a link can point to. Unless set, it is <see cref="Page.Anchor"/> of the title.</summary>
    public string Anchor { get => field ?? Page.Anchor(Title); init; }

    /// <summary>Whether the rows are folded away behind the title, as suits long bookkeeping.</summary>
    public bool Folded { get; init; }

    /// <summary>If set, a longer table shows only this many rows, from its head and its tail. Exports hold every row.</summary>
    public int? MostRows { get; init => field = value is { } most ? Require.AtLeast(most, 1, nameof(MostRows)) : null; }

    /// <summary>The decimals shown for plain real numbers.</summary>
    public int Decimals { get; init; } = 4;

    /// <summary>Whether the table holds measured times, which differ from run to run. Its HTML then has <c>data-timing</c>.</summary>
    public bool IsTiming { get; init; }

    /// <summary>A table with a row for each item: <c>Table.Of("Scores", results, ("Model", r => r.Name), ("RMSE", r => r.Rmse))</c>.</summary>
    public static Table Of<T>(string title, IEnumerable<T> items, params (string Name, Func<T, object?> Value)[] columns) =>
        new(title, columns.Select(column => column.Name), items.Select(item => columns.Select(column => column.Value(item))));

    /// <summary>The facts of a summary, one a row.</summary>
    public static Table Of(Summary summary) => Of(summary.Title, summary.Facts, ("", fact => fact.Name), ("", fact => fact.Value));

    /// <inheritdoc/>
    public string ToHtml() => TableHtml.Write(this, ShownRows());

    /// <summary>The unrounded values. A column holds numbers, or dates, if all its filled cells do. Heads are made unique.</summary>
    public DataFrame ToDataFrame() => TableExport.ToDataFrame(Columns, [.. Rows.Select(CellsOf)]);

    /// <summary>The unrounded values as CSV. Text that a spreadsheet would run as a formula gets a leading apostrophe.</summary>
    public string ToCsv() => TableExport.ToCsv(Columns, [.. Rows.Select(CellsOf)]);

    /// <inheritdoc/>
    public override string ToString()
    {
        var rows = ShownRows().Select(row => string.Join(" | ", CellsOf(row).Select(cell => cell.Text)));
        return string.Join('\n', [Title, .. Remarks.Sentences(this), string.Join(" | ", Columns), .. rows]);
    }

    internal Cell[] CellsOf(IReadOnlyList<object?> row) => [.. row.Select(value => Cell.From(value, Decimals))];

    private IReadOnlyList<object?>[] ShownRows()
    {
        object?[] gap = [.. Columns.Select(_ => Excerpt.Gap)];
        return [.. Excerpt.Positions(Rows.Count, MostRows ?? Rows.Count).Select(position => position is { } row ? Rows[row] : gap)];
    }
}
