using CodecGen.Algebra;

namespace CodecGen.Runtime;

/// <summary>Gives each correctable error's syndrome a slot of its own. Any other syndrome lands in some slot too.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class PerfectHash
{
    /// <summary>The slot of a key.</summary>
    /// <param name="key">The syndrome.</param>
    /// <param name="pilots">Two bytes for each bucket.</param>
    /// <param name="slots">The number of slots.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Slot(Bits128 key, ReadOnlySpan<byte> pilots, uint slots)
    {
        ulong mixed = HashSlots.Mix(HashSlots.Fold(key.Low, key.High));
        return HashSlots.Slot(mixed, Table.Read16(pilots, 2UL * HashSlots.Bucket(mixed, (uint)pilots.Length / 2)), slots);
    }
}
