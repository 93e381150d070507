using CodecGen.Algebra;

namespace CodecGen.Runtime;

/// <summary>Correlates with every codeword, in a Gray code. A cost is the sum of one table entry for each nibble.</summary>
internal static unsafe class CodewordWalk<TCodec, TMetric, T>
    where TCodec : struct, ISoftCodec
    where TMetric : struct, IMetric<T>
    where T : unmanaged
{
    /// <summary>The number of table entries.</summary>
    public static int Scratch => 16 * ((default(TCodec).Length + 3) / 4);

    /// <summary>Lists the codeword of each message bit, and then the offset.</summary>
    public static void ListRows(Bits128* rows)
    {
        TCodec codec = default;
        rows[codec.Dimension] = codec.Encode(0);
        for (int bit = 0; bit < codec.Dimension; bit++)
        {
            rows[bit] = codec.Encode(1UL << bit) ^ rows[codec.Dimension];
        }
    }

    /// <summary>Finds the message of least cost; the first in the Gray code among equals.</summary>
    /// <param name="costs">For each bit of a word, the costs of 0 and of 1; zeros up to a whole nibble.</param>
    /// <param name="rows">From <see cref="ListRows"/>.</param>
    /// <param name="tables">Scratch.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Run(T* costs, Bits128* rows, T* tables)
    {
        TCodec codec = default;
        TMetric metric = default;
        for (nint nibble = 0; 4 * nibble < codec.Length; nibble++)
        {
            FillTable(costs + 8 * nibble, tables + 16 * nibble, hasTopBit: 4 * nibble + 3 < codec.Length);
        }

        // Every other step adds the first row, so the steps go in pairs.
        Bits128 codeword = rows[codec.Dimension], first = codec.Length <= 64 ? rows->Low : *rows;
        T least = metric.Unreachable, best = default;
        for (int step = 0; step < 1 << codec.Dimension; step += 2)
        {
            int message = step ^ (step >> 1);
            T cost = Cost(tables, codeword), next = Cost(tables, codeword ^ first);
            T winner = metric.IfLess(next, cost, metric.Create(message ^ 1), metric.Create(message));
            cost = metric.Min(next, cost);
            best = metric.IfLess(cost, least, winner, best);
            least = metric.Min(cost, least);
            Bits128* row = rows + (uint)BitMath.TrailingZeroCount((uint)step + 2);
            codeword ^= first ^ (codec.Length <= 64 ? row->Low : *row);
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Cost(T* tables, Bits128 word) => default(TCodec).Length <= 64
        ? Cost(tables, word.Low, default(TCodec).Length)
        : default(TMetric).Add(Cost(tables, word.Low, 64), Cost(tables + 256, word.High, default(TCodec).Length - 64));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Cost(T* tables, ulong limb, int bits)
    {
        T cost = tables[limb & 15];
        for (int bit = 4; bit < bits; bit += 4)
        {
            cost = default(TMetric).Add(cost, (tables += 16)[(limb >>= 4) & 15]);
        }

        return cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void FillTable(T* costs, T* table, bool hasTopBit)
    {
        TMetric metric = default;
        T a = metric.Add(costs[0], costs[2]), b = metric.Add(costs[1], costs[2]),
            c = metric.Add(costs[0], costs[3]), d = metric.Add(costs[1], costs[3]);
        FillQuarter(table, metric.Add(costs[4], costs[6]), a, b, c, d);
        FillQuarter(table + 4, metric.Add(costs[5], costs[6]), a, b, c, d);
        if (hasTopBit)
        {
            FillQuarter(table + 8, metric.Add(costs[4], costs[7]), a, b, c, d);
            FillQuarter(table + 12, metric.Add(costs[5], costs[7]), a, b, c, d);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void FillQuarter(T* table, T upper, T a, T b, T c, T d)
    {
        TMetric metric = default;
        table[0] = metric.Add(upper, a);
        table[1] = metric.Add(upper, b);
        table[2] = metric.Add(upper, c);
        table[3] = metric.Add(upper, d);
    }
}
