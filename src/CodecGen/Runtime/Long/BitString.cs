using System.Buffers.Binary;
#if NET
using System.Runtime.Intrinsics;
#endif

namespace CodecGen.Runtime;

/// <summary>Moves bits between byte buffers, at any alignment.</summary>
internal static class BitString
{
    /// <summary>Copies bits. Those before them in the first byte stay, and zeros fill the last byte.</summary>
    public static void Copy<TCode>(ReadOnlySpan<byte> source, long from, Span<byte> destination, long to, int count)
        where TCode : struct, IBinaryCode
    {
        int index = (int)(to >> 3), used = (int)to & 7;
        if (used != 0)
        {
            int taken = Math.Min(8 - used, count), head = ReadUpToByte<TCode>(source, from, taken);
            destination[index] =
                (byte)((destination[index] & FirstBits<TCode>(used)) | (default(TCode).LsbFirst ? head << used : head >> used));
            (index, from, count) = (index + 1, from + taken, count - taken);
        }

        int bytes = count >> 3, shift = (int)from & 7;
        if (bytes > 0 && shift == 0)
        {
            source.Slice((int)(from >> 3), bytes).CopyTo(destination.Slice(index));
        }
        else if (bytes > 0)
        {
            CopyShifted<TCode>(source.Slice((int)(from >> 3), bytes + 1), destination.Slice(index, bytes), shift);
        }

        if ((count & 7) != 0)
        {
            destination[index + bytes] = (byte)ReadUpToByte<TCode>(source, from + 8L * bytes, count & 7);
        }
    }

    /// <summary>The mask of the first <paramref name="count"/> positions of a byte.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int FirstBits<TCode>(int count)
        where TCode : struct, IBinaryCode => default(TCode).LsbFirst ? (1 << count) - 1 : (0xFF00 >> count) & 0xFF;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ReadUpToByte<TCode>(ReadOnlySpan<byte> source, long from, int count)
        where TCode : struct, IBinaryCode
    {
        int first = source[(int)(from >> 3)], last = source[(int)((from + count - 1) >> 3)], shift = (int)from & 7;
        return (default(TCode).LsbFirst ? (first | (last << 8)) >> shift : ((first << 8) | last) >> (8 - shift)) & FirstBits<TCode>(count);
    }

    /// <summary>Each byte is the end of one source byte and the start of the next. The last step overlaps the one before.</summary>
    private static void CopyShifted<TCode>(ReadOnlySpan<byte> source, Span<byte> destination, int shift)
        where TCode : struct, IBinaryCode
    {
        // Whichever the order, one of the two bytes moves up and the other down.
        bool lsbFirst = default(TCode).LsbFirst;
        int up = lsbFirst ? 8 - shift : shift, length = destination.Length;
        byte mask = (byte)(0xFF << up);
        ReadOnlySpan<byte> rising = source.Slice(lsbFirst ? 1 : 0), falling = source.Slice(lsbFirst ? 0 : 1);
#if NET
        if (Vector512.IsHardwareAccelerated && length >= 64)
        {
            for (int next = 0; next < length; next += 64)
            {
                ulong i = (ulong)Math.Min(next, length - 64);
                Vector512<byte> high = (Vector512.LoadUnsafe(ref Table.At(rising, i)).AsUInt16() << up).AsByte();
                Vector512<byte> low = (Vector512.LoadUnsafe(ref Table.At(falling, i)).AsUInt16() >> (8 - up)).AsByte();
                Vector512.ConditionalSelect(Vector512.Create(mask), high, low).StoreUnsafe(ref Table.At(destination, i));
            }

            return;
        }

        if (Vector128.IsHardwareAccelerated && length >= 16)
        {
            for (int next = 0; next < length; next += 16)
            {
                ulong i = (ulong)Math.Min(next, length - 16);
                Vector128<byte> high = (Vector128.LoadUnsafe(ref Table.At(rising, i)).AsUInt16() << up).AsByte();
                Vector128<byte> low = (Vector128.LoadUnsafe(ref Table.At(falling, i)).AsUInt16() >> (8 - up)).AsByte();
                Vector128.ConditionalSelect(Vector128.Create(mask), high, low).StoreUnsafe(ref Table.At(destination, i));
            }

            return;
        }
#endif
        int done = 0;
        for (ulong masks = mask * 0x0101010101010101UL; done + 8 <= length; done += 8)
        {
            ulong limb = ((Table.Read64(rising, (ulong)done) << up) & masks) | ((Table.Read64(falling, (ulong)done) >> (8 - up)) & ~masks);
            BinaryPrimitives.WriteUInt64LittleEndian(destination.Slice(done), limb);
        }

        for (; done < length; done++)
        {
            destination[done] = (byte)((rising[done] << up) | (falling[done] >> (8 - up)));
        }
    }
}
