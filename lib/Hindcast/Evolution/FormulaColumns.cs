using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Hindcast.Evolution;

/// <summary>
/// The arithmetic of a <see cref="Formula"/> on whole columns of days, eight at a time, for the search's inner loop.
/// It uses only + and ×, in one order, so it rounds alike on every processor. Columns are padded with zeros.
/// </summary>
internal static class FormulaColumns
{
    private static readonly Vector512<double> RoundingShift = Vector512.Create(1.5 * (1L << 52));

    public static Vector512<double>[] Of(ReadOnlySpan<double> values)
    {
        var column = new Vector512<double>[(values.Length + Vector512<double>.Count - 1) / Vector512<double>.Count];
        values.CopyTo(MemoryMarshal.Cast<Vector512<double>, double>(column.AsSpan()));
        return column;
    }

    /// <summary>result = column × the wave of x at a frequency. The result may be the column itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void MultiplyByWave(
        Vector512<double>[] column, FormulaFactor wave, double frequency, Vector512<double>[] x, Vector512<double>[] result)
    {
        var halfTurnsPerUnit = Vector512.Create(frequency / Math.PI);
        var phase = Vector512.Create(wave.Shape == Shape.Cosine ? 0.5 : 0);
        int power = wave.Power;
        for (int i = 0; i < result.Length; i++)
        {
            var value = SineOfHalfTurns((x[i] * halfTurnsPerUnit) + phase);
            var product = column[i] * value;
            for (int k = 1; k < power; k++)
            {
                product *= value;
            }

            result[i] = product;
        }
    }

    /// <summary>result = start − weight × column. The result may be the start itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Subtract(Vector512<double>[] start, double weight, Vector512<double>[] column, Vector512<double>[] result)
    {
        for (int i = 0; i < result.Length; i++)
        {
            result[i] = start[i] - (weight * column[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double SumOfSquares(Vector512<double>[] column)
    {
        Vector512<double> sums = default;
        foreach (var values in column)
        {
            sums += values * values;
        }

        return sums[0] + sums[1] + sums[2] + sums[3] + sums[4] + sums[5] + sums[6] + sums[7];
    }

    // sin(πu) is Taylor's series at the distance from the nearest whole u, negated if that whole number is odd.
    // Adding the shift rounds u, and leaves its parity in the last bit.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> SineOfHalfTurns(Vector512<double> u)
    {
        var shifted = u + RoundingShift;
        var angle = (u - (shifted - RoundingShift)) * Math.PI;
        var square = angle * angle;
        var fourth = square * square;
        var series = Line(square, 1.0 / 355687428096000, -1.0 / 121645100408832000);
        series = Line(square, 1.0 / 6227020800, -1.0 / 1307674368000) + (fourth * series);
        series = Line(square, 1.0 / 362880, -1.0 / 39916800) + (fourth * series);
        series = Line(square, 1.0 / 120, -1.0 / 5040) + (fourth * series);
        series = Line(square, 1, -1.0 / 6) + (fourth * series);
        return (angle * series) ^ (shifted.AsUInt64() << 63).AsDouble();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Line(Vector512<double> x, double intercept, double slope) => Vector512.Create(intercept) + (slope * x);
}
