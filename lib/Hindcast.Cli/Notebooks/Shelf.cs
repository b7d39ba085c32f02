namespace Hindcast.Cli.Notebooks;

/// <summary>Hindcast's own notebooks: the checkout's if the tool was built in one, and otherwise those packed with it.</summary>
internal static class Shelf
{
    // The longest starts first. 05 comes last: it can use every core that falls idle, and beside 07 the two would need too much memory.
    private static readonly string[] Turns = ["07-", "02-", "06-", "03-", "01-", "04-", "05-"];

    /// <summary>The checkout in whose artifacts folder the tool stands; null for an installed tool.</summary>
    public static string? Checkout { get; } = FindCheckout();

    public static string Folder { get; } = Path.Combine(Checkout ?? AppContext.BaseDirectory, "notebooks");

    /// <summary>The notebooks meant by some numbers, names and paths; all of the shelf if there are none.</summary>
    public static IReadOnlyList<Notebook> Open(IReadOnlyList<string> names)
    {
        string[] paths = names.Count == 0 ? All() : [.. names.Select(Find).DistinctBy(Path.GetFullPath)];
        return paths.Length > 0 ? [.. paths.Select(Notebook.Read)] : throw new HindcastException($"{Folder} holds no notebook.");
    }

    /// <summary>Lower for a notebook that should start sooner. A user's own may take any time, and so comes first.</summary>
    public static int TurnOf(Notebook notebook) =>
        Array.FindIndex(Turns, number => notebook.Name.StartsWith(number, StringComparison.Ordinal));

    private static string[] All() => Directory.Exists(Folder) ? [.. Directory.GetFiles(Folder, "*.ipynb").Order(StringComparer.Ordinal)] : [];

    private static string Find(string name)
    {
        if (File.Exists(name))
        {
            return name;
        }

        bool IsMeant(string file) => file == name || file == name + ".ipynb" || file.StartsWith(name.PadLeft(2, '0') + "-", StringComparison.Ordinal);
        string known = string.Join(", ", All().Select(Path.GetFileNameWithoutExtension));
        return Array.Find(All(), path => IsMeant(Path.GetFileName(path)))
            ?? throw new HindcastException($"There is no notebook {name}. Give the path of an .ipynb file, or the number of one of these: {known}.");
    }

    private static string? FindCheckout()
    {
        for (var folder = new DirectoryInfo(AppContext.BaseDirectory); folder.Parent is { } parent; folder = parent)
        {
            if (folder.Name == "artifacts" && File.Exists(Path.Combine(parent.FullName, "Notebooks.sln")))
            {
                return parent.FullName;
            }
        }

        return null;
    }
}
