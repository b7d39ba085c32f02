namespace Hindcast.Data.Reading;

/// <summary>A file as rows of text, before anything is known of what they mean.</summary>
/// <param name="Name">The file's name, for messages.</param>
/// <param name="Format">The kind of file, in words.</param>
/// <param name="Rows">The rows that are not blank.</param>
internal sealed record Sheet(string Name, string Format, List<Row> Rows)
{
    /// <summary>Null for a workbook.</summary>
    public char? Separator { get; init; }

    /// <summary>Whether numbers stand in quotes, as they would if they could hold the separator.</summary>
    public bool QuotesNumbers { get; init; }

    /// <summary>Whether the text begins with a quoted cell.</summary>
    public bool QuotesText { get; init; }

    /// <summary>Whether the text has no line end after its last row, as when a download stops short.</summary>
    public bool EndsMidLine { get; init; }

    public HindcastException Error(string problem) => new($"{Name} {problem}");

    public HindcastException Error(Row row, string problem) => new(Invariant($"{Name}, line {row.Line}: {problem}"));

    /// <summary>The first hundred items and a hundred spread over the rest: enough to learn a file's habits at a fixed cost.</summary>
    public static List<T> Sample<T>(IReadOnlyList<T> items)
    {
        const int Size = 100;
        List<T> sample = [];
        for (int i = 0; i < items.Count; i += i < Size ? 1 : Math.Max(1, items.Count / Size))
        {
            sample.Add(items[i]);
        }

        return sample;
    }
}
