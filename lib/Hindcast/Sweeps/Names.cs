namespace Hindcast.Sweeps;

internal static class Names
{
    /// <summary>The first name that occurs twice; null if all differ.</summary>
    public static string? FirstRepeat(IEnumerable<string> names)
    {
        HashSet<string> seen = [];
        return names.FirstOrDefault(name => !seen.Add(name));
    }

    /// <summary>The position of a name, which must be present. The kind, such as "score", is for the message.</summary>
    public static int Find(string name, IEnumerable<string> names, string kind)
    {
        string[] all = [.. names];
        int found = Array.IndexOf(all, name);
        return found >= 0 ? found : throw new HindcastException($"The sweep has no {kind} \"{name}\". It has: {string.Join(", ", all)}.");
    }
}
