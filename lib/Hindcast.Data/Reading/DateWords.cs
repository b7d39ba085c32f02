namespace Hindcast.Data.Reading;

/// <summary>The words that occur in dates. All are looked up folded and without their full stops.</summary>
internal static class DateWords
{
    private static readonly Dictionary<string, int> Months = Index("month", Enumerable.Range(1, 12));
    private static readonly Dictionary<string, int> Eras = Index("era", [1911, 1925, 1988, 2018]);
    private static readonly HashSet<string> Fillers = [.. Vocabulary.Folded("filler")];
    private static readonly string FillerLetters = string.Concat(Vocabulary.Of("filler letters"));

    public static IEnumerable<string> AllWords => Enumerable.Range(1, 12).SelectMany(month => Vocabulary.Of(Invariant($"month {month}")));

    /// <summary>From 1 to 12; 0 if the word is not a month.</summary>
    public static int Month(string word) => Months.GetValueOrDefault(word);

    /// <summary>The year before the first of a Japanese or Taiwanese era; 0 if the word is not one.</summary>
    public static int Era(string word) => Eras.GetValueOrDefault(word);

    /// <summary>Weekdays, ordinal endings and the like, which say nothing that the rest of the date does not.</summary>
    public static bool IsFiller(string word) => Fillers.Contains(word) || word.All(FillerLetters.Contains);

    private static Dictionary<string, int> Index(string section, IEnumerable<int> numbers)
    {
        Dictionary<string, int> index = [];
        foreach (int number in numbers)
        {
            foreach (string word in Vocabulary.Folded(Invariant($"{section} {number}")))
            {
                index[word.Replace(".", "", StringComparison.Ordinal)] = number;
            }
        }

        return index;
    }
}
