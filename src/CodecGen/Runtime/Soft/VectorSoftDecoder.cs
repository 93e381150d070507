namespace CodecGen.Runtime;

/// <summary>Soft decoding with a word in each 16-bit lane. A tile of ratios is split into planes, and decoded in two halves.</summary>
internal static unsafe class VectorSoftDecoder<TCodec, TMessage, TSimd, TVector>
    where TCodec : struct, ISoftCodec
    where TMessage : unmanaged
    where TSimd : struct, ISimd<TVector>
    where TVector : unmanaged
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    // The hard decisions, 16 bits of each word to a vector.
    private const int HardVectors = 8;

    // The costs of the bits that fill the last nibble.
    private const int CostPadding = 6;

    private static int Length
    {
        [MethodImpl(Inline)]
        get => default(TCodec).Length;
    }

    private static int Half => sizeof(TVector) / 2;

    private static ReadOnlySpan<byte> NibbleWeights => [0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4];

    public static void Decode(sbyte* ratios, TMessage* output, int words, ref Tally tally)
    {
        bool walks = default(TCodec).Trellis.IsEmpty;
        int searchBytes = walks
            ? CodewordWalk<TCodec, VectorMetric<TSimd, TVector>, TVector>.Scratch * sizeof(TVector)
            : SyndromeTrellis<TCodec, VectorMetric<TSimd, TVector>, TVector>.ScratchBytes;
        int size = (4 * Length + 1 + CostPadding + HardVectors) * sizeof(TVector) + searchBytes + Scratch.Padding;
        Bits128* rows = stackalloc Bits128[default(TCodec).Dimension + 1];
        if (walks)
        {
            CodewordWalk<TCodec, VectorMetric<TSimd, TVector>, TVector>.ListRows(rows);
        }

        using var loan = new SoftDecoder.Loan(size);
        fixed (byte* memory = loan.Array ?? (stackalloc byte[size]))
        {
            var planes = (TVector*)Scratch.Align(memory);
            TVector* staging = planes + Length;
            TVector* costs = staging + Length + 1;
            new Span<TVector>(costs + 2 * Length, CostPadding).Clear();
            for (int done = 0; done < words;)
            {
                // Near the end, a tile is copied to where reading past it is harmless.
                int count = Math.Min(words - done, sizeof(TVector));
                byte* tile = (byte*)ratios + done * Length;
                if (words - done < 2 * sizeof(TVector))
                {
                    Unsafe.CopyBlockUnaligned(staging, tile, (uint)(count * Length));
                    tile = (byte*)staging;
                }

                Transposition<TSimd, TVector>.Split<WholeTile>(tile, Length, planes);
                for (int first = 0; first < count; first += Half)
                {
                    DecodeHalf((sbyte*)planes + first, costs, rows, output + done + first, Math.Min(count - first, Half), ref tally);
                }

                done += count;
            }
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static void DecodeHalf(sbyte* ratios, TVector* costs, Bits128* rows, TMessage* messages, int count, ref Tally tally)
    {
        TVector* hard = costs + 2 * Length + CostPadding;
        TVector* scratch = hard + HardVectors;
        FindCosts(ratios, costs, hard);
        if (default(TCodec).Trellis.IsEmpty)
        {
            TVector best = CodewordWalk<TCodec, VectorMetric<TSimd, TVector>, TVector>.Run(costs, rows, scratch), unused = default;
            CountErrors(best, rows, hard, count, ref tally);
            if (sizeof(TMessage) == 1)
            {
                TSimd.Deinterleave(ref best, ref unused);
            }

            TSimd.StoreBefore(best, (byte*)messages, 16, (byte*)(messages + count));
        }
        else
        {
            SyndromeTrellis<TCodec, VectorMetric<TSimd, TVector>, TVector>.Run(costs, (byte*)scratch);
            TraceEach((ushort*)hard, (byte*)scratch, messages, count, ref tally);
        }
    }

    [MethodImpl(Inline)]
    private static void FindCosts(sbyte* ratios, TVector* costs, TVector* hardDecisions)
    {
        TVector hard = default;
        ratios += SoftDecoder.PositionOf<TCodec>(Length - 1) * sizeof(TVector);
        costs += 2 * Length;
        for (nint bit = Length - 1; bit >= 0; bit--, ratios += default(TCodec).LsbFirst ? -sizeof(TVector) : sizeof(TVector))
        {
            TSimd.Widen16(ratios, out TVector zero, out TVector one);
            *--costs = one;
            *--costs = zero;
            hard = TSimd.Add16(TSimd.Add16(hard, hard), TSimd.Min16(zero, TSimd.Create16(1)));
            if ((bit & 15) == 0)
            {
                hardDecisions[bit >> 4] = hard;
            }
        }
    }

    /// <summary>Encodes the messages again, 16 bits at a time, and counts where they contradict the hard decisions.</summary>
    [MethodImpl(Inline)]
    private static void CountErrors(TVector messages, Bits128* rows, TVector* hard, int count, ref Tally tally)
    {
        TVector errors = default, weights = TSimd.Broadcast(in NibbleWeights[0]);
        for (int part = 0; 16 * part < Length; part++)
        {
            TVector difference = TSimd.Xor(hard[part], TSimd.Create16(((ushort*)(rows + default(TCodec).Dimension))[part]));
            for (int bit = 0; bit < default(TCodec).Dimension; bit++)
            {
                TVector selected = TSimd.And(messages, TSimd.Create16(1 << bit));
                difference = TSimd.IfLess16(
                    default, selected, TSimd.Xor(difference, TSimd.Create16(((ushort*)(rows + bit))[part])), difference);
            }

            TVector low = TSimd.Shuffle(weights, TSimd.And(difference, 0x0F)),
                high = TSimd.Shuffle(weights, TSimd.ShiftRight(difference, 4, 0x0F));
            errors = TSimd.Add(errors, TSimd.Add(low, high));
        }

        errors = TSimd.And(errors, LaneMask<TSimd, TVector>.First(2 * count));
        int corrected = Bits.Weight(TSimd.LanesLess16(default, errors));
        tally.Add(4 * TSimd.Total(TSimd.Accumulate(default, errors)) + corrected, corrected, corrected);
    }

    private static void TraceEach(ushort* hard, byte* trellis, TMessage* messages, int count, ref Tally total)
    {
        int finalState = SyndromeTrellis<TCodec, VectorMetric<TSimd, TVector>, TVector>.FinalState();
        Tally tally = total;
        for (int lane = 0; lane < count; lane++, hard++)
        {
            Bits128 message = SyndromeTrellis<TCodec, VectorMetric<TSimd, TVector>, TVector>.Trace(trellis, lane, finalState);
            messages[lane] = message.To<TMessage>();
            tally.Add(
                Outcome.Of(
                    Bits.Weight(default(TCodec).Encode(message) ^ new Bits128(Limb(hard, Length), Limb(hard + 4 * Half, Length - 64)))));
        }

        total = tally;
    }

    [MethodImpl(Inline)]
    private static ulong Limb(ushort* parts, int bits) =>
        (bits > 0 ? parts[0] : 0UL)
        | (bits > 16 ? (ulong)parts[Half] << 16 : 0)
        | (bits > 32 ? (ulong)parts[2 * Half] << 32 : 0)
        | (bits > 48 ? (ulong)parts[3 * Half] << 48 : 0);
}
