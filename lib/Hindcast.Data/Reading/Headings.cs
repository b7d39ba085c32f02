using System.Text.RegularExpressions;

namespace Hindcast.Data.Reading;

/// <summary>What a heading says that its column holds. Those up to <see cref="Value"/> can be the price, the best first.</summary>
internal enum Role
{
    Close,

    /// <summary>With harmless words beside it, as in "Official Close".</summary>
    WordyClose,
    Price,
    WordyPrice,
    AdjustedClose,

    /// <summary>With unknown words beside it, which may name a ticker or something made from the close.</summary>
    QualifiedClose,
    Value,
    Open,
    High,
    Low,
    NotAPrice,
    Date,
    Time,
    Year,
    Month,
    Day,
    Ticker,
    Unknown,
}

/// <summary>Tells what a heading means, from the words in the <see cref="Vocabulary"/>.</summary>
internal static partial class Headings
{
    private static readonly Dictionary<string, Role> Roles = Index();
    private static readonly HashSet<string> Harmless = [.. Vocabulary.Folded("harmless"), .. Vocabulary.Folded("currency")];
    private static readonly string[] Deriving = Vocabulary.Folded("derived");
    private static readonly string[] Adjusting = Vocabulary.Folded("adjusted");
    private static readonly string[] Timing = Vocabulary.Folded("timed");

    // These are found anywhere in a heading. The short Thai word for close is also the end of the word for open.
    private static readonly ILookup<Role, string> Unspaced = (
        from role in new[] { Role.Close, Role.Open, Role.High, Role.Low }
        from word in Vocabulary.Of(role.ToString())
        where IsUnspaced(word) && word.Length > 1 && word != "ปิด"
        select (role, word)).ToLookup(entry => entry.role, entry => entry.word);

    public static IEnumerable<string> AllWords =>
        Enum.GetNames<Role>().SelectMany(Vocabulary.Of).SelectMany(phrase => phrase.Split('_'));

    /// <summary>Case, accents, punctuation and a unit in brackets do not count.</summary>
    public static Role RoleOf(string heading)
    {
        if (heading.Length > 80 || !heading.Any(char.IsLetter))
        {
            return Role.Unknown;
        }

        int bracket = heading.IndexOfAny(['(', '['], 1);
        var role = Roles.GetValueOrDefault(LettersOf(bracket > 0 ? heading[..bracket] : heading), Role.Unknown);
        if (role == Role.Unknown)
        {
            role = RoleOfParts(heading);
        }
        else if (role == Role.Close && bracket > 0 && Qualifiers(heading[bracket..]).Any(word => !IsUnspaced(word)))
        {
            role = Role.QualifiedClose;
        }

        if (role > Role.Low)
        {
            return role;
        }

        if (Mentions(heading, Timing))
        {
            return Role.Time;
        }

        if (IsDerived(heading))
        {
            return Role.NotAPrice;
        }

        if (Mentions(heading, Adjusting))
        {
            return role <= Role.Value ? Role.AdjustedClose : Role.NotAPrice;
        }

        return role;
    }

    /// <summary>Whether the heading speaks of another day, a change or a transform.</summary>
    public static bool IsDerived(string heading) => Mentions(heading, Deriving);

    /// <summary>The words that are neither a close nor harmless beside one, such as a ticker.</summary>
    public static string[] Qualifiers(string heading) =>
        [.. WordsOf(heading).Select(Words.Fold).Where(word => !Harmless.Contains(word) && RoleOfWord(word) != Role.Close)];

    public static int CountKnown(Row row) => row.Cells.Count(cell => RoleOf(cell) != Role.Unknown);

    /// <summary>Whether a user who typed one text meant the other.</summary>
    public static bool Same(string a, string b) => Key(a) is { Length: > 0 } key ? key == Key(b) : a.Length > 0 && a == b;

    private static Role RoleOfParts(string heading)
    {
        var parts = WordsOf(heading).Select(word => RoleOfWord(Words.Fold(word))).ToList();
        string[] qualifiers = Qualifiers(heading);
        if (parts.Contains(Role.Close) || Unspaced[Role.Close].Any(heading.Contains))
        {
            return qualifiers.Length == 0 ? Role.WordyClose : Role.QualifiedClose;
        }

        if (parts.Contains(Role.Price) && Array.TrueForAll(qualifiers, word => RoleOfWord(word) == Role.Price))
        {
            return Role.WordyPrice;
        }

        parts.AddRange(Unspaced.Where(words => words.Any(heading.Contains)).Select(words => words.Key));
        return parts.FirstOrDefault(part => part is >= Role.Open and <= Role.NotAPrice, Role.Unknown);
    }

    private static bool Mentions(string heading, string[] entries)
    {
        string[] written = WordsOf(heading);
        string[] words = Array.ConvertAll(written, Words.Fold);

        // In "MA.Close" the capitals are a ticker; in "Close_MA20" and "LOG_CLOSE" they are not.
        bool mayHoldTicker = heading.Any(char.IsLower) && !heading.Any(char.IsDigit);
        return Array.Exists(entries, entry => entry switch
        {
            [.. var stem, '*'] => Array.Exists(words, word => word.StartsWith(stem, StringComparison.Ordinal)),
            _ when entry == "%" || IsUnspaced(entry) => heading.Contains(entry, StringComparison.Ordinal),
            _ => Array.IndexOf(words, entry) is >= 0 and var at && !(mayHoldTicker && written[at].All(char.IsUpper)),
        });
    }

    private static Role RoleOfWord(string folded) => Roles.GetValueOrDefault(folded, Role.Unknown);

    private static bool IsUnspaced(string word) => Words.HasThai(word) || Words.HasEastAsian(word);

    private static string[] WordsOf(string heading) => WordBreak().Split(heading).Where(word => word.Length > 0).ToArray();

    private static string LettersOf(string text) => string.Concat(Words.Fold(text).Where(Words.IsLetter));

    private static string Key(string text) =>
        string.Concat(Words.Fold(Words.Clean(text)).Where(c => Words.IsLetter(c) || char.IsDigit(c) || c == '%'));

    private static Dictionary<string, Role> Index() => Enum.GetValues<Role>()
        .SelectMany(role => Vocabulary.Of(role.ToString()).Select(phrase => KeyValuePair.Create(LettersOf(phrase), role)))
        .ToDictionary();

    // Anything but a letter, the hump of "priceClose", or the change of script in "收盘Close".
    [GeneratedRegex(@"[^\p{L}\p{Mn}]+|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lo})(?=[A-Za-z])|(?<=[A-Za-z])(?=\p{Lo})")]
    private static partial Regex WordBreak();
}
