namespace Hindcast.Display;

/// <summary>What a page needs in order to show exhibits.</summary>
public static class Page
{
    /// <summary>Text stamped on every figure drawn in this process, such as a warning that the data are simulated.</summary>
    internal static string? Watermark { get; set; }

    /// <summary>The styles of tables and figures.</summary>
    public static string Stylesheet => Read(typeof(Page), "exhibits.css");

    /// <summary>plotly.js, which a page must load once before its figures; with it they draw offline.</summary>
    public static string PlotlyScript => Read(typeof(Plotly.NET.Layout), ".min.js");

    /// <summary>The HTML id of an exhibit with this title, up to its first full stop or colon: "Table 4. Errors" gives <c>table-4</c>.</summary>
    public static string Anchor(string title)
    {
        string name = title.Split([". ", ": "], StringSplitOptions.None)[0];
        string spaced = string.Concat(name.Select(letter => char.IsLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : ' '));
        string[] words = spaced.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return words.Length > 0 ? string.Join('-', words) : "exhibit";
    }

    internal static string Escape(string text) => System.Net.WebUtility.HtmlEncode(text);

    private static string Read(Type owner, string ending)
    {
        string name = owner.Assembly.GetManifestResourceNames().Single(resource => resource.EndsWith(ending, StringComparison.Ordinal));
        using var reader = new StreamReader(owner.Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
