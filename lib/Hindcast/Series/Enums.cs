using System.Runtime.CompilerServices;

namespace Hindcast.Series;

internal static class Enums
{
    /// <summary>The value, if it is one of its enumeration's names and not some other number cast to it.</summary>
    public static T Defined<T>(T value, [CallerArgumentExpression(nameof(value))] string setting = "")
        where T : struct, Enum =>
        Enum.IsDefined(value) ? value : throw new HindcastException($"{setting} must be one of {string.Join(", ", Enum.GetNames<T>())}, but is {value}.");
}
