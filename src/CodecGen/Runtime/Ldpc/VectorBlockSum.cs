namespace CodecGen.Runtime;

/// <summary>Takes two vectors of each term at a time, of blocks that hold at least one.</summary>
internal readonly unsafe struct VectorBlockSum(byte** terms, int count, byte* target, int size) : IVectorJob
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Run<TSimd, TVector>()
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged
    {
        for (nint next = 0, last = size - sizeof(TVector); next < size; next += 2 * sizeof(TVector))
        {
            nint low = Math.Min(next, last), high = Math.Min(next + sizeof(TVector), last);
            TVector first = default, second = default;
            for (nint i = 0; i < count; i++)
            {
                first = TSimd.Xor(first, Unsafe.ReadUnaligned<TVector>(terms[i] + low));
                second = TSimd.Xor(second, Unsafe.ReadUnaligned<TVector>(terms[i] + high));
            }

            Unsafe.WriteUnaligned(target + low, first);
            Unsafe.WriteUnaligned(target + high, second);
            Unsafe.WriteUnaligned(target + size + low, first);
            Unsafe.WriteUnaligned(target + size + high, second);
        }
    }
}
