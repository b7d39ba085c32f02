namespace Hindcast.Data.Reading;

/// <summary>The words of <c>vocabulary.txt</c>, by section.</summary>
internal static class Vocabulary
{
    private static readonly Dictionary<string, List<string>> Sections = Load();

    /// <summary>As they are written there; none if there is no such section.</summary>
    public static IReadOnlyList<string> Of(string section) => Sections.GetValueOrDefault(section, []);

    public static string[] Folded(string section) => [.. Of(section).Select(Words.Fold)];

    private static Dictionary<string, List<string>> Load()
    {
        using var reader = new StreamReader(typeof(Vocabulary).Assembly.GetManifestResourceStream("vocabulary.txt")!);
        Dictionary<string, List<string>> sections = [];
        List<string> words = [];
        while (reader.ReadLine() is { } line)
        {
            if (line is ['[', .. var name, ']'])
            {
                words = [];
                sections.Add(name, words);
            }
            else if (line is [not '#', ..])
            {
                words.AddRange(line[(line.IndexOf(':') + 1)..].Split(' ', StringSplitOptions.RemoveEmptyEntries));
            }
        }

        return sections;
    }
}
