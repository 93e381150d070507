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

    /// <summary>Finds the message of least cost; the first in the Gray code among equals.</summary>
    /// <param name="costs">For each bit of a word, the costs of 0 and of 1; zeros up to a whole nibble.</param>
    /// <param name="tables">Scratch.</param>
    public static T Run(T* costs, T* tables)
    {
        TCodec codec = default;
        TMetric metric = default;
        for (nint nibble = 0; 4 * nibble < codec.Length; nibble++)
        {
            FillTable(costs + 8 * nibble, tables + 16 * nibble);
        }

        Bits128 offset = codec.Encode(0), codeword = offset;
        Bits128* rows = stackalloc Bits128[codec.Dimension + 1];
        for (int bit = 0; bit <= codec.Dimension; bit++)
        {
            rows[bit] = codec.Encode(1UL << bit) ^ offset;
        }

        T least = metric.Unreachable, best = default;
        for (int step = 0; step < 1 << codec.Dimension; step++)
        {
            T cost = Cost(tables, codeword.Low, Math.Min(codec.Length, 64));
            cost = codec.Length > 64 ? metric.Add(cost, Cost(tables + 256, codeword.High, codec.Length - 64)) : cost;
            best = metric.IfLess(cost, least, metric.Create(step ^ (step >> 1)), best);
            least = metric.Min(cost, least);
            codeword ^= rows[(uint)BitMath.TrailingZeroCount((uint)step + 1)];
        }

        return best;
    }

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
    private static void FillTable(T* costs, T* table)
    {
        TMetric metric = default;
        T a = metric.Add(costs[0], costs[2]), b = metric.Add(costs[1], costs[2]), c = metric.Add(costs[0], costs[3]), d = metric.Add(costs[1], costs[3]);
        for (nint high = 0; high < 4; high++, table += 4)
        {
            T upper = metric.Add(costs[4 + (high & 1)], costs[6 + (high >> 1)]);
            table[0] = metric.Add(upper, a);
            table[1] = metric.Add(upper, b);
            table[2] = metric.Add(upper, c);
            table[3] = metric.Add(upper, d);
        }
    }
}
