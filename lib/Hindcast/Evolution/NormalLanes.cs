using System.Numerics;
using System.Runtime.CompilerServices;

namespace Hindcast.Evolution;

/// <summary>
/// A stream of random numbers in each lane of a vector: xoshiro128++, made normal by the Box–Muller transform.
/// The logarithm, sine and cosine are series in + × ÷, which round alike everywhere, so a lane's numbers depend on its seed alone.
/// The runtime's own vector functions fuse operations where the processor can, and would not.
/// </summary>
internal struct NormalLanes
{
    private Vector<uint> s0, s1, s2, s3;

    /// <summary>A stream for each seed. Spare lanes repeat the last one.</summary>
    public NormalLanes(int[] seeds)
    {
        Vector<uint> Word(int word) => new([.. Enumerable.Range(0, Count).Select(lane => (uint)Seeds.Derive(seeds[Math.Min(lane, seeds.Length - 1)], word))]);
        (s0, s1, s2, s3) = (Word(0), Word(1), Word(2), Word(3));
    }

    public static int Count => Vector<float>.Count;

    /// <summary>Uniform between 0 and 1, both excluded.</summary>
    public Vector<float> NextUniform() => Uniform(NextBits());

    /// <summary>Fills a span of even length with standard normal numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(Span<Vector<float>> normals)
    {
        var state = this; // A local copy stays in registers.
        for (int k = 0; k < normals.Length; k += 2)
        {
            var radius = Vector.SquareRoot(-2f * Log(Uniform(state.NextBits())));

            // The high bits give an angle in the right half of the circle, and the lowest bit mirrors it.
            var bits = state.NextBits();
            var angle = (Uniform(bits) - new Vector<float>(0.5f)) * MathF.PI;
            var square = angle * angle;
            var sine = angle * Series(square, 1, -1f / 6, 1f / 120, -1f / 5040, 1f / 362880, -1f / 39916800, 1f / 6227020800);
            var cosine = Series(square, 1, -1f / 2, 1f / 24, -1f / 720, 1f / 40320, -1f / 3628800, 1f / 479001600);
            normals[k] = radius * sine;
            normals[k + 1] = (radius * cosine) ^ Vector.AsVectorSingle(bits << 31);
        }

        this = state;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Uniform(Vector<uint> bits) => Vector.ConvertToSingle(Vector.AsVectorInt32((bits >> 8) | Vector<uint>.One)) * (1f / (1 << 24));

    // With x = 2ᵉ·m and m between √½ and √2, ln x = e·ln 2 + 2·artanh((m − 1)/(m + 1)).
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Log(Vector<float> x)
    {
        const int BitsOfRootHalf = 0x3F3504F3;
        var exponent = (Vector.AsVectorInt32(x) - new Vector<int>(BitsOfRootHalf)) >> 23;
        var mantissa = Vector.AsVectorSingle(Vector.AsVectorInt32(x) - (exponent << 23));
        var ratio = (mantissa - Vector<float>.One) / (mantissa + Vector<float>.One);
        return Vector.ConvertToSingle(exponent) * 0.6931472f + ratio * Series(ratio * ratio, 2, 2f / 3, 2f / 5, 2f / 7, 2f / 9, 2f / 11, 2f / 13);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Series(Vector<float> x, float c0, float c1, float c2, float c3, float c4, float c5, float c6) =>
        new Vector<float>(c0) + x * (new Vector<float>(c1) + x * (new Vector<float>(c2) + x * (new Vector<float>(c3)
            + x * (new Vector<float>(c4) + x * (new Vector<float>(c5) + x * c6)))));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<uint> NextBits()
    {
        var sum = s0 + s3;
        var result = ((sum << 7) | (sum >> 25)) + s0;
        var shifted = s1 << 9;
        s2 ^= s0;
        s3 ^= s1;
        s1 ^= s2;
        s0 ^= s3;
        s2 ^= shifted;
        s3 = (s3 << 11) | (s3 >> 21);
        return result;
    }
}
