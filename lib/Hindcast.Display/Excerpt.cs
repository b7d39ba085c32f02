namespace Hindcast.Display;

/// <summary>The head and tail of something too long to show.</summary>
internal static class Excerpt
{
    /// <summary>The rows shown of a frame, a series or a sweep that ends a cell.</summary>
    public const int Rows = 10;

    /// <summary>The columns shown of a wide frame.</summary>
    public const int Columns = 12;

    /// <summary>What stands for the part left out.</summary>
    public static readonly Cell Gap = new("…") { Tone = Tone.Muted };

    /// <summary>All positions if they are few; otherwise the first and the last ones, with null between them.</summary>
    public static int?[] Positions(int count, int most)
    {
        if (count <= most)
        {
            return [.. Enumerable.Range(0, count)];
        }

        int tail = most / 2;
        return [.. Enumerable.Range(0, most - tail), null, .. Enumerable.Range(count - tail, tail)];
    }

    /// <summary>Such as "1 row" or "6,000 rows".</summary>
    public static string Counted(long count, string noun) => Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");
}
