namespace Hindcast.Data.Reading;

/// <summary>The most that the reader accepts. A century of daily prices is about 26,000 rows and 2 MB.</summary>
internal static class Limits
{
    public const int FileBytes = 32 << 20;
    public const int UnpackedBytes = 64 << 20;
    public const int Rows = 500_000;
    public const int LineLength = 65_536;
    public const int Columns = 1_000;
    public const int Cells = 5_000_000;

    /// <summary>The bytes of a file.</summary>
    public static byte[] ReadFile(string path)
    {
        string name = Path.GetFileName(path);
        try
        {
            // Excel keeps a file that it shows open for writing.
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            return ReadAll(file, file.CanSeek ? file.Length : 0, () => TooLarge(name));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new HindcastException(
                Directory.Exists(path) ? $"\"{path}\" is a folder. Give the path of a price file."
                : File.Exists(path) ? $"{name} cannot be read. {failure.Message}"
                : $"There is no file \"{path}\".", failure);
        }
    }

    /// <summary>The bytes of a stream. Its length may be unknown or untrue, so the limit is also kept while reading.</summary>
    public static byte[] ReadAll(Stream stream, long length, Func<HindcastException> tooLarge)
    {
        using var content = new MemoryStream(length <= FileBytes ? (int)length : throw tooLarge());
        var buffer = new byte[1 << 16];
        while (stream.Read(buffer) is > 0 and var read)
        {
            content.Write(buffer, 0, content.Length + read <= FileBytes ? read : throw tooLarge());
        }

        return content.Length == content.Capacity ? content.GetBuffer() : content.ToArray();
    }

    public static HindcastException TooLarge(string name) => Exceeded(name, Invariant($"is larger than {FileBytes >> 20} MB"));

    public static HindcastException TooManyRows(string name) => Exceeded(name, Invariant($"has more than {Rows:N0} rows"));

    public static HindcastException TooManyColumns(string name) => Exceeded(name, Invariant($"has more than {Columns:N0} columns"));

    public static HindcastException TooManyCells(string name) => Exceeded(name, Invariant($"has more than {Cells:N0} cells"));

    public static HindcastException Exceeded(string name, string how) =>
        new($"{name} {how}, which is the limit. Save only the dates and the daily closes, and read that.");
}
