using MathNet.Numerics.Random;

namespace Hindcast;

/// <summary>Reproducible random numbers.</summary>
public static class Seeds
{
    /// <summary>A generator for one thread. Give each parallel task its own stream, so that results do not depend on scheduling.</summary>
    public static Random Generator(int seed, int stream = 0) => new Xoshiro256StarStar(Derive(seed, stream), threadSafe: false);

    /// <summary>A seed for one part of a larger experiment. Neighbouring seeds and streams give unrelated results.</summary>
    public static int Derive(int seed, int stream)
    {
        ulong mixed = ((ulong)(uint)seed << 32) | (uint)stream;
        mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return (int)(mixed ^ (mixed >> 31));
    }
}
