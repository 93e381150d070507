using System.Numerics;
using System.Runtime.Intrinsics;

namespace CodecGen.Runtime;

/// <summary>
/// Measures a word's distance to 256 codewords at a time. A lane holds one codeword, a nibble to a plane, so that a shuffle
/// gives the distance in that nibble. A Gray code moves the word through the sums of the other rows.
/// </summary>
internal static unsafe class VectorSearch<TCode>
    where TCode : struct, IBinaryCode
{
    private const int LaneRows = 8;
    private const int LaneWords = 1 << LaneRows;

    public static bool TrySearch(Bits128 word, ReadOnlySpan<byte> rows, ReadOnlySpan<byte> nibbles, ref NearestWord nearest)
    {
#if NET10_0_OR_GREATER
        if (Simd512.IsSupported)
        {
            Search<Simd512, Vector512<byte>>(word, rows, nibbles, ref nearest);
            return true;
        }
#endif
        if (Simd256.IsSupported)
        {
            Search<Simd256, Vector256<byte>>(word, rows, nibbles, ref nearest);
        }
        else if (Simd128.IsSupported)
        {
            Search<Simd128, Vector128<byte>>(word, rows, nibbles, ref nearest);
        }

        return Simd128.IsSupported;
    }

    private static void Search<TSimd, TVector>(Bits128 word, ReadOnlySpan<byte> rows, ReadOnlySpan<byte> nibbles, ref NearestWord nearest)
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged
    {
        int nibbleCount = (default(TCode).Length + 3) / 4;
        byte* memory = stackalloc byte[nibbleCount * LaneWords + Scratch.Padding];
        byte* planes = Scratch.Align(memory);
        nibbles.CopyTo(new Span<byte>(planes, nibbleCount * LaneWords));

        // Row x holds the distances from nibble x to the 16 nibbles.
        byte* distances = stackalloc byte[256];
        for (int i = 0; i < 256; i++)
        {
            distances[i] = (byte)BitOperations.PopCount((uint)((i >> 4) ^ (i & 15)));
        }

        for (int step = 1, count = 1 << (default(TCode).Dimension - LaneRows); step <= count; step++)
        {
            for (int first = 0; first < LaneWords; first += 4 * sizeof(TVector))
            {
                TVector a = default, b = default, c = default, d = default;
                byte* plane = planes + first;
                for (int nibble = 0; nibble < nibbleCount; nibble++, plane += LaneWords)
                {
                    ulong limb = default(TCode).Length <= 64 || nibble < 16 ? word.Low : word.High;
                    TVector table = TSimd.Broadcast(in distances[16 * ((limb >> (4 * nibble)) & 15)]);
                    a = TSimd.Add(a, TSimd.Shuffle(table, ((TVector*)plane)[0]));
                    b = TSimd.Add(b, TSimd.Shuffle(table, ((TVector*)plane)[1]));
                    c = TSimd.Add(c, TSimd.Shuffle(table, ((TVector*)plane)[2]));
                    d = TSimd.Add(d, TSimd.Shuffle(table, ((TVector*)plane)[3]));
                }

                ulong lanes = TSimd.LanesAtMost(TSimd.Min(TSimd.Min(a, b), TSimd.Min(c, d)), TSimd.Create((byte)nearest.Weight));
                if (lanes != 0)
                {
                    Offer(word, rows, lanes, first, sizeof(TVector), ref nearest);
                }
            }

            word ^= CodewordSearch.Row(rows, BitOperations.TrailingZeroCount(step | (count >> 1)) + (count == 1 ? 0 : LaneRows));
        }
    }

    /// <summary>Offers the four codewords of each lane in which one is near enough.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Offer(Bits128 word, ReadOnlySpan<byte> rows, ulong lanes, int first, int width, ref NearestWord nearest)
    {
        for (; lanes != 0; lanes &= lanes - 1)
        {
            for (int vector = 0; vector < 4; vector++)
            {
                Bits128 error = word;
                for (int sum = first + vector * width + BitOperations.TrailingZeroCount(lanes); sum != 0; sum &= sum - 1)
                {
                    error ^= CodewordSearch.Row(rows, BitOperations.TrailingZeroCount(sum));
                }

                nearest.Offer(error);
            }
        }
    }
}
