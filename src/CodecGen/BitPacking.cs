using CodecGen.Runtime;

namespace CodecGen;

/// <summary>Converts between packed bytes and bits that have a byte each, as the methods on one block take them.</summary>
public static class BitPacking
{
    /// <summary>Reads bits from anywhere in packed bytes.</summary>
    /// <param name="packed">The bytes.</param>
    /// <param name="bitOffset">The number of bits to skip.</param>
    /// <param name="bits">Is filled with 0s and 1s.</param>
    /// <param name="order">Which bit of a byte comes first.</param>
    /// <exception cref="ArgumentException">The bits do not lie within <paramref name="packed"/>, or the spans overlap.</exception>
    public static void Unpack(ReadOnlySpan<byte> packed, long bitOffset, Span<byte> bits, BitOrder order = BitOrder.MsbFirst)
    {
        int head = Check(packed, bitOffset, bits, order);
        Guard.Apart<byte, byte>(packed, nameof(packed), bits, nameof(bits));
        bool lsbFirst = order == BitOrder.LsbFirst;
        for (int i = 0; i < head; i++)
        {
            bits[i] = (byte)((packed[(int)(bitOffset >> 3)] >> LooseBits.ShiftOf((int)bitOffset + i, lsbFirst)) & 1);
        }

        LooseBits.Unpack(packed.Slice((int)((bitOffset + head) >> 3)), bits.Slice(head), lsbFirst);
    }

    /// <summary>Writes bits anywhere in packed bytes, and leaves the other bits alone.</summary>
    /// <param name="bits">0s and 1s.</param>
    /// <param name="packed">The bytes.</param>
    /// <param name="bitOffset">The number of bits to skip.</param>
    /// <param name="order">Which bit of a byte comes first.</param>
    /// <exception cref="ArgumentException">
    /// The bits do not lie within <paramref name="packed"/>, one is neither 0 nor 1, or the spans overlap.
    /// </exception>
    public static void Pack(ReadOnlySpan<byte> bits, Span<byte> packed, long bitOffset, BitOrder order = BitOrder.MsbFirst)
    {
        int head = Check(packed, bitOffset, bits, order);
        Guard.Apart<byte, byte>(bits, nameof(bits), packed, nameof(packed));
        Guard.Symbols(bits, 2, nameof(bits));
        bool lsbFirst = order == BitOrder.LsbFirst;
        for (int i = 0; i < head; i++)
        {
            LooseBits.Set(ref packed[(int)(bitOffset >> 3)], LooseBits.ShiftOf((int)bitOffset + i, lsbFirst), bits[i]);
        }

        LooseBits.Pack(bits.Slice(head), packed.Slice((int)((bitOffset + head) >> 3)), lsbFirst);
    }

    /// <returns>The number of bits before the first byte boundary.</returns>
    private static int Check(ReadOnlySpan<byte> packed, long bitOffset, ReadOnlySpan<byte> bits, BitOrder order)
    {
        if (order is not (BitOrder.MsbFirst or BitOrder.LsbFirst))
        {
            throw new ArgumentOutOfRangeException(nameof(order), order, "order must be MsbFirst or LsbFirst.");
        }

        if (bitOffset < 0)
        {
            throw new ArgumentOutOfRangeException(nameof(bitOffset), bitOffset, "bitOffset must not be negative.");
        }

        if (bitOffset > 8L * packed.Length - bits.Length)
        {
            ThrowTooShort(packed.Length, bitOffset, bits.Length);
        }

        return Math.Min((int)-bitOffset & 7, bits.Length);
    }

    private static void ThrowTooShort(int packed, long bitOffset, int bits) =>
        Guard.Throw(nameof(packed), $"packed has {8L * packed} bits, which is too few for {bits} from bit {bitOffset} on.");
}
