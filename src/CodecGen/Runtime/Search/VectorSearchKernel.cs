using CodecGen.Algebra;

namespace CodecGen.Runtime;

/// <summary>
/// Eliminates with a row in each byte, and screens with a flip in each 16-bit lane. The screen rounds costs down until those of
/// four rows fit a byte, so that a shuffle looks them up and their sum is a lower bound.
/// </summary>
internal unsafe struct VectorSearchKernel<TSimd, TVector> : ISearchKernel
    where TSimd : struct, ISimd<TVector>
    where TVector : unmanaged
{
    private const int BandRows = SearchSpace.BandRows;

    // The mean cost of a row is rounded to so many bits. Then 1,024 rows fill at most half the range of a lane, and a flip the rest.
    private const int MeanBits = 5;

    private int _shift;

    public readonly int Lanes => sizeof(TVector) / sizeof(ushort);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ulong ReadColumn(byte* band, int position)
    {
        var bytes = (TVector*)(band + (position >> 3) * BandRows);
        TVector bit = TSimd.Create((byte)(1 << (position & 7)));
        ulong rows = 0;
        for (int first = 0; first < BandRows; first += sizeof(TVector))
        {
            rows |= TSimd.LanesAtMost(bit, TSimd.And(*bytes++, bit)) << first;
        }

        return rows;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void AddRow(byte* band, ulong rows, byte* row, int rowBytes)
    {
        // A band is one, two or four vectors wide.
        TVector all = TSimd.Create64(rows), a = Mask(all, 0), b = default, c = default, d = default;
        if (sizeof(TVector) < BandRows)
        {
            b = Mask(all, 1);
        }

        if (2 * sizeof(TVector) < BandRows)
        {
            c = Mask(all, 2);
            d = Mask(all, 3);
        }

        for (byte* end = band + rowBytes * BandRows; band < end; band += BandRows, row += BandRows)
        {
            TVector value = TSimd.Create(*row);
            var bytes = (TVector*)band;
            bytes[0] = TSimd.Xor(bytes[0], TSimd.And(a, value));
            if (sizeof(TVector) < BandRows)
            {
                bytes[1] = TSimd.Xor(bytes[1], TSimd.And(b, value));
            }

            if (2 * sizeof(TVector) < BandRows)
            {
                bytes[2] = TSimd.Xor(bytes[2], TSimd.And(c, value));
                bytes[3] = TSimd.Xor(bytes[3], TSimd.And(d, value));
            }
        }
    }

    /// <summary>Each vector's worth of flips gets a vector of their costs above the cheapest, and one for each byte of their columns.</summary>
    public void PrepareScreen(in SearchSpace space, int flipCount)
    {
        int total = 0, columnBytes = 4 * space.Halves;
        for (int nibble = 0; nibble < 2 * columnBytes; nibble++)
        {
            total += space.NibbleCosts[16 * nibble + 15];
        }

        int shift = _shift = Math.Max(0, BitMath.BitLength((uint)(total / Math.Max(1, space.Checks))) - MeanBits);
        int* exact = space.NibbleCosts;
        for (byte* rounded = space.RoundedCosts, end = rounded + 32 * columnBytes; rounded < end; rounded++)
        {
            *rounded = (byte)Math.Min(*exact++ >> shift, byte.MaxValue);
        }

        // Lanes past the last flip stay unwritten, and the caller ignores their bits.
        for (int flip = 0; flip < flipCount; flip++)
        {
            ushort* lane = space.FlipLanes + (flip & -Lanes) * (1 + columnBytes) + (flip & (Lanes - 1));
            *lane = (ushort)Math.Min((space.FlipCosts[flip] - space.FlipCosts[0]) >> shift, short.MaxValue);
            for (byte* column = (byte*)space.Column(space.Flips[flip]), end = column + columnBytes; column < end; column += 4, lane += 4 * Lanes)
            {
                (lane[Lanes], lane[2 * Lanes], lane[3 * Lanes], lane[4 * Lanes]) = (column[0], column[1], column[2], column[3]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ulong Screen(in SearchSpace space, ulong* syndrome, int first, int budget)
    {
        int columnBytes = 4 * space.Halves;
        var flips = (TVector*)(space.FlipLanes + first * (1 + columnBytes));
        TVector sums = *flips++, limit = TSimd.Create16(Math.Min(((budget - space.FlipCosts[0] - 1) >> _shift) + 1, ushort.MaxValue));
        ulong lanes = ulong.MaxValue;
        byte* costs = space.RoundedCosts;
        for (byte* rows = (byte*)syndrome, end = rows + columnBytes; rows < end && lanes != 0; rows += 4, flips += 4, costs += 4 * 32)
        {
            TVector low = TSimd.Add16(Cost(flips[0], rows[0], costs), Cost(flips[1], rows[1], costs + 32));
            TVector high = TSimd.Add16(Cost(flips[2], rows[2], costs + 64), Cost(flips[3], rows[3], costs + 96));
            sums = TSimd.Add16(sums, TSimd.Add16(low, high));
            lanes = TSimd.LanesLess16(sums, limit);
        }

        return lanes;
    }

    // The high byte of a lane is zero, and so looks up the cost of no rows.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector Cost(TVector columns, byte syndrome, byte* costs)
    {
        TVector rows = TSimd.Xor(columns, TSimd.Create16(syndrome));
        return TSimd.Add16(
            TSimd.Shuffle(TSimd.Broadcast(in costs[0]), TSimd.And(rows, 15)),
            TSimd.Shuffle(TSimd.Broadcast(in costs[16]), TSimd.ShiftRight(rows, 4, 15)));
    }

    /// <summary>All ones in the lanes of the given rows, for one of a band's vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector Mask(TVector rows, int vector)
    {
        TVector order = Unsafe.ReadUnaligned<TVector>(ref Unsafe.Add(ref MemoryMarshal.GetReference(ByteMap.ByteOfBit), vector * sizeof(TVector)));
        TVector bits = TSimd.Create64(0x8040201008040201);
        return TSimd.IfAtMost(bits, TSimd.And(TSimd.Shuffle(rows, order), bits), TSimd.Create(byte.MaxValue), default);
    }
}
