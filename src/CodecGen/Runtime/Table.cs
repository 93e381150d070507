using System.Buffers.Binary;

namespace CodecGen.Runtime;

/// <summary>
/// Reads little-endian entries from a codec's constant tables, by byte offset. There are no bounds checks: the generator sizes
/// each table for every offset that its code can compute.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Table
{
    // These do not call At: a decoder inlines a hundred of them, and the JIT counts every level.

    /// <summary>Reads one byte.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Read8(ReadOnlySpan<byte> table, ulong offset) => Unsafe.Add(ref MemoryMarshal.GetReference(table), (nint)offset);

    /// <summary>Reads two bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Read16(ReadOnlySpan<byte> table, ulong offset) => BitConverter.IsLittleEndian
        ? Unsafe.ReadUnaligned<ushort>(ref Unsafe.Add(ref MemoryMarshal.GetReference(table), (nint)offset))
        : BinaryPrimitives.ReadUInt16LittleEndian(table.Slice((int)offset));

    /// <summary>Reads four bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Read32(ReadOnlySpan<byte> table, ulong offset) => BitConverter.IsLittleEndian
        ? Unsafe.ReadUnaligned<uint>(ref Unsafe.Add(ref MemoryMarshal.GetReference(table), (nint)offset))
        : BinaryPrimitives.ReadUInt32LittleEndian(table.Slice((int)offset));

    /// <summary>Reads eight bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Read64(ReadOnlySpan<byte> table, ulong offset) => BitConverter.IsLittleEndian
        ? Unsafe.ReadUnaligned<ulong>(ref Unsafe.Add(ref MemoryMarshal.GetReference(table), (nint)offset))
        : BinaryPrimitives.ReadUInt64LittleEndian(table.Slice((int)offset));

    /// <summary>Views a table that was written in signed bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<byte> Of(ReadOnlySpan<sbyte> table) => MemoryMarshal.Cast<sbyte, byte>(table);

    /// <summary>The byte at an offset.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref byte At(ReadOnlySpan<byte> table, ulong offset) =>
        ref Unsafe.Add(ref MemoryMarshal.GetReference(table), (nint)offset);

    /// <summary>Decodes a large table of a codec that CodecGen 0.1 compiled. It is Base64, and may have line breaks.</summary>
    public static ArraySegment<byte> Unpack(ReadOnlySpan<byte> base64) => Unpack(System.Text.Encoding.ASCII.GetString(base64.ToArray()));

    /// <inheritdoc cref="Unpack(ReadOnlySpan{byte})"/>
    public static unsafe ArraySegment<byte> Unpack(string base64)
    {
        byte[] bytes = Convert.FromBase64String(base64);
#if NET
        byte[] pinned = GC.AllocateUninitializedArray<byte>(bytes.Length + Scratch.Padding, pinned: true);
        fixed (byte* start = pinned)
        {
            var aligned = new ArraySegment<byte>(pinned, (int)(Scratch.Align(start) - start), bytes.Length);
            bytes.CopyTo(aligned.AsSpan());
            return aligned;
        }
#else
        return new ArraySegment<byte>(bytes);
#endif
    }
}
