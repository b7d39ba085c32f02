namespace Hindcast;

/// <summary>
/// A value computed when first needed. Unlike <see cref="Lazy{T}"/> it keeps no exception,
/// so work that a <see cref="TimeLimit"/> stopped can be asked for again.
/// </summary>
internal sealed class Once<T>(Func<T> compute)
{
    private T? value;
    private bool computed;
    private object? gate;

    public T Value => LazyInitializer.EnsureInitialized(ref value, ref computed, ref gate, compute)!;
}
