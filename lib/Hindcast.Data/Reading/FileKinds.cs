using System.Text;

namespace Hindcast.Data.Reading;

/// <summary>Tells kinds of file apart by how they begin, because their names often mislead.</summary>
internal static class FileKinds
{
    private static readonly string[] Tags =
        ["<!doctype", "<html", "<head>", "<body", "<?xml", "<!--", "<meta ", "<title>", "<script", "<table", "<div", "<h1", "<pre>", "<p>"];

    public static bool IsZip(byte[] content) => content is [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..];

    public static bool IsWebPage(byte[] content) => IsWebPage(Encoding.UTF8.GetString(content, 0, Math.Min(content.Length, 1024)));

    /// <summary>What is wrong with a file of a binary kind that is not read; null for any other.</summary>
    public static string? Objection(byte[] content) => content switch
    {
        [0xD0, 0xCF, 0x11, 0xE0, ..] => "is an old .xls workbook, or one with a password. Save it as .xlsx or CSV, with no password.",
        [0x1F, 0x8B, ..] => "is compressed with gzip. Unpack it first.",
        [(byte)'%', (byte)'P', (byte)'D', (byte)'F', ..] => "is a PDF document. Download the prices as CSV or .xlsx.",
        _ => null,
    };

    /// <summary>What is wrong with text that is not a table; null for any other.</summary>
    public static string? Objection(string text) =>
        string.IsNullOrWhiteSpace(text) ? "is empty. Download or save it again."
        : text.IndexOf('\0') is >= 0 and var zero ? Invariant($"is not text, or is damaged: line {text.AsSpan(0, zero).Count('\n') + 1} has a zero byte. ")
            + $"Save it again as CSV or .xlsx, or name its encoding with {Cure.Encoding}."
        : IsWebPage(text) ? "is a web page (HTML or XML), not a table of prices. "
            + "A site may have sent an error or log-in page: download the file again in a browser."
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
