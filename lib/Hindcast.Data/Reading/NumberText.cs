using System.Globalization;

namespace Hindcast.Data.Reading;

/// <summary>Numbers as people write them.</summary>
internal static class NumberText
{
    private static readonly HashSet<string> Missing = new(Vocabulary.Of("missing"), StringComparer.OrdinalIgnoreCase) { "" };
    private static readonly HashSet<string> Currencies = new(Vocabulary.Of("currency"), StringComparer.OrdinalIgnoreCase) { "" };

    /// <summary>Whether the cell is one of the ways to say that a day has no price, or a spreadsheet's error in any language.</summary>
    public static bool IsMissing(string cell) => Missing.Contains(cell) || cell is ['#', _, .., '!' or '?'] or ['#', 'N' or 'n', '/', ..]
        || cell.StartsWith("Err:", StringComparison.Ordinal);

    public static bool IsNumber(string cell) => (Parse(cell, DecimalMark.Point) ?? Parse(cell, DecimalMark.Comma)) is not null;

    /// <summary>Null unless the cell is a number with that decimal mark, whose thousands, if they are marked, are marked in the right places.</summary>
    public static double? Parse(string cell, DecimalMark mark)
    {
        var text = cell.AsSpan();
        int first = text.IndexOfAnyInRange('0', '9'), last = text.LastIndexOfAnyInRange('0', '9');
        if (first < 0 || text.Length > 64)
        {
            return null;
        }

        char point = mark == DecimalMark.Point ? '.' : ',';
        first -= first > 0 && text[first - 1] is '.' or ',' && (first == 1 || !char.IsLetter(text[first - 2])) ? 1 : 0;
        last += last + 1 < text.Length && text[last + 1] == point ? 1 : 0;
        if (SignOf(text[..first], text[(last + 1)..]) is not { } sign)
        {
            return null;
        }

        var number = text[first..(last + 1)];
        int end = number.IndexOfAny(point, 'e', 'E') is >= 0 and var found ? found : number.Length;
        if (number[..end].ContainsAnyExceptInRange('0', '9'))
        {
            if (Ungrouped(number[..end].ToString()) is not { } whole)
            {
                return null;
            }

            number = string.Concat(whole, number[end..]);
        }

        number = mark == DecimalMark.Point ? number : number.ToString().Replace(',', '.');
        const NumberStyles Bare = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return double.TryParse(number, Bare, CultureInfo.InvariantCulture, out double value) ? sign * value : null;
    }

    // Null if anything but a sign or a currency surrounds the digits. Accountants put a negative number in brackets.
    private static int? SignOf(ReadOnlySpan<char> before, ReadOnlySpan<char> after) => before.IsEmpty && after.IsEmpty ? 1
        : !IsCurrency(before.ToString()) || !IsCurrency(after.ToString()) ? null
        : before.ContainsAny('-', '(') || after.Contains('-') ? -1 : 1;

    private static bool IsCurrency(string text)
    {
        string letters = string.Concat(text.Where(c => !" +-()".Contains(c) && char.GetUnicodeCategory(c) != UnicodeCategory.CurrencySymbol));
        letters = letters.Length > 1 ? letters.TrimEnd('.') : letters;

        // A lone Latin letter counts only before a sign, as in R$.
        return Currencies.Contains(letters) && (letters is not [var only] || !char.IsAsciiLetter(only) || text.Contains('$'))
            && !text.EndsWith("..", StringComparison.Ordinal);
    }

    // Groups of three under one mark; in India, groups of two before the last.
    private static string? Ungrouped(string whole)
    {
        char mark = whole.First(c => !char.IsAsciiDigit(c));
        string[] groups = whole.Split(mark);
        bool regular = mark is ',' or '.' or ' ' or '\'' && groups[0] is [not '0', ..] and { Length: <= 3 } && groups[^1].Length == 3
            && (Array.TrueForAll(groups[1..], group => group.Length == 3) || (mark == ',' && Array.TrueForAll(groups[1..^1], group => group.Length == 2)));
        return regular && string.Concat(groups) is var digits && digits.All(char.IsAsciiDigit) ? digits : null;
    }
}
