namespace CodecGen.Runtime;

/// <summary>
/// Interleaves blocks of bytes, each at least a vector long, or undoes that. A block is a plane, and a frame is records, so
/// this is the kernels' transposition. The last tile overlaps the one before.
/// </summary>
internal readonly unsafe struct VectorInterleaving(byte* blocks, byte* frame, int length, int depth, bool joins) : IVectorJob
{
    private const int Columns = 16;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<TSimd, TVector>()
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged
    {
        byte* memory = stackalloc byte[Columns * sizeof(TVector) + Scratch.Padding];
        var planes = (TVector*)Scratch.Align(memory);
        int count = Math.Min(depth, Columns);
        for (nint next = 0; next < length; next += sizeof(TVector))
        {
            nint start = Math.Min(next, length - sizeof(TVector));
            for (nint first = 0; first < depth; first += Columns)
            {
                nint column = Math.Min(first, depth - count);
                byte* block = blocks + column * length + start, records = frame + start * depth + column;
                for (nint i = 0; joins && i < count; i++)
                {
                    planes[i] = Unsafe.ReadUnaligned<TVector>(block + i * length);
                }

                // A whole tile of narrow records runs over into the next, which the end of the frame has no room for.
                if (depth >= Columns || length - start >= sizeof(TVector) + Columns)
                {
                    Transpose<TSimd, TVector, WholeTile>(planes, records);
                }
                else
                {
                    Transpose<TSimd, TVector, PartialTile>(planes, records);
                }

                for (nint i = 0; !joins && i < count; i++)
                {
                    Unsafe.WriteUnaligned(block + i * length, planes[i]);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Transpose<TSimd, TVector, TTile>(TVector* planes, byte* records)
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged
        where TTile : struct, ITileKind
    {
        byte* end = records + (nint)depth * sizeof(TVector);
        if (depth > Columns)
        {
            Transposition<TSimd, TVector>.MoveColumns(records, depth, planes, joins);
        }
        else if (joins)
        {
            Transposition<TSimd, TVector>.Join<TTile>(planes, depth, records, end);
        }
        else
        {
            Transposition<TSimd, TVector>.Split<TTile>(records, depth, planes, end);
        }
    }
}
