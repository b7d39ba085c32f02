namespace Hindcast.Cli.Tests.Support;

/// <summary>A copy of the built tool that lacks OR-Tools' native library, as on Alpine or Windows on ARM.</summary>
internal static class ToolWithoutSolver
{
    private static readonly Lazy<string> Folder = new(Copy);

    /// <summary>The command line that starts it, for <see cref="Launched"/>.</summary>
    public static string[] Command(params string[] arguments) => ["dotnet", Path.Combine(Folder.Value, "Hindcast.Cli.dll"), .. arguments];

    // It stands beside the original, from where it finds the same notebooks and data.
    private static string Copy()
    {
        string original = Path.TrimEndingDirectorySeparator(AppContext.BaseDirectory);
        string copy = $"{original}-without-solver";
        if (Directory.Exists(copy))
        {
            Directory.Delete(copy, recursive: true);
        }

        foreach (string file in Directory.EnumerateFiles(original, "*", SearchOption.AllDirectories))
        {
            string name = Path.GetRelativePath(original, file);
            if (!name.StartsWith("runtimes", StringComparison.Ordinal) || !name.Contains("ortools", StringComparison.Ordinal))
            {
                string target = Path.Combine(copy, name);
                Directory.CreateDirectory(Path.GetDirectoryName(target));
                File.Copy(file, target);
            }
        }

        return copy;
    }
}
