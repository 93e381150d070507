namespace CodecGen.Runtime;

/// <summary>The steps of a kernel that are loops.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static unsafe class Planes
{
    /// <summary>Fetches a table entry for each lane, as planes.</summary>
    /// <param name="low">The low bytes of the indices.</param>
    /// <param name="high">The high bytes of the indices.</param>
    /// <param name="table">The entries, and 32 bytes of padding.</param>
    /// <param name="entryBytes">The size of an entry, up to 32.</param>
    /// <param name="planes">The first of the planes, one for each byte of an entry.</param>
    /// <remarks>Scalar loads are as fast as a gather instruction where there is one, and work where there is none.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Gather<TSimd, TVector>(TVector low, TVector high, ReadOnlySpan<byte> table, int entryBytes, ref TVector planes)
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged
    {
        if (entryBytes == sizeof(uint) && sizeof(TVector) < InstructionSet.WidestBytes)
        {
            Gathering<TSimd, TVector>.Fours(low, high, table, ref planes);
        }
        else
        {
            Gathering<TSimd, TVector>.Any(low, high, table, entryBytes, ref planes);
        }
    }

    /// <summary>
    /// A bit for each of a few columns that is near the syndrome. The columns are bit-sliced: the first half of the syndrome looks up
    /// which of them it misses by 0, by 1 and by 2, and the second half which are near if so.
    /// </summary>
    /// <param name="first">The first six bits of the syndromes.</param>
    /// <param name="second">The other six.</param>
    /// <param name="tables">Those six tables, of 64 bytes each.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TVector Near<TSimd, TVector>(TVector first, TVector second, in byte tables)
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged
    {
        // The three cases exclude each other, so XOR serves as OR.
        ref byte table = ref Unsafe.AsRef(in tables);
        TVector none = TSimd.And(TSimd.Lookup(first, in table, 64), TSimd.Lookup(second, in Unsafe.Add(ref table, 192), 64));
        TVector one = TSimd.And(TSimd.Lookup(first, in Unsafe.Add(ref table, 64), 64), TSimd.Lookup(second, in Unsafe.Add(ref table, 256), 64));
        TVector two = TSimd.And(TSimd.Lookup(first, in Unsafe.Add(ref table, 128), 64), TSimd.Lookup(second, in Unsafe.Add(ref table, 320), 64));
        return TSimd.Xor(TSimd.Xor(none, one), two);
    }

    /// <summary>The least score of a syndrome among the candidates. A score is the sum of one lookup for each nibble.</summary>
    /// <remarks>Only codecs that CodecGen 0.1 compiled call this.</remarks>
    /// <param name="low">The low bytes of the syndromes.</param>
    /// <param name="high">The high bytes of the syndromes.</param>
    /// <param name="scores">For each candidate and each nibble, 16 bytes.</param>
    /// <param name="candidates">The number of candidates.</param>
    /// <param name="nibbles">The nibbles in a syndrome, 3 or 4.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TVector LeastScore<TSimd, TVector>(TVector low, TVector high, in byte scores, int candidates, int nibbles)
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged
    {
        TVector first = TSimd.And(low, 0x0F), second = TSimd.ShiftRight(low, 4, 0x0F);
        TVector third = nibbles == 3 ? high : TSimd.And(high, 0x0F), fourth = TSimd.ShiftRight(high, 4, 0x0F);
        TVector least = TSimd.Create(byte.MaxValue);
        for (nint offset = 0; offset < 16 * nibbles * candidates; offset += 16 * nibbles)
        {
            ref byte table = ref Unsafe.Add(ref Unsafe.AsRef(in scores), offset);
            TVector score = TSimd.Add(TSimd.Lookup(first, in table), TSimd.Lookup(second, in Unsafe.Add(ref table, 16)));
            score = TSimd.Add(score, TSimd.Lookup(third, in Unsafe.Add(ref table, 32)));
            least = TSimd.Min(least, nibbles == 3 ? score : TSimd.Add(score, TSimd.Lookup(fourth, in Unsafe.Add(ref table, 48))));
        }

        return least;
    }
}
