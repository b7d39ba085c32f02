using System.Buffers.Binary;
using System.IO.Compression;
using SharpCompress.Crypto;

namespace Hindcast.Data.Reading;

/// <summary>Takes the one price file out of a .gz or .zip, and stops as soon as it has unpacked more than a file may hold.</summary>
internal static class Archives
{
    private static ReadOnlySpan<byte> GzipStart => [0x1F, 0x8B, 8];

    /// <summary>Null if the content is no archive. An .xlsx workbook is none.</summary>
    public static byte[]? Unpack(byte[] content, string name)
    {
        try
        {
            return content.AsSpan().StartsWith(GzipStart) ? FromGzip(content, name) : FileKinds.IsZip(content) ? FromZip(content, name) : null;
        }
        catch (Exception failure) when (failure is InvalidDataException or IOException or NotSupportedException or ArgumentException)
        {
            throw new HindcastException($"{name} is a damaged workbook or archive. Download it again, or save it again as .xlsx or CSV.", failure);
        }
    }

    private static byte[] FromGzip(byte[] content, string name)
    {
        using var stream = new GZipStream(new MemoryStream(content), CompressionMode.Decompress);
        byte[] unpacked = Limits.ReadAll(stream, 0, () => TooLarge(name));

        // A stream that is cut short just ends. A whole one closes with its length, or with that of the last of several joined.
        uint declared = content.Length >= 18 ? BinaryPrimitives.ReadUInt32LittleEndian(content.AsSpan(^4)) : uint.MaxValue;
        bool isJoined = declared < unpacked.Length && content.AsSpan(1).IndexOf(GzipStart) >= 0;
        return declared == unpacked.Length || isJoined ? unpacked : throw new InvalidDataException("It is cut short.");
    }

    private static byte[]? FromZip(byte[] content, string name)
    {
        using var archive = new ZipArchive(new MemoryStream(content));
        if (archive.Entries.Any(entry => entry.Name.Equals("workbook.xml", StringComparison.OrdinalIgnoreCase)))
        {
            return null;
        }

        var files = archive.Entries.Where(CouldHoldPrices).ToList();
        if (files is not [var file])
        {
            string held = files.Count == 0 ? "no price file" : $"several files: {Words.List(files.Select(entry => Words.Quote(entry.FullName)))}";
            throw new HindcastException($"{name} is a zip archive of {held}. Unpack the one with the prices, or save them as .xlsx or CSV.");
        }

        if (file.IsEncrypted)
        {
            throw new HindcastException($"{name} is a zip archive with a password. Unpack it first.");
        }

        using var stream = file.Open();
        byte[] unpacked = Limits.ReadAll(stream, file.Length, () => TooLarge(name));
        return Crc32Stream.Compute(unpacked) == file.Crc32 ? unpacked : throw new InvalidDataException("Its checksum is wrong.");
    }

    // Not a folder, a note, or what macOS adds.
    private static bool CouldHoldPrices(ZipArchiveEntry entry)
    {
        string name = entry.Name.ToLowerInvariant();
        return name is [not '.', ..] && Path.GetExtension(name) is not (".pdf" or ".md" or ".json" or ".checksum")
            && Path.GetFileNameWithoutExtension(name) is not ("readme" or "notes" or "license" or "licence");
    }

    private static HindcastException TooLarge(string name) => Limits.Exceeded(name, Invariant($"unpacks to more than {Limits.FileBytes >> 20} MB"));
}
