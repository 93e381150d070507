using System.Runtime.Intrinsics;

namespace CodecGen.Runtime;

/// <summary>Soft decoding with a word in each 16-bit lane.</summary>
internal static unsafe class VectorSoftDecoder<TCodec, TMessage>
    where TCodec : struct, ISoftCodec
    where TMessage : unmanaged
{
    public static bool TryDecode(ReadOnlySpan<sbyte> llrs, Span<TMessage> messages, ref Tally tally)
    {
#if NET10_0_OR_GREATER
        if (Simd512.IsSupported)
        {
            Lanes<Simd512, Metric512, Vector512<byte>>.Decode(llrs, messages, ref tally);
            return true;
        }
#endif
        if (Simd256.IsSupported)
        {
            Lanes<Simd256, Metric256, Vector256<byte>>.Decode(llrs, messages, ref tally);
        }
        else if (Simd128.IsSupported)
        {
            Lanes<Simd128, Metric128, Vector128<byte>>.Decode(llrs, messages, ref tally);
        }

        return Simd128.IsSupported;
    }

    private static class Lanes<TSimd, TMetric, TVector>
        where TSimd : struct, ISimd<TVector>
        where TMetric : struct, IVectorMetric<TVector>
        where TVector : unmanaged
    {
        // The hard decisions, 16 bits of each word to a vector, and then the walk's messages.
        private const int Results = 9;

        private static int Length
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => default(TCodec).Length;
        }

        private static int Half => sizeof(TVector) / 2;

        public static void Decode(ReadOnlySpan<sbyte> llrs, Span<TMessage> messages, ref Tally tally)
        {
            int searchBytes = default(TCodec).Trellis.IsEmpty
                ? CodewordWalk<TCodec, TMetric, TVector>.Scratch * sizeof(TVector)
                : SyndromeTrellis<TCodec, TMetric, TVector>.ScratchBytes;
            int size = (4 * Length + 7 + Results) * sizeof(TVector) + searchBytes + Scratch.Padding;
            using var loan = new SoftDecoder.Loan(size);
            fixed (byte* memory = loan.Array ?? (stackalloc byte[size]))
            fixed (sbyte* ratios = llrs)
            {
                var planes = (TVector*)Scratch.Align(memory);
                TVector* staging = planes + Length;
                TVector* costs = staging + Length + 1;
                new Span<TVector>(costs + 2 * Length, 6).Clear();
                for (int done = 0, words = llrs.Length / Length; done < words;)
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
                    DecodeHalf(planes, upper: false, costs, messages.Slice(done, Math.Min(count, Half)), ref tally);
                    if (count > Half)
                    {
                        DecodeHalf(planes, upper: true, costs, messages.Slice(done + Half, count - Half), ref tally);
                    }

                    done += count;
                }
            }
        }

        private static void DecodeHalf(TVector* planes, bool upper, TVector* costs, Span<TMessage> messages, ref Tally tally)
        {
            TVector* results = costs + 2 * Length + 6;
            TVector* scratch = results + Results;
            FindCosts(planes, upper, costs, results);
            if (default(TCodec).Trellis.IsEmpty)
            {
                results[Results - 1] = CodewordWalk<TCodec, TMetric, TVector>.Run(costs, scratch);
            }
            else
            {
                SyndromeTrellis<TCodec, TMetric, TVector>.Run(costs, (byte*)scratch);
            }

            Collect((ushort*)results, (byte*)scratch, messages, ref tally);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void FindCosts(TVector* planes, bool upper, TVector* costs, TVector* hardDecisions)
        {
            TMetric metric = default;
            TVector hard = default;
            for (nint bit = Length - 1; bit >= 0; bit--)
            {
                metric.Widen(planes[SoftDecoder.PositionOf<TCodec>((int)bit)], upper, out TVector zero, out TVector one);
                costs[2 * bit] = zero;
                costs[2 * bit + 1] = one;
                hard = metric.Add(metric.Add(hard, hard), metric.Min(zero, metric.Create(1)));
                if ((bit & 15) == 0)
                {
                    hardDecisions[bit >> 4] = hard;
                }
            }
        }

        /// <summary>Writes each word's message, and counts where its codeword contradicts the hard decisions.</summary>
        [MethodImpl(MethodImplOptions.NoInlining)]
        private static void Collect(ushort* results, byte* trellis, Span<TMessage> messages, ref Tally tally)
        {
            TCodec codec = default;
            int finalState = codec.Trellis.IsEmpty ? 0 : SyndromeTrellis<TCodec, TMetric, TVector>.FinalState();
            int errors = 0, corrected = 0;
            for (int lane = 0; lane < messages.Length; lane++, results++)
            {
                Bits128 message = codec.Trellis.IsEmpty
                    ? results[(Results - 1) * Half]
                    : SyndromeTrellis<TCodec, TMetric, TVector>.Trace(trellis, lane, finalState);
                messages[lane] = message.To<TMessage>();
                int count = Bits.Weight(codec.Encode(message) ^ new Bits128(Limb(results, Length), Limb(results + 4 * Half, Length - 64)));
                errors += count;
                corrected += -count >>> 31;
            }

            tally.Add(4L * errors + corrected, corrected, corrected);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ulong Limb(ushort* parts, int bits) =>
            (bits > 0 ? parts[0] : 0UL)
            | (bits > 16 ? (ulong)parts[Half] << 16 : 0)
            | (bits > 32 ? (ulong)parts[2 * Half] << 32 : 0)
            | (bits > 48 ? (ulong)parts[3 * Half] << 48 : 0);
    }
}
