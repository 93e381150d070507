using CodecGen.Algebra;

namespace CodecGen.Runtime;

/// <summary>The inner loop: split a tile into planes, run the kernel, join the planes, and count the outcomes.</summary>
internal static unsafe class TileLoop<TKernel, TSimd, TVector>
    where TKernel : struct, IVectorKernel
    where TSimd : struct, ISimd<TVector>
    where TVector : unmanaged
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    // One long call should not have to wait for the JIT to find it hot.
    private const MethodImplOptions Hot = MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization;

    private const int ScratchPlanes = 32;

    /// <summary>Runs the tiles that hold the records. Lanes past the last record are not counted.</summary>
    [MethodImpl(Inline)]
    public static void Run<TTile>(byte* source, byte* target, byte* statuses, int records, ref Tally tally)
        where TTile : struct, ITileKind
    {
        if (TKernel.FitsRegisters)
        {
            RunInRegisters<TTile>(source, target, statuses, records, ref tally);
        }
        else
        {
            RunInMemory<TTile>(source, target, statuses, records, ref tally);
        }
    }

    // Once all is inlined and every index is a constant, the JIT turns these planes into registers.
    [MethodImpl(Hot)]
    private static void RunInRegisters<TTile>(byte* source, byte* target, byte* statuses, int records, ref Tally tally)
        where TTile : struct, ITileKind
    {
        RegisterPlanes input, output, outcomes;
        Loop<TTile>(
            inline: true,
            TKernel.Outcomes,
            (TVector*)&input,
            (TVector*)&output,
            (TVector*)&outcomes,
            source,
            target,
            statuses,
            records,
            ref tally);
    }

    [MethodImpl(Hot)]
    private static void RunInMemory<TTile>(byte* source, byte* target, byte* statuses, int records, ref Tally tally)
        where TTile : struct, ITileKind
    {
        int outputPlanes = TKernel.OutputBytes + TKernel.Outcomes + ScratchPlanes;
        byte* memory = stackalloc byte[(TKernel.InputBytes + outputPlanes) * sizeof(TVector) + Scratch.Padding];
        var input = (TVector*)Scratch.Align(memory);
        TVector* output = input + TKernel.InputBytes;
        Loop<TTile>(
            inline: false, TKernel.Outcomes, input, output, output + TKernel.OutputBytes, source, target, statuses, records, ref tally);
    }

    [MethodImpl(Inline)]
    private static void Loop<TTile>(
        bool inline,
        int outcomeCount,
        TVector* input,
        TVector* output,
        TVector* outcomes,
        byte* source,
        byte* target,
        byte* statuses,
        int records,
        ref Tally tally)
        where TTile : struct, ITileKind
    {
        byte* sourceEnd = source + (nint)records * TKernel.InputBytes, targetEnd = target + (nint)records * TKernel.OutputBytes;
        TVector outcomeSums = default, statusSums = default, correctedSums = default;
        for (; records > 0; records -= sizeof(TVector))
        {
            if (typeof(TTile) == typeof(StreamedTile))
            {
                Prefetch.Ahead(source, TKernel.InputBytes * sizeof(TVector));
                Prefetch.Ahead(target, TKernel.OutputBytes * sizeof(TVector));
            }

            Transposition<TSimd, TVector>.Split<TTile>(source, TKernel.InputBytes, input, sourceEnd, inline);
            TKernel.Run<TSimd, TVector>(ref *(PlaneSet<TVector>*)input, ref *(PlaneSet<TVector>*)output, ref *(PlaneSet<TVector>*)outcomes);
            Transposition<TSimd, TVector>.Join<TTile>(output, TKernel.OutputBytes, target, targetEnd, inline);
            source += TKernel.InputBytes * sizeof(TVector);
            target += TKernel.OutputBytes * sizeof(TVector);
            if (outcomeCount == 0)
            {
                continue;
            }

            // Only a partial tile and a buffered one have lanes without a record.
            if (typeof(TTile) == typeof(PartialTile) || TKernel.InputBytes > 16)
            {
                Keep(outcomes, outcomeCount, LaneMask<TSimd, TVector>.First(records));
            }

            // With at most one error a block, the statuses follow from the other two sums.
            outcomeSums = Accumulate(outcomeSums, outcomes, outcomeCount, 0xFF, 4 * TKernel.MostErrors + 2);
            correctedSums = Accumulate(correctedSums, outcomes, outcomeCount, (byte)DecodeStatus.Corrected, 1);
            statusSums = TKernel.MostErrors <= 1 ? statusSums : Accumulate(statusSums, outcomes, outcomeCount, Outcome.StatusMask, 2);
            if (statuses != null)
            {
                Keep(outcomes, outcomeCount, TSimd.Create(Outcome.StatusMask));
                Transposition<TSimd, TVector>.Join<TTile>(
                    outcomes, outcomeCount, statuses, statuses + (nint)records * outcomeCount, inline);
                statuses += outcomeCount * sizeof(TVector);
            }
        }

        if (outcomeCount > 0)
        {
            long outcomeTotal = TSimd.Total(outcomeSums), corrected = TSimd.Total(correctedSums);
            tally.Add(outcomeTotal, TKernel.MostErrors <= 1 ? outcomeTotal - 4 * corrected : TSimd.Total(statusSums), corrected);
        }
    }

    /// <summary>Masks 1, 2, 4 or 8 planes. Like the sum below, it is written out so that every index is a constant.</summary>
    [MethodImpl(Inline)]
    private static void Keep(TVector* planes, int count, TVector mask)
    {
        planes[0] = TSimd.And(planes[0], mask);
        if (count > 1)
        {
            planes[1] = TSimd.And(planes[1], mask);
        }

        if (count > 2)
        {
            (planes[2], planes[3]) = (TSimd.And(planes[2], mask), TSimd.And(planes[3], mask));
        }

        if (count > 4)
        {
            (planes[4], planes[5]) = (TSimd.And(planes[4], mask), TSimd.And(planes[5], mask));
            (planes[6], planes[7]) = (TSimd.And(planes[6], mask), TSimd.And(planes[7], mask));
        }
    }

    /// <summary>Adds the masked bytes of 1, 2, 4 or 8 planes to 64-bit sums; first to each other, if no byte can overflow.</summary>
    [MethodImpl(Inline)]
    private static TVector Accumulate(TVector sums, TVector* planes, int count, byte mask, int largest)
    {
        if (count > 2 && count * largest > byte.MaxValue)
        {
            for (int i = 0; i < count; i++)
            {
                sums = TSimd.Accumulate(sums, TSimd.And(planes[i], mask));
            }

            return sums;
        }

        TVector sum = count == 1 ? TSimd.And(planes[0], mask) : Add(planes[0], planes[1], mask);
        sum = count > 2 ? TSimd.Add(sum, Add(planes[2], planes[3], mask)) : sum;
        sum = count > 4 ? TSimd.Add(sum, TSimd.Add(Add(planes[4], planes[5], mask), Add(planes[6], planes[7], mask))) : sum;
        return TSimd.Accumulate(sums, sum);
    }

    [MethodImpl(Inline)]
    private static TVector Add(TVector left, TVector right, byte mask) =>
        mask == 0xFF ? TSimd.Add(left, right) : TSimd.Add(TSimd.And(left, mask), TSimd.And(right, mask));

    [InlineArray(TableFormat.RegisterPlanes)]
    private struct RegisterPlanes
    {
        private TVector _first;
    }
}
