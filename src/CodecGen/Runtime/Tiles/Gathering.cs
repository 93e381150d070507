using System.Runtime.Intrinsics;

namespace CodecGen.Runtime;

/// <summary>The loops of <see cref="Planes.Gather"/>. They are never inlined, since a kernel may gather eight times.</summary>
internal static unsafe class Gathering<TSimd, TVector>
    where TSimd : struct, ISimd<TVector>
    where TVector : unmanaged
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
    private const MethodImplOptions Hot = MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization;

    private static ReadOnlySpan<byte> ByColumn => [0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15];

    /// <summary>
    /// For the commonest entries, of four bytes, and vectors of up to 32. Each entry goes straight into its lane, since a vector that
    /// was stored in pieces stalls the load that reads it whole.
    /// </summary>
    [MethodImpl(Hot)]
    public static void Fours(TVector low, TVector high, ReadOnlySpan<byte> table, ref TVector planes)
    {
        // Nothing crosses a 128-bit lane, since that is slow: the loads put each entry where the zips expect it.
        TSimd.Zip(ref low, ref high, 1);
        TVector first = low, second = high, order = TSimd.Broadcast(in MemoryMarshal.GetReference(ByColumn));
        ref uint entries = ref Unsafe.As<byte, uint>(ref MemoryMarshal.GetReference(table));
        TVector a = TSimd.Shuffle(FetchVector(ref entries, (ushort*)&first), order);
        TVector b = TSimd.Shuffle(FetchVector(ref entries, (ushort*)&first + 4), order);
        TVector c = TSimd.Shuffle(FetchVector(ref entries, (ushort*)&second), order);
        TVector d = TSimd.Shuffle(FetchVector(ref entries, (ushort*)&second + 4), order);
        TSimd.Zip(ref a, ref b, 4);
        TSimd.Zip(ref c, ref d, 4);
        TSimd.Zip(ref a, ref c, 8);
        TSimd.Zip(ref b, ref d, 8);
        (planes, Unsafe.Add(ref planes, 1), Unsafe.Add(ref planes, 2), Unsafe.Add(ref planes, 3)) = (a, c, b, d);
    }

    [MethodImpl(Hot)]
    public static void Any(TVector low, TVector high, ReadOnlySpan<byte> table, int entryBytes, ref TVector planes)
    {
        byte* memory = stackalloc byte[35 * sizeof(TVector) + Scratch.Padding];
        var indices = (TVector*)Scratch.Align(memory);
        byte* records = (byte*)(indices + 2);
        TSimd.Interleave(ref low, ref high);
        (indices[0], indices[1]) = (low, high);
        fixed (byte* entries = table)
        fixed (TVector* output = &planes)
        {
            if (entryBytes <= 4)
            {
                Fetch<uint>(entries, entryBytes, (ushort*)indices, records);
            }
            else if (entryBytes <= 8)
            {
                Fetch<ulong>(entries, entryBytes, (ushort*)indices, records);
            }
            else
            {
                Fetch<Vector256<byte>>(entries, entryBytes, (ushort*)indices, records);
            }

            Transposition<TSimd, TVector>.Split<WholeTile>(records, entryBytes, output);
        }
    }

    [MethodImpl(Inline)]
    private static TVector FetchVector(ref uint entries, ushort* indices) => sizeof(TVector) == Vector128<byte>.Count
        ? Unsafe.BitCast<Vector128<uint>, TVector>(FetchFour(ref entries, indices))
        : Unsafe.BitCast<Vector256<uint>, TVector>(Vector256.Create(FetchFour(ref entries, indices), FetchFour(ref entries, indices + 8)));

    // One load brings four indices, since the loads are what limits this.
    [MethodImpl(Inline)]
    private static Vector128<uint> FetchFour(ref uint entries, ushort* indices)
    {
        ulong four = *(ulong*)indices;
        return Vector128.Create(
            Unsafe.Add(ref entries, (ushort)four),
            Unsafe.Add(ref entries, (nuint)((uint)four >> 16)),
            Unsafe.Add(ref entries, (ushort)(four >> 32)),
            Unsafe.Add(ref entries, (nuint)(four >> 48)));
    }

    // Each entry is copied whole with what follows it, which the next copy overwrites.
    [MethodImpl(Inline)]
    private static void Fetch<TChunk>(byte* entries, nint entryBytes, ushort* indices, byte* records)
        where TChunk : unmanaged
    {
        for (ushort* end = indices + sizeof(TVector); indices < end; indices += 4, records += 4 * entryBytes)
        {
            Unsafe.WriteUnaligned(records, Unsafe.ReadUnaligned<TChunk>(entries + indices[0] * entryBytes));
            Unsafe.WriteUnaligned(records + entryBytes, Unsafe.ReadUnaligned<TChunk>(entries + indices[1] * entryBytes));
            Unsafe.WriteUnaligned(records + 2 * entryBytes, Unsafe.ReadUnaligned<TChunk>(entries + indices[2] * entryBytes));
            Unsafe.WriteUnaligned(records + 3 * entryBytes, Unsafe.ReadUnaligned<TChunk>(entries + indices[3] * entryBytes));
        }
    }
}
