using System.Globalization;
using System.Text.RegularExpressions;

namespace Hindcast.Cli.Notebooks;

/// <summary>A variable of a notebook's parameters cell.</summary>
/// <param name="Name">The variable's name.</param>
/// <param name="Type">Its type, as C#.</param>
/// <param name="Declared">Its value in that cell, as C#.</param>
/// <param name="Given">Its value from the command line, as C#; null if it has none.</param>
internal sealed partial record Parameter(string Name, string Type, string Declared, string? Given)
{
    /// <summary>The value with which the notebook runs.</summary>
    public string Value => Given ?? Declared;

    public bool IsChanged => Given is not null;

    /// <summary>How the value differs from an earlier one, in words; null if it is the same.</summary>
    public string? ChangeFrom(string earlier) => Plain(Value) == Plain(earlier) ? null : $"{Name} is {Plain(Value)}, not {Plain(earlier)}";

    // Dates and numbers can be written in several ways.
    private static string Plain(string code) => Literal().Replace(code, literal =>
    {
        string Part(string name) => literal.Groups[name].Value.PadLeft(2, '0');
        return literal.Groups["year"].Success ? $"{Part("year")}-{Part("month")}-{Part("day")}"
            : literal.Groups["number"].Success ? Invariant($"{decimal.Parse(literal.Value, CultureInfo.InvariantCulture):0.############}")
            : literal.Value;
    });

    [GeneratedRegex("""
        "(\\.|[^"\\])*"
        | new(\ DateOnly)?\((?<year>[0-9]+),\s*(?<month>[0-9]+),\s*(?<day>[0-9]+)\)
        | \b(?<number>[0-9]{1,12}\.[0-9]{1,12})\b
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Literal();
}
