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
        private static int Length => default(TCodec).Length;

        private static int Half => sizeof(TVector) / 2;

        public static void Decode(ReadOnlySpan<sbyte> llrs, Span<TMessage> messages, ref Tally tally)
        {
            int searchBytes = default(TCodec).Trellis.IsEmpty
                ? CodewordWalk<TCodec, TMetric, TVector>.Scratch * sizeof(TVector)
                : SyndromeTrellis<TCodec, TMetric, TVector>.ScratchBytes;
            int size = (4 * Length + 7) * sizeof(TVector) + searchBytes + Scratch.Padding;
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

                    Transposition<TSimd, TVector>.Split(tile, Length, planes);
                    DecodeHalf(planes, upper: false, costs, messages.Slice(done, Math.Min(count, Half)), ref tally);
                    if (count > Half)
                    {
                        DecodeHalf(planes, upper: true, costs, messages.Slice(done + Half, count - Half), ref tally);
                    }

                    done += count;
                }
            }
        }

        private static void DecodeHalf(TVector* planes, bool upper, TVector* costs, Span<TMessage> messages, ref Tally total)
        {
            TCodec codec = default;
            TMetric metric = default;
            TVector* scratch = costs + 2 * Length + 6;

            // The hard decisions, 16 bits of each word to a vector, and then the walk's messages.
            TVector* results = stackalloc TVector[9];
            TVector hard = default;
            for (int bit = Length - 1; bit >= 0; bit--)
            {
                metric.Widen(planes[SoftDecoder.PositionOf<TCodec>(bit)], upper, out TVector zero, out costs[2 * bit + 1]);
                costs[2 * bit] = zero;
                hard = metric.Add(metric.Add(hard, hard), metric.Min(zero, metric.Create(1)));
                if ((bit & 15) == 0)
                {
                    results[bit >> 4] = hard;
                }
            }

            int finalState = 0;
            if (codec.Trellis.IsEmpty)
            {
                results[8] = CodewordWalk<TCodec, TMetric, TVector>.Run(costs, scratch);
            }
            else
            {
                SyndromeTrellis<TCodec, TMetric, TVector>.Run(costs, (byte*)scratch);
                finalState = SyndromeTrellis<TCodec, TMetric, TVector>.FinalState();
            }

            Tally tally = total;
            for (int lane = 0; lane < messages.Length; lane++)
            {
                ushort* result = (ushort*)results + lane;
                Bits128 message = codec.Trellis.IsEmpty ? result[8 * Half] : SyndromeTrellis<TCodec, TMetric, TVector>.Trace((byte*)scratch, lane, finalState);
                messages[lane] = message.To<TMessage>();
                tally.Add(Outcome.Of(Bits.Weight(codec.Encode(message) ^ new Bits128(Limb(result, 0), Limb(result, 4)))));
            }

            total = tally;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ulong Limb(ushort* result, int first)
        {
            ulong limb = 0;
            for (int part = 0; part < 4; part++)
            {
                limb |= 16 * (first + part) < Length ? (ulong)result[(first + part) * Half] << (16 * part) : 0;
            }

            return limb;
        }
    }
}
