using CodecGen.Algebra;

namespace CodecGen.Runtime;

/// <summary>The layout of a map, as <see cref="ISimd{TVector}"/> describes it.</summary>
internal static class ByteMap
{
    /// <summary>The eight bytes with one bit set.</summary>
    public const ulong Units = 0x8040201008040201;

    /// <summary>The shuffle that reverses each eight bytes.</summary>
    public static ReadOnlySpan<byte> ReversedEights => [7, 6, 5, 4, 3, 2, 1, 0, 15, 14, 13, 12, 11, 10, 9, 8];

    /// <summary>For each of 64 bits, the byte that it is in.</summary>
    public static ReadOnlySpan<byte> ByteOfBit =>
    [
        0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2, 2, 2, 3, 3, 3, 3, 3, 3, 3, 3,
        4, 4, 4, 4, 4, 4, 4, 4, 5, 5, 5, 5, 5, 5, 5, 5, 6, 6, 6, 6, 6, 6, 6, 6, 7, 7, 7, 7, 7, 7, 7, 7,
    ];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref readonly byte High(in byte map) => ref Unsafe.Add(ref Unsafe.AsRef(in map), TableFormat.MapHighOffset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Matrix(in byte map) => Unsafe.ReadUnaligned<ulong>(ref Unsafe.Add(ref Unsafe.AsRef(in map), TableFormat.MapMatrixOffset));
}
