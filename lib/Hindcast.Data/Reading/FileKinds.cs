using System.Text;

namespace Hindcast.Data.Reading;

/// <summary>Tells kinds of file apart by their first bytes, because their names often mislead.</summary>
internal static class FileKinds
{
    public static bool IsWebPage(byte[] content) => IsWebPage(Encoding.UTF8.GetString(content, 0, Math.Min(content.Length, 1024)));

    // MetaStock's heading <DATE> also begins with a bracket.
    public static bool IsWebPage(string text)
    {
        string start = text[..Math.Min(text.Length, 1024)].TrimStart('\uFEFF').TrimStart();
        string[] tags = ["<!doctype", "<html", "<head>", "<body", "<?xml", "<!--", "<meta ", "<title>", "<script", "<table", "<div", "<h1", "<pre>", "<p>"];
        return start.StartsWith('<') && Array.Exists(tags, tag => start.Contains(tag, StringComparison.OrdinalIgnoreCase));
    }
}
