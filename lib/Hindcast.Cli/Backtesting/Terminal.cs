using Hindcast.Display;

namespace Hindcast.Cli.Backtesting;

/// <summary>Tables and paragraphs in 80 columns.</summary>
internal static class Terminal
{
    private const int Width = 80;
    private const int LongestNumber = 9;

    private static readonly Dictionary<string, string> Shorter = new()
    {
        ["Skill (%)"] = "Skill%",
        ["Hit rate (%)"] = "Hit%",
        ["p (Holm)"] = "p",
        ["Against drift"] = "vs drift",
        ["In the set"] = "Set",
        ["Better in"] = "Better",
        ["Christoffersen"] = "Christ.",
        ["Return (%)"] = "Return%",
        ["Band from"] = "From",
        ["Band to"] = "To",
        ["Held (%)"] = "Held%",
        ["Level (%)"] = "Level",
        ["Warning"] = "",
        ["did badly"] = "!",
        ["no clear difference"] = "unclear",
        ["too few to tell"] = "too few",
        ["the benchmark"] = "same",
        ["the same"] = "same",
        ["undefined"] = "-",
    };

    /// <summary>Keys stand in place of the first column's names: they are shorter, and they are what --models takes.</summary>
    public static void WriteTable(this TextWriter writer, Table table, IEnumerable<string> keys)
    {
        string[][] rows =
        [
            [.. table.Columns.Select(TextOf)],
            .. keys.Zip(table.Rows, (key, row) => (string[])[key, .. row.Skip(1).Select(TextOf)]),
        ];
        int[] widths = [.. table.Columns.Select((_, column) => rows.Max(row => row[column].Length))];
        string gap = widths.Sum() + (2 * widths.Length) <= Width ? "  " : " ";
        bool IsText(int column) => column == 0 || table.Columns[column] is "Verdict" or "Against drift" or "In the set";
        string Padded(string text, int column) => IsText(column) ? text.PadRight(widths[column]) : text.PadLeft(widths[column]);

        string[] lines = [.. rows.Select(row => string.Join(gap, row.Select(Padded)).TrimEnd())];
        string indent = new(' ', Math.Clamp(Width - lines.Max(line => line.Length), 0, 2));
        writer.WriteLine();
        writer.WriteParagraph(table.Title);
        foreach (string line in (string[])[lines[0], new string('-', lines.Max(line => line.Length)), .. lines[1..]])
        {
            writer.WriteLine(indent + line);
        }
    }

    public static void WriteParagraph(this TextWriter writer, string text)
    {
        foreach (string line in Paragraph.Wrap(text, Width))
        {
            writer.WriteLine(line);
        }
    }

    private static string TextOf(object? value) => value switch
    {
        Cell { Value: double number, Text.Length: > LongestNumber } => Compact(number),
        Cell cell => TextOf(cell.Text),
        string text => Shorter.GetValueOrDefault(text, text).Replace('\u00a0', ' '),
        _ => "",
    };

    private static string Compact(double number) =>
        Math.Abs(number) is >= 1e4 and < 1e8 ? Invariant($"{number:F0}") : Invariant($"{number:0.000e0}");
}
