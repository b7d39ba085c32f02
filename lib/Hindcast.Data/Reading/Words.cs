using System.Globalization;
using System.Text;

namespace Hindcast.Data.Reading;

/// <summary>Tidies users' text, without the machine's culture data, so that every machine agrees.</summary>
internal static class Words
{
    private const string Accented = "àáâãäåąçćèéêëęìíîïłñńòóôõöśùúûüźżёйğıİş";
    private const string Unaccented = "aaaaaaacceeeeeiiiilnnooooosuuuuzzеиgiis";

    /// <summary>A cell without padding, invisible marks or the wrappers that stop a spreadsheet converting it. Wide and Thai digits become ASCII.</summary>
    public static string Clean(string cell)
    {
        if (!Ascii.IsValid(cell))
        {
            cell = string.Concat(cell.Where(c => char.GetUnicodeCategory(c) != UnicodeCategory.Format).Select(Plain));
        }

        return cell.Trim() switch
        {
            ['=', '"', .. var inner, '"'] => inner.Trim(),
            ['"' or '\'', .. var inner, '"' or '\''] => inner.Trim(),
            ['\'', .. var rest] => rest,
            var trimmed => trimmed,
        };
    }

    /// <summary>Lower case with no Latin accents, for comparing words.</summary>
    public static string Fold(string text) => Ascii.IsValid(text)
        ? text.ToLowerInvariant()
        : string.Concat(text.ToLowerInvariant()
            .Where(c => c is < '\u0300' or > '\u036F').Select(c => Accented.IndexOf(c) is >= 0 and var i ? Unaccented[i] : c));

    /// <summary>Thai vowels and tones are marks and not letters.</summary>
    public static bool IsLetter(char c) => char.IsLetter(c) || char.GetUnicodeCategory(c) == UnicodeCategory.NonSpacingMark;

    public static bool HasThai(string text) => text.AsSpan().ContainsAnyInRange('\u0E01', '\u0E5B');

    /// <summary>Japanese, Chinese or Korean.</summary>
    public static bool HasEastAsian(string text) => text.AsSpan().ContainsAnyInRange('\u3040', '\uD7A3');

    /// <summary>A user's text made fit for one line of a terminal: short, and with no control characters.</summary>
    public static string Printable(string text, int longest) =>
        string.Concat(text.EnumerateRunes().Take(longest).Select(rune => Rune.IsControl(rune) ? " " : rune.ToString()))
        + (text.EnumerateRunes().Skip(longest).Any() ? "…" : "");

    public static string Quote(string text) => $"\"{Printable(text, 50)}\"";

    /// <summary>The first few items, and how many more there are.</summary>
    public static string List(IEnumerable<string> items)
    {
        const int Most = 12;
        string[] all = [.. items];
        return string.Join(", ", all.Take(Most)) + (all.Length > Most ? Invariant($" and {all.Length - Most} more") : "");
    }

    /// <summary>"line 3" or "lines 3, 8".</summary>
    public static string Lines(IReadOnlyCollection<int> lines) => (lines.Count == 1 ? "line " : "lines ") + List(lines.Select(line => Invariant($"{line}")));

    private static char Plain(char c) => c switch
    {
        >= '\uFF01' and <= '\uFF5E' => (char)(c - '\uFF01' + '!'),
        >= '\u0E50' and <= '\u0E59' => (char)(c - '\u0E50' + '0'),
        (>= '\u2010' and <= '\u2015') or '\u2212' => '-',
        '\u2018' or '\u2019' => '\'',
        '\u201C' or '\u201D' or '\u201E' => '"',
        _ => char.IsWhiteSpace(c) && c != '\n' ? ' ' : c,
    };
}
