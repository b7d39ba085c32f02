using System.Runtime.CompilerServices;

namespace Hindcast.Series;

/// <summary>A stretch of the calendar. Both ends are included.</summary>
public sealed record Period
{
    /// <summary>The days from <paramref name="from"/> to <paramref name="to"/>.</summary>
    /// <param name="from">The first day.</param>
    /// <param name="to">The last day.</param>
    /// <param name="setting">Filled in by the compiler, so that an error can name the variable that held the first day.</param>
    public Period(DateOnly from, DateOnly to, [CallerArgumentExpression(nameof(from))] string setting = "")
    {
        if (from > to)
        {
            string cure = setting.Length > 0 && setting.All(char.IsLetterOrDigit) ? $" Change {setting}, or the last day." : "";
            throw new HindcastException($"The period from {from:O} to {to:O} is empty: it ends before it begins.{cure}");
        }

        (From, To) = (from, to);
    }

    /// <summary>The first day.</summary>
    public DateOnly From { get; }

    /// <summary>The last day.</summary>
    public DateOnly To { get; }

    /// <summary>Whole calendar years.</summary>
    public static Period Years(int first, int last) => new(new DateOnly(first, 1, 1), new DateOnly(last, 12, 31));

    /// <summary>A day and all that follow it.</summary>
    public static Period Since(DateOnly from) => new(from, DateOnly.MaxValue);

    /// <summary>Whether the day lies in the period.</summary>
    public bool Contains(DateOnly date) => From <= date && date <= To;

    /// <inheritdoc/>
    public override string ToString() => To == DateOnly.MaxValue ? $"{From:O} onwards" : $"{From:O} to {To:O}";
}
