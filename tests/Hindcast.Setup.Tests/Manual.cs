using System.Text.RegularExpressions;

namespace Hindcast.Setup.Tests;

internal static class Manual
{
    public static string Read(string page) => File.ReadAllText(Checkout.PathOf("docs", page)).ReplaceLineEndings("\n");

    /// <summary>A page's blocks of code in one language.</summary>
    public static string[] Examples(string page, string language) =>
        [.. Regex.Matches(Read(page), $"(?s)```{language}\n(.*?)\n```").Select(block => block.Groups[1].Value)];
}
