using System.Collections;
using System.Text.Json;
using Hindcast.Data;

namespace Hindcast.Papers;

/// <summary>Says, in short phrases, how a run differs from its paper. A run with any departure gets no verdict.</summary>
internal static class Departure
{
    /// <summary>A phrase for each public setting that is not the paper's. None can be forgotten, since they are found by reflection.</summary>
    public static IEnumerable<string> OfSettings<T>(T settings, T papers)
        where T : notnull =>
        from property in typeof(T).GetProperties()
        where property.CanWrite
        from phrase in Of(InWords(property.Name), property.GetValue(settings), property.GetValue(papers))
        select phrase;

    /// <summary>A phrase if a setting or a step is not equal to the paper's.</summary>
    public static IEnumerable<string> Of(string name, object? value, object? papers)
    {
        if (AreEqual(value, papers))
        {
            return [];
        }

        string ours = Text(value);
        if (papers is null)
        {
            return [$"{name} is {ours}"];
        }

        return [ours == Text(papers) ? $"{name} is a changed {ours}" : $"{name} is {ours}, not {Text(papers)}"];
    }

    /// <summary>A phrase for each series that is not the pinned one.</summary>
    public static IEnumerable<string> OfSeries(params IEnumerable<SourcedSeries> series) =>
        series.Where(each => each.Origin != Origin.Pinned).Select(each => each.Origin switch
        {
            Origin.UsersOwn => $"{each.Prices.Name} is your own file",
            Origin.Simulated => $"{each.Key} is simulated",
            _ => $"{each.Key} is a stand-by series",
        }).Distinct();

    private static string InWords(string property) => JsonNamingPolicy.KebabCaseLower.ConvertName(property).Replace('-', ' ');

    private static bool AreEqual(object? first, object? second) => first is IEnumerable items and not string && second is IEnumerable others
        ? items.Cast<object?>().SequenceEqual(others.Cast<object?>())
        : Equals(first, second);

    private static string Text(object? value) => value switch
    {
        null => "not set",
        bool flag => flag ? "true" : "false",
        DateOnly date => Invariant($"{date:O}"),

        // A path's folders belong to the user's machine, and pages are passed on.
        string text => Path.GetFileName(text),
        IEnumerable items => string.Join(", ", items.Cast<object?>().Select(Text)),
        IFormattable => Invariant($"{value}"),
        _ => value.GetType().GetProperty("Name")?.GetValue(value) as string ?? OwnText(value),
    };

    // A class from a cell has a full name such as "Submission#5+Quantiles".
    private static string OwnText(object value) => value.ToString() is { } text && text != value.GetType().ToString() ? text : value.GetType().Name;
}
