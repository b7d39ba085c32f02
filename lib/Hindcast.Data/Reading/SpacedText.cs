using System.Text.RegularExpressions;

namespace Hindcast.Data.Reading;

/// <summary>Splits lines at spaces, but keeps together what is quoted, and a date or heading of several words.</summary>
internal static partial class SpacedText
{
    // As in "Tue 30 Dec 2008 3:00 PM".
    private const int MostWords = 6;

    public static List<Row> Split(string text, string name)
    {
        if (Word().Count(text) > Limits.Cells)
        {
            throw Limits.TooManyCells(name);
        }

        List<Row> rows = [];
        CellStore store = new(text.Length);
        int number = 0;
        bool timeApart = false;
        foreach (var line in text.AsSpan().Split('\n'))
        {
            number++;
            if (text.AsSpan(line).IsWhiteSpace())
            {
                continue;
            }

            var row = store.Add(number, Cells([.. Word().Matches(text[line]).Select(word => Words.Clean(word.Value))], timeApart));
            if (row.Width > 0)
            {
                rows.Add(row);
                timeApart |= rows.Count <= 100 && Array.ConvertAll(row.Cells, Headings.RoleOf).AsSpan().IndexOf([Role.Date, Role.Time]) >= 0;
            }
        }

        return rows;
    }

    // A date is sought at the start of the line, or after a row number or a ticker. Its time goes with it, unless the header has a column for that.
    private static string[] Cells(List<string> words, bool timeApart)
    {
        for (int start = 0; start < Math.Min(2, words.Count); start++)
        {
            for (int count = Math.Min(MostWords, words.Count - start); count > 0; count--)
            {
                string joined = string.Join(' ', words.GetRange(start, count));
                bool belongs = count == 1 || (IsOneDate(words[start], words[start + count - 1], joined) && !(timeApart && joined.Contains(':')));
                if (belongs && DateText.Parse(joined) is { IsPossible: true })
                {
                    return [.. words[..start], joined, .. words[(start + count)..]];
                }
            }
        }

        List<string> cells = [];
        foreach (string word in words)
        {
            if (cells.Count > 0 && IsOneHeading(cells[^1], word))
            {
                cells[^1] += $" {word}";
            }
            else
            {
                cells.Add(word);
            }
        }

        return [.. cells];
    }

    // Neither "2008-12 25" nor "2008-12 2.5" is a day, nor is the dash of "2008-12-30 -" part of one: what follows the date is a price.
    private static bool IsOneDate(string first, string last, string joined) =>
        joined.Any(c => char.IsLetter(c) || c == ':') && DateText.Parse(first) is not { MonthAlone: true } && last.Any(char.IsLetterOrDigit);

    private static bool IsOneHeading(string before, string word) =>
        word is ['(' or '%', ..] || Words.Fold(before) is "adj" or "adj." or "adjusted" or "prev" or "prev." or "previous" or "stock" or "trade"
        || (Words.Fold(word) == "price" && Headings.RoleOf(before) is Role.Close or Role.Open or Role.High or Role.Low);

    [GeneratedRegex("\"[^\"\n]*\"|[^ \t\n\u3000]+")]
    private static partial Regex Word();
}
