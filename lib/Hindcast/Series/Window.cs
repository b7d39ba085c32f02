using System.Collections;

namespace Hindcast.Series;

/// <summary>A read-only view of part of an array. Unlike <see cref="ArraySegment{T}"/>, it gives no way to the rest.</summary>
internal sealed class Window<T>(T[] items, int start, int count) : IReadOnlyList<T>
{
    public Window(T[] items) : this(items, 0, items.Length)
    {
    }

    public int Count => count;

    public ReadOnlySpan<T> Span => items.AsSpan(start, count);

    public T this[int index] => Span[index];

    public Window<T> Slice(int offset, int length) => new(items, start + offset, Span.Slice(offset, length).Length);

    public IEnumerator<T> GetEnumerator() => new ArraySegment<T>(items, start, count).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
