namespace CodecGen.Runtime;

/// <summary>Feeds a kernel one tile at a time: as many records as a vector has lanes.</summary>
internal static unsafe class Tiles<TKernel, TSimd, TVector>
    where TKernel : struct, IVectorKernel
    where TSimd : struct, ISimd<TVector>
    where TVector : unmanaged
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
    private const int ScratchPlanes = 32;

    /// <summary>Below this, the scalar code is done before a whole tile would be.</summary>
    public static int FewestRecords => sizeof(TVector) / 4;

    private static ReadOnlySpan<byte> LaneNumbers =>
    [
        0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31,
        32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63,
    ];

    /// <returns>The number of records done.</returns>
    [MethodImpl(Inline)]
    public static int Run(byte* source, byte* target, byte* statuses, int records, ref Tally tally)
    {
        int lanes = sizeof(TVector);
        int tiles = (records - Math.Max(Overrun(TKernel.InputBytes), Overrun(TKernel.OutputBytes))) / lanes;
        if (tiles > 0)
        {
            RunTiles(source, target, statuses, tiles, lanes, ref tally);
        }

        int done = Math.Max(tiles, 0) * lanes;
        return records - done < FewestRecords ? done : RunLastTiles(source, target, statuses, done, records, ref tally);
    }

    /// <summary>The records after a tile that its transposition may touch.</summary>
    [MethodImpl(Inline)]
    private static int Overrun(int stride) => stride > 16 || (stride & (stride - 1)) == 0 ? 0 : (sizeof(TVector) / 2 + stride - 1) / stride;

    /// <summary>Runs the last records through buffers, where a tile has room and no span is overrun.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int RunLastTiles(byte* source, byte* target, byte* statuses, int done, int records, ref Tally tally)
    {
        int lanes = sizeof(TVector);
        byte* input = stackalloc byte[(TKernel.InputBytes + TKernel.OutputBytes + TKernel.Outcomes + 2) * lanes];
        byte* output = input + (TKernel.InputBytes + 1) * lanes;
        byte* reports = statuses == null ? null : output + (TKernel.OutputBytes + 1) * lanes;
        while (records - done >= FewestRecords)
        {
            int count = Math.Min(records - done, lanes);
            Unsafe.CopyBlockUnaligned(input, source + (nint)done * TKernel.InputBytes, (uint)(count * TKernel.InputBytes));
            RunTiles(input, output, reports, 1, count, ref tally);
            Unsafe.CopyBlockUnaligned(target + (nint)done * TKernel.OutputBytes, output, (uint)(count * TKernel.OutputBytes));
            if (statuses != null)
            {
                Unsafe.CopyBlockUnaligned(statuses + (nint)done * TKernel.Outcomes, reports, (uint)(count * TKernel.Outcomes));
            }

            done += count;
        }

        return done;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void RunTiles(byte* source, byte* target, byte* statuses, int tiles, int usedLanes, ref Tally tally)
    {
        int outputPlanes = TKernel.OutputBytes + TKernel.Outcomes + ScratchPlanes;
        byte* memory = stackalloc byte[(TKernel.InputBytes + outputPlanes) * sizeof(TVector) + Scratch.Padding];
        var input = (TVector*)Scratch.Align(memory);
        TVector* output = input + TKernel.InputBytes;
        TVector* outcomes = output + TKernel.OutputBytes;

        TVector used = TSimd.IfAtMost(TSimd.Create((byte)usedLanes), MemoryMarshal.Read<TVector>(LaneNumbers), default, TSimd.Create(0xFF));
        TVector outcomeSums = default, statusSums = default, correctedSums = default;
        for (; tiles > 0; tiles--)
        {
            Transposition<TSimd, TVector>.Split(source, TKernel.InputBytes, input);
            TKernel.Run<TSimd, TVector>(new Span<TVector>(input, TKernel.InputBytes), new Span<TVector>(output, outputPlanes));
            Transposition<TSimd, TVector>.Join(output, TKernel.OutputBytes, target);
            source += TKernel.InputBytes * sizeof(TVector);
            target += TKernel.OutputBytes * sizeof(TVector);
            if (TKernel.Outcomes == 0)
            {
                continue;
            }

            TVector statusSum = default, corrected = default;
            for (int block = 0; block < TKernel.Outcomes; block++)
            {
                TVector outcome = TSimd.And(outcomes[block], used);
                outcomeSums = TSimd.Accumulate(outcomeSums, outcome);
                statusSum = TSimd.Add(statusSum, TSimd.And(outcome, Outcome.StatusMask));
                corrected = TSimd.Add(corrected, TSimd.And(outcome, (byte)DecodeStatus.Corrected));
            }

            statusSums = TSimd.Accumulate(statusSums, statusSum);
            correctedSums = TSimd.Accumulate(correctedSums, corrected);
            if (statuses != null)
            {
                Report(outcomes, statuses);
                statuses += TKernel.Outcomes * sizeof(TVector);
            }
        }

        if (TKernel.Outcomes > 0)
        {
            tally.Add(TSimd.Total(outcomeSums), TSimd.Total(statusSums), TSimd.Total(correctedSums));
        }
    }

    [MethodImpl(Inline)]
    private static void Report(TVector* outcomes, byte* statuses)
    {
        for (int block = 0; block < TKernel.Outcomes; block++)
        {
            outcomes[block] = TSimd.And(outcomes[block], Outcome.StatusMask);
        }

        Transposition<TSimd, TVector>.Join(outcomes, TKernel.Outcomes, statuses);
    }
}
