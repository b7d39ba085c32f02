using CsCheck;

namespace Hindcast.Testing;

internal static class Seeded
{
    /// <summary>Checks a property on the same cases in every run. CsCheck's own seed fixes only its first case, so all are drawn as one.</summary>
    public static void ForAll<T>(this Gen<T> cases, Action<T> property, int count = 100) =>
        cases.Array[count].Sample(all => Assert.All(all, property), seed: "0000000000a1", iter: 1, threads: 1);
}
