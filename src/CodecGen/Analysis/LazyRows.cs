using System.Collections;

namespace CodecGen;

/// <summary>A matrix whose rows are built as they are asked for, and not kept.</summary>
internal sealed class LazyRows(int count, Func<int, IReadOnlyList<byte>> rowAt) : IReadOnlyList<IReadOnlyList<byte>>
{
    public int Count => count;

    public IReadOnlyList<byte> this[int index] => (uint)index < (uint)count ? rowAt(index) : throw new ArgumentOutOfRangeException(nameof(index));

    public IEnumerator<IReadOnlyList<byte>> GetEnumerator() => Enumerable.Range(0, count).Select(rowAt).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
