namespace CodecGen.Runtime;

/// <summary>Cuts records into tiles, as many to a tile as a vector has lanes, so that no span is overrun.</summary>
internal static unsafe class Tiles<TKernel, TSimd, TVector>
    where TKernel : struct, IVectorKernel
    where TSimd : struct, ISimd<TVector>
    where TVector : unmanaged
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
    private const int TilesWorthAligning = 16;

    /// <returns>The number of records done.</returns>
    [MethodImpl(Inline)]
    public static int Run(byte* source, byte* target, byte* statuses, int records, ref Tally tally)
    {
        bool isWide = TKernel.InputBytes > 16 || TKernel.OutputBytes > 16;
        int lanes = sizeof(TVector), done = 0;
        int overrun = Math.Max(Overrun(TKernel.InputBytes), Overrun(TKernel.OutputBytes));

        // Encoding a record twice does no harm, and a whole tile is quicker than a partial one.
        bool canOverlap = TKernel.Outcomes == 0 && overrun == 0;
        if (records >= lanes)
        {
            // A store that straddles two cache lines costs double, so a long run first steps to a boundary if it can.
            int gap = -(int)target & (lanes - 1);
            if (!isWide && records >= TilesWorthAligning * lanes && gap != 0 && gap % TKernel.OutputBytes == 0)
            {
                done = gap / TKernel.OutputBytes;
                _ = canOverlap
                    ? Run<WholeTile>(source, target, statuses, 0, lanes, ref tally)
                    : Run<PartialTile>(source, target, statuses, 0, done, ref tally);
            }

            int whole = (records - done - overrun) & -lanes;
            done = whole < Prefetch.WorthwhileBytes / TKernel.InputBytes
                ? Run<WholeTile>(source, target, statuses, done, whole, ref tally)
                : Run<StreamedTile>(source, target, statuses, done, whole, ref tally);
            done = canOverlap && done < records ? Run<WholeTile>(source, target, statuses, records - lanes, lanes, ref tally) : done;
        }

        return done == records ? done
            : isWide ? RunThroughBuffers(source, target, statuses, done, records, ref tally)
            : Run<PartialTile>(source, target, statuses, done, records - done, ref tally);
    }

    [MethodImpl(Inline)]
    private static int Run<TTile>(byte* source, byte* target, byte* statuses, int first, int count, ref Tally tally)
        where TTile : struct, ITileKind
    {
        TileLoop<TKernel, TSimd, TVector>.Run<TTile>(
            source + (nint)first * TKernel.InputBytes,
            target + (nint)first * TKernel.OutputBytes,
            statuses == null ? null : statuses + (nint)first * TKernel.Outcomes,
            count,
            ref tally);
        return first + count;
    }

    /// <summary>The records after a tile that its transposition may touch.</summary>
    [MethodImpl(Inline)]
    private static int Overrun(int stride) => stride > 16 || (stride & (stride - 1)) == 0 ? 0 : (sizeof(TVector) / 2 + stride - 1) / stride;

    /// <summary>Copies the last wide records to where a tile has room. A few are left, which the scalar code does sooner.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int RunThroughBuffers(byte* source, byte* target, byte* statuses, int done, int records, ref Tally tally)
    {
        int lanes = sizeof(TVector);
        byte* input = stackalloc byte[(TKernel.InputBytes + TKernel.OutputBytes + TKernel.Outcomes + 2) * lanes];
        byte* output = input + (TKernel.InputBytes + 1) * lanes;
        byte* reports = statuses == null ? null : output + (TKernel.OutputBytes + 1) * lanes;
        while (records - done >= lanes / 4)
        {
            int count = Math.Min(records - done, lanes);
            Unsafe.CopyBlockUnaligned(input, source + (nint)done * TKernel.InputBytes, (uint)(count * TKernel.InputBytes));
            TileLoop<TKernel, TSimd, TVector>.Run<WholeTile>(input, output, reports, count, ref tally);
            Unsafe.CopyBlockUnaligned(target + (nint)done * TKernel.OutputBytes, output, (uint)(count * TKernel.OutputBytes));
            if (statuses != null)
            {
                Unsafe.CopyBlockUnaligned(statuses + (nint)done * TKernel.Outcomes, reports, (uint)(count * TKernel.Outcomes));
            }

            done += count;
        }

        return done;
    }
}
