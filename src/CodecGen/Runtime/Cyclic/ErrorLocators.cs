using CodecGen.Algebra;

namespace CodecGen.Runtime;

/// <summary>
/// The ways from a syndrome of an <see cref="ICyclicCode"/> to the positions of an error, as <see cref="ILongCyclicCodec.Locate"/>
/// describes them. Each finds every error that it is meant for; for any other, its caller must check the result.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static unsafe class ErrorLocators
{
    private const int WordBytes = 16, WordBits = 128;

    /// <summary>
    /// Up to <paramref name="radius"/> errors, from twice as many roots: <see cref="BerlekampMassey{TField}"/> and <see cref="RootFinder{TRoots}"/>.
    /// </summary>
    public static int Bch<TCode>(ReadOnlySpan<byte> syndrome, int missing, Span<ushort> positions, int radius)
        where TCode : struct, ICyclicCode, IRootRun
    {
        int length = default(TCode).Dimension + default(TCode).Degree;
        ushort* syndromes = stackalloc ushort[3 * radius + 1];
        ushort* locator = syndromes + 2 * radius;
        fixed (ushort* places = positions)
        {
            BchSyndromes<TCode>.Find(syndrome, syndromes, 2 * radius);
            *locator = 1;
            int count = BerlekampMassey<TCode>.Solve(syndromes, 2 * radius, locator, 0, radius, BchSyndromes<TCode>.IsNarrowSense ? 2 : 1);
            if (count < 0 || (count > 0 && !RootFinder<TCode>.TryFindRoots(locator, count, length - missing, places)))
            {
                return 0;
            }

            ToPositions(places, count, length);

            // In an extended code, the syndrome's parity is the error's.
            if (length < default(TCode).Length && LongWords.Parity(syndrome) != (count & 1))
            {
                places[count++] = (ushort)length;
            }

            return count > radius ? 0 : BchSyndromes<TCode>.AreComplete(2 * radius) ? -count : count;
        }
    }

    /// <summary>One burst, by error trapping (Meggitt, 1961): the remainder is divided by x until it is as short as a burst.</summary>
    /// <param name="syndrome">The syndrome.</param>
    /// <param name="missing">The first positions, which are shortened away.</param>
    /// <param name="positions">Gets the positions.</param>
    /// <param name="inverse">1/x modulo g(x), in limbs from the constant up.</param>
    /// <param name="burst">The longest burst, up to 64.</param>
    public static int Burst<TCode>(ReadOnlySpan<byte> syndrome, int missing, Span<ushort> positions, ReadOnlySpan<byte> inverse, int burst)
        where TCode : struct, ICyclicCode
    {
        int n = default(TCode).Length, limbs = (default(TCode).Degree + 63) / 64;
        Span<ulong> rest = stackalloc ulong[limbs + 1];
        rest.Clear();
        fixed (ushort* places = positions)
        {
            for (int i = ListPlaces<TCode>(syndrome, places) - 1; i >= 0; i--)
            {
                rest[places[i] >> 6] |= 1UL << places[i];
            }
        }

        for (int shift = 0; shift < n - missing; shift++)
        {
            ulong low = rest[0], above = low >> 1 >> (burst - 1), mask = 0 - (low & 1);
            for (int i = 0; i < limbs; i++)
            {
                above |= rest[i + 1];
                rest[i] = ((rest[i] >> 1) | (rest[i + 1] << 63)) ^ (Table.Read64(inverse, 8 * (ulong)i) & mask);
            }

            if (above == 0)
            {
                int count = 0;
                for (bool fits = shift + BitMath.BitLength(low) <= n - missing; fits && low != 0; low &= low - 1)
                {
                    positions[count++] = (ushort)(n - 1 - shift - BitMath.TrailingZeroCount(low));
                }

                return count;
            }
        }

        return 0;
    }

    /// <summary>An error from a list, by a perfect hash.</summary>
    /// <param name="syndrome">The syndrome.</param>
    /// <param name="missing">The first positions, which are shortened away.</param>
    /// <param name="positions">Gets the positions.</param>
    /// <param name="pilots">Those of <see cref="PerfectHash"/>.</param>
    /// <param name="errors">For each slot, the number of positions in a byte, and then room for two bytes for each.</param>
    /// <param name="entryBytes">The size of that.</param>
    public static int Lookup(
        ReadOnlySpan<byte> syndrome, int missing, Span<ushort> positions, ReadOnlySpan<byte> pilots, ReadOnlySpan<byte> errors, int entryBytes)
    {
        ulong key = 0;
        foreach (byte next in syndrome)
        {
            key = HashSlots.Append(key, next);
        }

        ReadOnlySpan<byte> entry = errors.Slice((int)PerfectHash.Slot(key, pilots, (uint)(errors.Length / entryBytes)) * entryBytes, entryBytes);
        for (int i = 0; i < entry[0]; i++)
        {
            positions[i] = (ushort)Table.Read16(entry, 1 + 2 * (ulong)i);
        }

        return entry[0] > 0 && positions[0] >= missing ? entry[0] : 0;
    }

    /// <summary>The same for a word of up to 128 bits. The error is zero if there is none.</summary>
    public static Bits128 Bch<TCode>(Bits128 syndrome, int radius)
        where TCode : struct, ICyclicCode, IRootRun
    {
        Span<ushort> positions = stackalloc ushort[WordBits];
        return ToWord<TCode>(positions, Math.Abs(Bch<TCode>(Store<TCode>(syndrome, stackalloc byte[WordBytes]), 0, positions, radius)));
    }

    /// <summary>The same for a word of up to 128 bits. The error is zero if there is none.</summary>
    public static Bits128 Burst<TCode>(Bits128 syndrome, ReadOnlySpan<byte> inverse, int burst)
        where TCode : struct, ICyclicCode
    {
        Span<ushort> positions = stackalloc ushort[WordBits];
        return ToWord<TCode>(positions, Burst<TCode>(Store<TCode>(syndrome, stackalloc byte[WordBytes]), 0, positions, inverse, burst));
    }

    private static void ToPositions(ushort* places, int count, int length)
    {
        for (int i = 0; i < count; i++)
        {
            places[i] = (ushort)(length - 1 - places[i]);
        }
    }

    private static ReadOnlySpan<byte> Store<TCode>(Bits128 syndrome, Span<byte> bytes)
        where TCode : struct, ICyclicCode
    {
        int r = default(TCode).Length - default(TCode).Dimension;
        var writer = new BitWriter(bytes);
        writer.Write(syndrome, r, default(TCode).LsbFirst);
        writer.Flush(default(TCode).LsbFirst);
        return bytes.Slice(0, (r + 7) / 8);
    }

    private static Bits128 ToWord<TCode>(ReadOnlySpan<ushort> positions, int count)
        where TCode : struct, ICyclicCode
    {
        Bits128 error = 0;
        foreach (int position in positions.Slice(0, count))
        {
            error ^= Bits.Unit128((ulong)(default(TCode).LsbFirst ? position : default(TCode).Length - 1 - position));
        }

        return error;
    }

    /// <summary>Lists the powers of x in the remainder. It writes one entry for each check, so that no branch depends on a bit.</summary>
    private static int ListPlaces<TCode>(ReadOnlySpan<byte> syndrome, ushort* places)
        where TCode : struct, ICyclicCode
    {
        int count = 0;
        for (int i = 0; i < default(TCode).Degree; i++)
        {
            places[count] = (ushort)(default(TCode).Degree - 1 - i);
            count += (syndrome[i >> 3] >> LooseBits.ShiftOf(i, default(TCode).LsbFirst)) & 1;
        }

        return count;
    }
}
