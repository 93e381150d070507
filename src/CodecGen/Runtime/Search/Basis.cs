namespace CodecGen.Runtime;

/// <summary>Goes from the hard decisions of the most reliable basis to what flips cost, and from a pattern of flips to its codeword.</summary>
internal static unsafe class Basis
{
    /// <summary>Fills the first of <see cref="SearchSpace.Syndromes"/>, the rows' costs and the flips.</summary>
    /// <returns>False if the known bits contradict each other.</returns>
    public static bool Encode(in SearchSpace space, short* ratios, short* beliefs, out int flipCount)
    {
        int bands = space.Bands, count = 0, previous = int.MinValue;
        bool sorted = true;
        ulong* syndrome = space.Syndromes;
        uint* entries = space.Ranked;
        space.Clear(syndrome);
        new Span<int>(space.RowCosts, bands * SearchSpace.BandRows).Clear();
        for (int rank = 0; rank < space.Length; rank++)
        {
            int position = (ushort)entries[rank], ratio = ratios[position], row = space.PivotRows[position];
            if (row >= 0)
            {
                space.RowCosts[row] = Ranking.Size(ratio);
                syndrome[row >> 6] ^= (ulong)((uint)ratio >> 31) << row;
                continue;
            }

            int sign = Decider(ratio, beliefs[position]) >> 31;
            ulong* column = space.Column(position);
            for (int band = 0; band < bands; band++)
            {
                syndrome[band] ^= column[band] & (ulong)(long)sign;
            }

            if (!Ranking.IsKnown(ratio))
            {
                int cost = (ratio ^ sign) - sign;
                sorted &= cost >= previous;
                previous = cost;
                entries[count++] = (uint)(((cost - short.MinValue) << 16) | position);
            }
        }

        if (!sorted)
        {
            Ranking.Sort(entries, space.Spare, count);
        }

        for (int flip = 0; flip < count; flip++)
        {
            space.Flips[flip] = (ushort)entries[flip];
            space.FlipCosts[flip] = (int)(entries[flip] >> 16) + short.MinValue;
        }

        flipCount = count;
        return SettleKnownPivots(space);
    }

    /// <summary>Writes the codeword of a pattern, which holds each flipped position plus one in 16 bits.</summary>
    public static void Write(in SearchSpace space, short* ratios, short* beliefs, ulong pattern, byte* word)
    {
        ulong* syndrome = space.Syndromes;
        for (ulong rest = pattern; rest != 0; rest >>= 16)
        {
            ulong* column = space.Column((ushort)rest - 1);
            for (int band = 0; band < space.Bands; band++)
            {
                syndrome[band] ^= column[band];
            }
        }

        // Pivots and the basis alternate at random, so both bits are found and a mask picks one.
        for (int position = 0; position < space.Length; position++)
        {
            int ratio = ratios[position], row = space.PivotRows[position], inBasis = row >> 31;
            int asPivot = (ratio >> 31) ^ (int)(syndrome[(row & ~inBasis) >> 6] >> row);
            word[position] = (byte)(((asPivot & ~inBasis) | ((Decider(ratio, beliefs[position]) >> 31) & inBasis)) & 1);
        }

        for (ulong rest = pattern; rest != 0; rest >>= 16)
        {
            word[(ushort)rest - 1] ^= 1;
        }
    }

    /// <summary>The value whose sign is the hard decision of a bit in the basis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Decider(int ratio, int belief) => Ranking.IsKnown(ratio) ? ratio : belief;

    // Known bits are the last to become pivots, so the row of such a pivot holds only known bits. It fails or never costs anything.
    private static bool SettleKnownPivots(in SearchSpace space)
    {
        for (int row = 0; row < space.Checks; row++)
        {
            if (Ranking.IsKnown(space.RowCosts[row]))
            {
                if (((space.Syndromes[row >> 6] >> row) & 1) != 0)
                {
                    return false;
                }

                space.RowCosts[row] = 0;
            }
        }

        return true;
    }
}
