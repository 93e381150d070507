using System.Numerics;
using CodecGen.Algebra;

namespace CodecGen.Runtime;

/// <summary>
/// Measures a word's distance to 256 codewords at a time. A lane holds one codeword, a nibble to a plane, so that a shuffle
/// gives the distance in that nibble. A Gray code moves the word through the sums of the other rows.
/// </summary>
internal readonly unsafe struct VectorSearch<TCode>(Bits128 received, byte* generator, byte* nibbles, NearestWord* leader) : IVectorJob
    where TCode : struct, IBinaryCode
{
    private const int LaneRows = TableFormat.SearchLaneRows;
    private const int LaneWords = 1 << LaneRows;

    public void Run<TSimd, TVector>()
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged
    {
        Bits128 word = received;
        var rows = new ReadOnlySpan<byte>(generator, default(TCode).Dimension * TableFormat.SearchRowBytes);
        ref NearestWord nearest = ref *leader;
        int nibbleCount = (default(TCode).Length + 3) / 4;
        byte* memory = stackalloc byte[nibbleCount * LaneWords + Scratch.Padding];
        byte* planes = Scratch.Align(memory);
        Unsafe.CopyBlockUnaligned(planes, nibbles, (uint)(nibbleCount * LaneWords));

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
