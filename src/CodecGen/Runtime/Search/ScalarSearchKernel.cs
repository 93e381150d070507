using System.Buffers.Binary;

namespace CodecGen.Runtime;

/// <summary>Eliminates eight rows at a time, as the bytes of a word. It screens nothing: a bound would cost as much as the exact sum.</summary>
internal readonly unsafe struct ScalarSearchKernel : ISearchKernel
{
    private const int BandRows = SearchSpace.BandRows;
    private const ulong LowBits = 0x0101010101010101;

    public int Lanes => 8;

    public ulong ReadColumn(byte* band, int position)
    {
        var bytes = (ulong*)(band + (position >> 3) * BandRows);
        ulong rows = 0;
        for (int first = 0; first < BandRows; first += 8)
        {
            // The product gathers the low bit of each byte in the top byte.
            rows |= ((((LittleEndian(*bytes++) >> (position & 7)) & LowBits) * 0x0102040810204080) >> 56) << first;
        }

        return rows;
    }

    public void AddRow(byte* band, ulong rows, byte* row, int rowBytes)
    {
        for (; rows != 0; rows >>= 16, band += 16)
        {
            ulong low = Spread((byte)rows), high = Spread((byte)(rows >> 8));
            for (nint offset = 0; offset < rowBytes * BandRows; offset += BandRows)
            {
                ulong value = row[offset];
                ((ulong*)(band + offset))[0] ^= low * value;
                ((ulong*)(band + offset))[1] ^= high * value;
            }
        }
    }

    public void PrepareScreen(in SearchSpace space, int flipCount)
    {
    }

    public ulong Screen(in SearchSpace space, ulong* syndrome, int first, int budget) => ulong.MaxValue;

    /// <summary>A byte of 0 or 1 for each bit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Spread(byte bits) => LittleEndian(((((bits * LowBits) & 0x8040201008040201) + 0x7F * LowBits) >> 7) & LowBits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong LittleEndian(ulong bytes) => BitConverter.IsLittleEndian ? bytes : BinaryPrimitives.ReverseEndianness(bytes);
}
