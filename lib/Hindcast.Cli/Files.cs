namespace Hindcast.Cli;

internal static class Files
{
    /// <summary>Replaces a file whole or not at all.</summary>
    public static void Write(string path, string text)
    {
        string draft = $"{path}.{Environment.ProcessId}.tmp";
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllText(draft, text);
            File.Move(draft, path, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }

            throw new HindcastException($"Cannot write {path}: {error.Message}", error);
        }
    }

    /// <summary>The full path with every symbolic link followed, so that two names for one file compare equal.</summary>
    public static string RealPath(string path)
    {
        var file = new FileInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
        if (file.DirectoryName is not { } folder)
        {
            return file.FullName;
        }

        file = new FileInfo(Path.Combine(RealPath(folder), file.Name));
        return file.LinkTarget is null ? file.FullName : RealPath(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }

    /// <summary>A text file that is built into the tool.</summary>
    public static string Embedded(string name)
    {
        using var reader = new StreamReader(typeof(Files).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
