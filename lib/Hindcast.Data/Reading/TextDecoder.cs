using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace Hindcast.Data.Reading;

/// <summary>Turns bytes into text: by their byte-order mark, or else as told, or else by what they hold.</summary>
internal static class TextDecoder
{
    // Western, Japanese twice, Thai, Cyrillic, Central European, Chinese twice, Korean and Turkish. The first wins a tie.
    private static readonly int[] CodePages = [1252, 932, 51932, 874, 1251, 1250, 936, 950, 949, 1254];

    public static (string Text, string Encoding) Decode(byte[] content, string? asked, List<string> warnings)
    {
        var encoding = Marked(content) ?? (asked is null ? null : Named(asked)) ?? Unmarked(content) ?? Legacy(content, warnings);
        return (encoding.GetString(content), encoding.WebName);
    }

    private static Encoding? Marked(byte[] content) => content switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    // Digits in UTF-16 have a zero in every other byte.
    private static Encoding? Unmarked(byte[] content)
    {
        int length = Math.Min(content.Length, 4096);
        int[] zeros = [0, 0];
        for (int i = 0; i < length; i++)
        {
            zeros[i % 2] += content[i] == 0 ? 1 : 0;
        }

        return zeros[1] - zeros[0] > length / 5 ? Encoding.Unicode
            : zeros[0] - zeros[1] > length / 5 ? Encoding.BigEndianUnicode
            : Utf8.IsValid(content) ? Encoding.UTF8 : null;
    }

    // The right code page is the one in which headings, months and currencies appear.
    private static Encoding Legacy(byte[] content, List<string> warnings)
    {
        string[] telling =
            [.. Headings.AllWords.Concat(DateWords.AllWords).Concat(Vocabulary.Of("telling")).Where(word => !Ascii.IsValid(word)).Distinct()];
        var (encoding, score) = CodePages.Select(page => CodePagesEncodingProvider.Instance.GetEncoding(page)!).Select(candidate =>
        {
            string start = candidate.GetString(content, 0, Math.Min(content.Length, 1 << 14));

            // Turkish has capitals of its own for i and ı.
            start = $"{start}\n{start.Replace('I', 'ı').Replace('İ', 'i')}".ToLowerInvariant();
            return (Encoding: candidate, Score: telling.Where(word => Appears(word, start)).Sum(word => word.Length));
        }).MaxBy(candidate => candidate.Score);
        if (score == 0)
        {
            warnings.Add($"The file is not UTF-8, and nothing in it shows its encoding; {encoding.WebName} was taken. "
                + $"If its words look wrong, use {Cure.Encoding}.");
        }

        return encoding;
    }

    // One sign, such as € or 年, turns up by chance in the wrong code page, but hardly beside a digit.
    private static bool Appears(string word, string text) => word.Length > 1
        ? text.Contains(word, StringComparison.Ordinal)
        : text.Split(word) is var pieces && pieces.Zip(pieces.Skip(1)).Any(sides =>
            sides.First.TrimEnd(' ') is [.., >= '0' and <= '9'] || sides.Second is [>= '0' and <= '9', ..]);

    private static Encoding Named(string name)
    {
        string bare = name.ToLowerInvariant() switch
        {
            "utf8" or "utf-8-sig" => "utf-8",
            "utf16" => "utf-16",
            "uhc" or "ms949" => "949",
            ['c', 'p', .. var number] => number,
            var other => other,
        };
        try
        {
            return int.TryParse(bare, NumberStyles.None, CultureInfo.InvariantCulture, out int page) && page > 0
                ? CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page)
                : CodePagesEncodingProvider.Instance.GetEncoding(bare) ?? Encoding.GetEncoding(bare);
        }
        catch (Exception failure) when (failure is ArgumentException or NotSupportedException)
        {
            throw new HindcastException($"The encoding {Words.Quote(name)} is not known. Give one such as shift_jis or cp874 to {Cure.Encoding}.", failure);
        }
    }
}
