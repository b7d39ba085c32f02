using System.Text;

namespace Hindcast.Data.Reading;

/// <summary>Tells kinds of file apart by how they begin, because their names often mislead.</summary>
internal static class FileKinds
{
    private static readonly string[] Tags =
        ["<!doctype", "<html", "<head>", "<body", "<?xml", "<!--", "<meta ", "<title>", "<script", "<table", "<div", "<h1", "<pre>", "<p>"];

    public static bool IsZip(byte[] content) => content is [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..];

    /// <summary>A compound file, or the bare records that Excel wrote before 1993 and some exports still do.</summary>
    public static bool IsOldWorkbook(byte[] content) =>
        content is [0xD0, 0xCF, 0x11, 0xE0, ..] or [9, 0 or 2 or 4 or 8, 4 or 6 or 8 or 16, 0, ..];

    public static bool IsWebPage(byte[] content) => IsWebPage(Encoding.UTF8.GetString(content, 0, Math.Min(content.Length, 1024)));

    /// <summary>What is wrong with a file of a binary kind that is not read; null for any other.</summary>
    public static string? Objection(byte[] content) => content switch
    {
        [0xFD, 0x37, 0x7A, 0x58, ..] or [0x37, 0x7A, 0xBC, 0xAF, ..] or [0x52, 0x61, 0x72, 0x21, 0x1A, ..] or [0x28, 0xB5, 0x2F, 0xFD, ..]
            or [0x42, 0x5A, 0x68, _, 0x31, 0x41, ..] => "is compressed with xz, 7-Zip, RAR, zstd or bzip2. Unpack it first.",
        { Length: > 512 } when content.AsSpan(257).StartsWith("ustar"u8) && content[256] == 0 => "is a tar archive. Unpack it first.",
        [(byte)'%', (byte)'P', (byte)'D', (byte)'F', ..] => "is a PDF document. Download the prices as CSV or .xlsx.",
        _ => null,
    };

    /// <summary>What is wrong with text that is not a table; null for any other.</summary>
    public static string? Objection(string text) =>
        string.IsNullOrWhiteSpace(text) ? "is empty. Download or save it again."
        : text.IndexOf('\0') is >= 0 and var zero ? Invariant($"is not text, or is damaged: line {text.AsSpan(0, zero).Count('\n') + 1} has a zero byte. ")
            + $"Save it again as CSV or .xlsx, or name its encoding with {Cure.Encoding}."
        : IsWebPage(text) ? "is a web page (HTML or XML), not a table of prices. "
            + "A site may have sent an error or log-in page: download the file again in a browser. "
            + "If a spreadsheet can open it, save it from there as .xlsx or CSV."
        : text.AsSpan().TrimStart() is ['{', ..] or ['[', '{' or '[' or '\n', ..] ? "is JSON, not a table of prices. Download the prices as CSV or .xlsx."
        : text.StartsWith("version https://git-lfs", StringComparison.Ordinal) ? "is a Git LFS pointer. Fetch the file itself with `git lfs pull`."
        : null;

    // MetaStock's heading <DATE> also begins with a bracket.
    private static bool IsWebPage(string text)
    {
        string start = text[..Math.Min(text.Length, 1024)].TrimStart('\uFEFF').TrimStart();
        return start.StartsWith('<') && Array.Exists(Tags, tag => start.Contains(tag, StringComparison.OrdinalIgnoreCase));
    }
}
