using System.Collections;
using System.Globalization;

namespace Hindcast.Display;

/// <summary>A table cell that is shown in a way of its own. Plain numbers, dates and text need none.</summary>
/// <param name="Text">What is shown.</param>
public sealed record Cell(string Text)
{
    internal static readonly Cell Undefined = new("undefined") { Tone = Tone.Muted };

    /// <summary>What is exported, if not the text.</summary>
    public object? Value { get; init; }

    /// <summary>A colour that backs up what the text already says.</summary>
    public Tone Tone { get; init; }

    /// <summary>A number shown with a fixed count of decimals and exported in full. NaN is shown as undefined.</summary>
    public static Cell Number(double value, int decimals) =>
        double.IsNaN(value) ? Undefined : new(Digits(value, decimals)) { Value = value };

    internal static Cell From(object? value, int decimals) => value switch
    {
        null => new(""),
        Cell cell => cell,
        string text => new(text),
        double number => Number(number, decimals),
        sbyte or byte or short or ushort or int or uint or long or ulong or float or decimal =>
            new(Invariant($"{value}")) { Value = double.Parse(Invariant($"{value}"), CultureInfo.InvariantCulture) },
        bool flag => new(flag ? "yes" : "no"),
        DateOnly date => new(Invariant($"{date:O}")) { Value = date },
        DateTime moment => new(moment == moment.Date ? Invariant($"{moment:yyyy-MM-dd}") : Invariant($"{moment:s}")) { Value = moment },
        IEnumerable items => new(string.Join(", ", items.Cast<object?>().Select(item => From(item, decimals).Text))),
        _ => new(Invariant($"{value}")),
    };

    private static string Digits(double value, int decimals)
    {
        string digits = value.ToString(Invariant($"F{decimals}"), CultureInfo.InvariantCulture);
        return digits.AsSpan().ContainsAnyExcept("-0.") ? digits : digits.TrimStart('-');
    }
}

/// <summary>The colour of a cell.</summary>
public enum Tone
{
    /// <summary>No colour.</summary>
    Plain,

    /// <summary>Green.</summary>
    Good,

    /// <summary>Blue.</summary>
    Fair,

    /// <summary>Orange.</summary>
    Bad,

    /// <summary>Grey text.</summary>
    Muted,
}
