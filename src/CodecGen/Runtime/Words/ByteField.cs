using System.Buffers.Binary;

namespace CodecGen.Runtime;

/// <summary>
/// Reads and writes a field of up to 128 bits that has its bytes to itself, with zeros after it. It touches no other byte, and checks no
/// bounds. Widths and order are constants once inlined. It is for little-endian processors.
/// </summary>
internal static class ByteField
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    [MethodImpl(Inline)]
    public static Bits128 Read(ref byte first, int width, bool lsbFirst)
    {
        if (width <= 64)
        {
            return ReadLimb(ref first, width, lsbFirst);
        }

        ulong head = ReadLimb(ref first, 64, lsbFirst), tail = ReadLimb(ref Unsafe.Add(ref first, 8), width - 64, lsbFirst);
        return lsbFirst ? new Bits128(head, tail) : new Bits128(head, 0).ShiftedLeft(width - 64) ^ tail;
    }

    /// <summary>Writes a value that has no bits above <paramref name="width"/>.</summary>
    [MethodImpl(Inline)]
    public static void Write(ref byte first, Bits128 value, int width, bool lsbFirst)
    {
        if (width <= 64)
        {
            WriteLimb(ref first, value.Low, width, lsbFirst);
            return;
        }

        WriteLimb(ref first, lsbFirst ? value.Low : value.ShiftedRight(width - 64).Low, 64, lsbFirst);
        WriteLimb(ref Unsafe.Add(ref first, 8), lsbFirst ? value.High : value.Low, width - 64, lsbFirst);
    }

    [MethodImpl(Inline)]
    private static ulong ReadLimb(ref byte first, int width, bool lsbFirst)
    {
        // A size that no integer has takes two loads, which overlap.
        int last = (width - 1) >> 3;
        ulong limb = last == 7 ? Unsafe.ReadUnaligned<ulong>(ref first)
            : last > 3 ? Unsafe.ReadUnaligned<uint>(ref first)
                | ((ulong)Unsafe.ReadUnaligned<uint>(ref Unsafe.Add(ref first, last - 3)) << (8 * (last - 3)))
            : last == 3 ? Unsafe.ReadUnaligned<uint>(ref first)
            : last == 2 ? Unsafe.ReadUnaligned<ushort>(ref first) | ((ulong)Unsafe.Add(ref first, 2) << 16)
            : last == 1 ? Unsafe.ReadUnaligned<ushort>(ref first)
            : first;
        return lsbFirst ? limb & (ulong.MaxValue >> (64 - width)) : BinaryPrimitives.ReverseEndianness(limb) >> (64 - width);
    }

    [MethodImpl(Inline)]
    private static void WriteLimb(ref byte first, ulong value, int width, bool lsbFirst)
    {
        int last = (width - 1) >> 3;
        ulong limb = lsbFirst ? value : BinaryPrimitives.ReverseEndianness(value << (64 - width));
        if (last == 7)
        {
            Unsafe.WriteUnaligned(ref first, limb);
        }
        else if (last >= 3)
        {
            Unsafe.WriteUnaligned(ref first, (uint)limb);
            Unsafe.WriteUnaligned(ref Unsafe.Add(ref first, last - 3), (uint)(limb >> (8 * (last - 3))));
        }
        else if (last >= 1)
        {
            Unsafe.WriteUnaligned(ref first, (ushort)limb);
            Unsafe.WriteUnaligned(ref Unsafe.Add(ref first, last - 1), (ushort)(limb >> (8 * (last - 1))));
        }
        else
        {
            first = (byte)limb;
        }
    }
}
