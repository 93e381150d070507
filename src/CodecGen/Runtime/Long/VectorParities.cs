namespace CodecGen.Runtime;

/// <summary>The parities of a long word under eight masks. One pass serves all eight.</summary>
internal unsafe struct VectorParities(byte* word, byte* rows, int bytes) : IVectorJob
{
    public ulong Parities { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Run<TSimd, TVector>()
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged => Parities = VectorParities<TSimd, TVector>.Eight(word, rows, bytes);
}

internal static unsafe class VectorParities<TSimd, TVector>
    where TSimd : struct, ISimd<TVector>
    where TVector : unmanaged
{
    public static ulong Eight(byte* input, byte* masks, nint length)
    {
        TVector s0 = default, s1 = default, s2 = default, s3 = default, s4 = default, s5 = default, s6 = default, s7 = default;
        for (nint i = 0; i < length; i += sizeof(TVector))
        {
            TVector bits = Unsafe.ReadUnaligned<TVector>(input + i);
            ref byte mask = ref masks[i];
            s0 = Add(s0, bits, ref mask, 0);
            s1 = Add(s1, bits, ref mask, length);
            s2 = Add(s2, bits, ref mask, 2 * length);
            s3 = Add(s3, bits, ref mask, 3 * length);
            s4 = Add(s4, bits, ref mask, 4 * length);
            s5 = Add(s5, bits, ref mask, 5 * length);
            s6 = Add(s6, bits, ref mask, 6 * length);
            s7 = Add(s7, bits, ref mask, 7 * length);
        }

        // Folding two sums at a time leaves byte j of each 64 bits to mask j.
        TVector low = Merge(Merge(s0, s1, 1), Merge(s2, s3, 1), 2), high = Merge(Merge(s4, s5, 1), Merge(s6, s7, 1), 2);
        ulong bytes = TSimd.Fold(Merge(low, high, 4));
        bytes ^= bytes >> 4;
        bytes ^= bytes >> 2;
        bytes ^= bytes >> 1;
        return ((bytes & 0x0101010101010101) * 0x0102040810204080) >> 56;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector Add(TVector sum, TVector bits, ref byte mask, nint offset) =>
        TSimd.Xor(sum, TSimd.And(bits, Unsafe.ReadUnaligned<TVector>(ref Unsafe.Add(ref mask, offset))));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector Merge(TVector first, TVector second, int size)
    {
        TSimd.Zip(ref first, ref second, size);
        return TSimd.Xor(first, second);
    }
}
