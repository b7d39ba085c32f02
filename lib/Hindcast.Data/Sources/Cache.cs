namespace Hindcast.Data.Sources;

/// <summary>The cache is a folder of verified downloads, byte for byte, under their names in the catalogue. It has no index and no locks.</summary>
internal static class Cache
{
    /// <summary>Writes under a private name and then renames, so that no process ever sees part of a file. False if the folder cannot be written.</summary>
    public static bool TryStore(string folder, string name, byte[] content)
    {
        string partial = Path.Combine(folder, $"{name}.{Guid.NewGuid():N}.partial");
        try
        {
            Directory.CreateDirectory(folder);
            try
            {
                using (var file = File.Create(partial))
                {
                    file.Write(content);
                    file.Flush(flushToDisk: true);
                }

                File.Move(partial, Path.Combine(folder, name), overwrite: true);
                return true;
            }
            finally
            {
                File.Delete(partial);
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
