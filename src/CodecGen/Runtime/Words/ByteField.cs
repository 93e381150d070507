using static System.Buffers.Binary.BinaryPrimitives;

namespace CodecGen.Runtime;

/// <summary>
/// Reads and writes a field of 1 to 16 whole bytes. It touches no other byte, and checks no bounds.
/// Widths and order are constants once inlined. It is for little-endian processors.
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

    /// <summary>Reads only the bytes that hold the field's first <paramref name="bits"/>, and takes zeros for the rest.</summary>
    [MethodImpl(Inline)]
    public static Bits128 ReadStart(ref byte first, int bits, int width, bool lsbFirst)
    {
        Bits128 value = default;
        for (int bit = 0; bit < bits; bit += 8, first = ref Unsafe.Add(ref first, 1))
        {
            int below = lsbFirst ? bit : width - 8 - bit;
            value ^= width <= 64 ? (ulong)first << below : new Bits128(first, 0).ShiftedLeft(below);
        }

        return value;
    }

    /// <summary>Writes only the bytes that hold the field's first <paramref name="bits"/>.</summary>
    [MethodImpl(Inline)]
    public static void WriteStart(ref byte first, Bits128 value, int bits, int width, bool lsbFirst)
    {
        for (int bit = 0; bit < bits; bit += 8, first = ref Unsafe.Add(ref first, 1))
        {
            int below = lsbFirst ? bit : width - 8 - bit;
            first = (byte)(width <= 64 ? value.Low >> below : value.BitsFrom(below));
        }
    }

    // A size that no integer has takes two loads or stores, which overlap.
    [MethodImpl(Inline)]
    private static ulong ReadLimb(ref byte first, int width, bool lsbFirst)
    {
        int part = width > 32 ? 32 : width > 16 ? 16 : 8;
        if ((width & (width - 1)) == 0)
        {
            return Load(ref first, width, lsbFirst);
        }

        ulong head = Load(ref first, part, lsbFirst), tail = Load(ref Unsafe.Add(ref first, (width - part) / 8), part, lsbFirst);
        return lsbFirst ? head | (tail << (width - part)) : (head << (width - part)) | tail;
    }

    [MethodImpl(Inline)]
    private static void WriteLimb(ref byte first, ulong value, int width, bool lsbFirst)
    {
        int part = width > 32 ? 32 : width > 16 ? 16 : 8;
        if ((width & (width - 1)) == 0)
        {
            Store(ref first, value, width, lsbFirst);
            return;
        }

        Store(ref first, lsbFirst ? value : value >> (width - part), part, lsbFirst);
        Store(ref Unsafe.Add(ref first, (width - part) / 8), lsbFirst ? value >> (width - part) : value, part, lsbFirst);
    }

    [MethodImpl(Inline)]
    private static ulong Load(ref byte first, int width, bool lsbFirst) => width switch
    {
        64 => lsbFirst ? Unsafe.ReadUnaligned<ulong>(ref first) : ReverseEndianness(Unsafe.ReadUnaligned<ulong>(ref first)),
        32 => lsbFirst ? Unsafe.ReadUnaligned<uint>(ref first) : ReverseEndianness(Unsafe.ReadUnaligned<uint>(ref first)),
        16 => lsbFirst ? Unsafe.ReadUnaligned<ushort>(ref first) : ReverseEndianness(Unsafe.ReadUnaligned<ushort>(ref first)),
        _ => first,
    };

    [MethodImpl(Inline)]
    private static void Store(ref byte first, ulong value, int width, bool lsbFirst)
    {
        if (width == 64)
        {
            Unsafe.WriteUnaligned(ref first, lsbFirst ? value : ReverseEndianness(value));
        }
        else if (width == 32)
        {
            Unsafe.WriteUnaligned(ref first, lsbFirst ? (uint)value : ReverseEndianness((uint)value));
        }
        else if (width == 16)
        {
            Unsafe.WriteUnaligned(ref first, lsbFirst ? (ushort)value : ReverseEndianness((ushort)value));
        }
        else
        {
            first = (byte)value;
        }
    }
}
