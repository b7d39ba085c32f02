using System.Globalization;
using System.Reflection;
using Hindcast.Data;
using Microsoft.CodeAnalysis.CSharp;

namespace Hindcast.Cli.Notebooks;

/// <summary>Turns the text of <c>-p</c> into a C# literal. The text is parsed and written anew, so none of it can become code.</summary>
/// <param name="Accepts">What may be given, in words.</param>
/// <param name="ToLiteral">The literal for some text, or null if the text is not accepted.</param>
internal sealed record ParameterType(string Accepts, Func<string, string?> ToLiteral)
{
    private static readonly CultureInfo Culture = CultureInfo.InvariantCulture;

    /// <summary>The type with a name in C#, or null if the command line cannot give one.</summary>
    public static ParameterType? Named(string type) => type switch
    {
        "int" => new("a whole number", text => int.TryParse(text, Culture, out int value) ? value.ToString(Culture) : null),
        "long" => new("a whole number", text => long.TryParse(text, Culture, out long value) ? value.ToString(Culture) : null),
        "double" => new("a number such as 0.5", text =>
            double.TryParse(text, NumberStyles.Float, Culture, out double value) && double.IsFinite(value) ? value.ToString("R", Culture) : null),
        "bool" => new("true or false", text => bool.TryParse(text, out bool value) ? (value ? "true" : "false") : null),
        "string" => new("any text", text => SymbolDisplay.FormatLiteral(Rooted(text), quote: true)),
        "DateOnly" => new("a date such as 2008-12-30", text =>
            DateOnly.TryParseExact(text, "yyyy-MM-dd", Culture, DateTimeStyles.None, out var day)
                ? Invariant($"new DateOnly({day.Year}, {day.Month}, {day.Day})")
                : null),
        [.. var inner, '?'] => Named(inner)?.OrNull(),
        [.. var element, '[', ']'] when !element.Contains('[', StringComparison.Ordinal) => Named(element)?.List(),
        _ => Choice(type),
    };

    // A notebook runs in its own folder, but a user who names a file means one in the current folder.
    // A bare key of the catalogue stays a key, even beside a file of that name.
    private static string Rooted(string text) =>
        File.Exists(text) && !MarketData.Keys.Contains(text, StringComparer.OrdinalIgnoreCase) ? Path.GetFullPath(text) : text;

    private static ParameterType? Choice(string name)
    {
        var type = Directory.EnumerateFiles(AppContext.BaseDirectory, "Hindcast*.dll")
            .Select(path => Assembly.Load(Path.GetFileNameWithoutExtension(path))).Append(typeof(DayOfWeek).Assembly)
            .SelectMany(assembly => assembly.GetExportedTypes())
            .FirstOrDefault(type => type.IsEnum && $".{type.FullName}".Replace('+', '.').EndsWith($".{name}", StringComparison.Ordinal));
        if (type is null)
        {
            return null;
        }

        string[] members = Enum.GetNames(type);
        return new($"one of {string.Join(", ", members)}", text =>
        {
            string wanted = text.Replace($"{name}.", "", StringComparison.Ordinal).Replace("-", "", StringComparison.Ordinal);
            return Array.Find(members, member => member.Equals(wanted, StringComparison.OrdinalIgnoreCase)) is { } found ? $"{name}.{found}" : null;
        });
    }

    private ParameterType OrNull() => new($"{Accepts}, or null", text => text == "null" ? text : ToLiteral(text));

    private ParameterType List() => new($"a list with commas, each item {Accepts}", text =>
    {
        string inner = text is ['[', .. var bare, ']'] ? bare : text;
        string?[] items = string.IsNullOrWhiteSpace(inner) ? [] : [.. inner.Split(',', StringSplitOptions.TrimEntries).Select(ToLiteral)];
        return items.Contains(null) ? null : $"[{string.Join(", ", items)}]";
    });
}
