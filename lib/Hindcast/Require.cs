using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Hindcast;

/// <summary>Checks of settings, whose messages name the setting.</summary>
internal static class Require
{
    public static void That([DoesNotReturnIf(false)] bool condition, string message)
    {
        if (!condition)
        {
            throw new HindcastException(message);
        }
    }

    public static int AtLeast(int value, int least, [CallerArgumentExpression(nameof(value))] string setting = "") =>
        value >= least ? value : throw new HindcastException(Invariant($"{setting} must be at least {least}, but is {value}."));

    public static double Positive(double value, [CallerArgumentExpression(nameof(value))] string setting = "") =>
        value > 0 && double.IsFinite(value) ? value : throw new HindcastException(Invariant($"{setting} must be a positive number, but is {value}."));

    /// <summary>Both ends are allowed.</summary>
    public static double Between(double value, double least, double most, [CallerArgumentExpression(nameof(value))] string setting = "") =>
        value >= least && value <= most ? value : throw new HindcastException(Invariant($"{setting} must lie between {least} and {most}, but is {value}."));

    /// <summary>The level of a band or of a confidence interval.</summary>
    public static double Level(double value, [CallerArgumentExpression(nameof(value))] string setting = "") =>
        value is > 0 and < 1 ? value : throw new HindcastException(Invariant($"{setting} must lie strictly between 0 and 1, such as 0.95, but is {value}."));

    /// <summary>One of the enumeration's names, and not some other number cast to it.</summary>
    public static T Defined<T>(T value, [CallerArgumentExpression(nameof(value))] string setting = "")
        where T : struct, Enum =>
        Enum.IsDefined(value) ? value : throw new HindcastException($"{setting} must be one of {string.Join(", ", Enum.GetNames<T>())}, but is {value}.");

    /// <summary>A private copy of the values, none of which is NaN or infinite.</summary>
    public static double[] Finite(IEnumerable<double> values, [CallerArgumentExpression(nameof(values))] string setting = "")
    {
        double[] copy = [.. values];
        int bad = Array.FindIndex(copy, value => !double.IsFinite(value));
        return bad < 0 ? copy : throw new HindcastException(Invariant($"{setting} must be finite numbers, but item {bad + 1} is {copy[bad]}."));
    }
}
