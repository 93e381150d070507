namespace CodecGen.Runtime;

/// <summary>Packs whole bytes, at least a vector of bits. The last step overlaps the one before.</summary>
internal readonly unsafe struct VectorPacking(byte* bits, byte* packed, int count, bool lsbFirst) : IVectorJob
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Run<TSimd, TVector>()
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged
    {
        TVector order = TSimd.Broadcast(in ByteMap.ReversedEights[0]), one = TSimd.Create(1);
        for (nint next = 0, last = count - sizeof(TVector); next < count; next += sizeof(TVector))
        {
            nint i = Math.Min(next, last);
            TVector values = Unsafe.ReadUnaligned<TVector>(bits + i);
            ulong mask = TSimd.LanesAtMost(one, lsbFirst ? values : TSimd.Shuffle(values, order));
            byte* target = packed + (i >> 3);
            if (sizeof(TVector) == 64)
            {
                Unsafe.WriteUnaligned(target, mask);
            }
            else if (sizeof(TVector) == 32)
            {
                Unsafe.WriteUnaligned(target, (uint)mask);
            }
            else
            {
                Unsafe.WriteUnaligned(target, (ushort)mask);
            }
        }
    }
}

/// <summary>Undoes <see cref="VectorPacking"/>. Each byte is copied to eight lanes, which keep one bit of it each.</summary>
internal readonly unsafe struct VectorUnpacking(byte* packed, byte* bits, int count, ulong masks) : IVectorJob
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Run<TSimd, TVector>()
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged
    {
        TVector copies = MemoryMarshal.Read<TVector>(ByteMap.ByteOfBit), kept = TSimd.Create64(masks), one = TSimd.Create(1);
        for (nint next = 0, last = count - sizeof(TVector); next < count; next += sizeof(TVector))
        {
            nint i = Math.Min(next, last);
            byte* source = packed + (i >> 3);
            ulong bytes = sizeof(TVector) == 64 ? Unsafe.ReadUnaligned<ulong>(source)
                : sizeof(TVector) == 32 ? Unsafe.ReadUnaligned<uint>(source)
                : Unsafe.ReadUnaligned<ushort>(source);
            Unsafe.WriteUnaligned(bits + i, TSimd.Min(TSimd.And(TSimd.Shuffle(TSimd.Create64(bytes), copies), kept), one));
        }
    }
}
