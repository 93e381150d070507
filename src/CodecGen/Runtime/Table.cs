using System.Buffers.Binary;

namespace CodecGen.Runtime;

/// <summary>
/// Reads little-endian entries from a codec's constant tables, by byte offset. There are no bounds checks: the generator sizes
/// each table for every offset that its code can compute.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Table
{
    /// <summary>Reads one byte.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Read8(ReadOnlySpan<byte> table, ulong offset) => At(table, offset);

    /// <summary>Reads two bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Read16(ReadOnlySpan<byte> table, ulong offset)
    {
        ushort value = Unsafe.ReadUnaligned<ushort>(ref At(table, offset));
        return BitConverter.IsLittleEndian ? value : BinaryPrimitives.ReverseEndianness(value);
    }

    /// <summary>Reads four bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Read32(ReadOnlySpan<byte> table, ulong offset)
    {
        uint value = Unsafe.ReadUnaligned<uint>(ref At(table, offset));
        return BitConverter.IsLittleEndian ? value : BinaryPrimitives.ReverseEndianness(value);
    }

    /// <summary>Reads eight bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Read64(ReadOnlySpan<byte> table, ulong offset)
    {
        ulong value = Unsafe.ReadUnaligned<ulong>(ref At(table, offset));
        return BitConverter.IsLittleEndian ? value : BinaryPrimitives.ReverseEndianness(value);
    }

    /// <summary>The byte at an offset.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref byte At(ReadOnlySpan<byte> table, ulong offset) => ref Unsafe.Add(ref MemoryMarshal.GetReference(table), (nint)offset);

    /// <summary>Decodes a table that is too large to be written as an array. It is Base64, and may have line breaks.</summary>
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
