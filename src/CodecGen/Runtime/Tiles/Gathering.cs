using System.Runtime.Intrinsics;

namespace CodecGen.Runtime;

/// <summary>The loops of <see cref="Planes.Gather"/>. They are never inlined, since a kernel may gather eight times.</summary>
internal static unsafe class Gathering<TSimd, TVector>
    where TSimd : struct, ISimd<TVector>
    where TVector : unmanaged
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
    private const MethodImplOptions Hot = MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization;

    /// <summary>
    /// For the commonest entries, of four bytes, and vectors of up to 32. Each entry goes straight into its lane, since a vector that
    /// was stored in pieces stalls the load that reads it whole.
    /// </summary>
    [MethodImpl(Hot)]
    public static void Fours(TVector low, TVector high, ReadOnlySpan<byte> table, ref TVector planes)
    {
        TSimd.Interleave(ref low, ref high);
        TVector first = low, second = high;
        int half = sizeof(TVector) / sizeof(uint);
        FourVectors vectors;
        var records = (TVector*)&vectors;
        fixed (byte* entries = &MemoryMarshal.GetReference(table))
        fixed (TVector* output = &planes)
        {
            records[0] = FetchVector((uint*)entries, (ushort*)&first);
            records[1] = FetchVector((uint*)entries, (ushort*)&first + half);
            records[2] = FetchVector((uint*)entries, (ushort*)&second);
            records[3] = FetchVector((uint*)entries, (ushort*)&second + half);
            Transposition<TSimd, TVector>.Split<WholeTile>((byte*)records, sizeof(uint), output);
        }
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
    private static TVector FetchVector(uint* entries, ushort* indices) => sizeof(TVector) == Vector128<byte>.Count
        ? Unsafe.BitCast<Vector128<uint>, TVector>(FetchFour(entries, indices))
        : Unsafe.BitCast<Vector256<uint>, TVector>(Vector256.Create(FetchFour(entries, indices), FetchFour(entries, indices + 4)));

    [MethodImpl(Inline)]
    private static Vector128<uint> FetchFour(uint* entries, ushort* indices) =>
        Vector128.Create(entries[indices[0]], entries[indices[1]], entries[indices[2]], entries[indices[3]]);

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

    [InlineArray(4)]
    private struct FourVectors
    {
        private TVector _first;
    }
}
