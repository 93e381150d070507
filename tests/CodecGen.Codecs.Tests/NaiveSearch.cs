using System.Numerics;

namespace CodecGen.Tests;

/// <summary>Ordered-statistics decoding as the paper has it: from the generator matrix, and with every pattern priced in full.</summary>
internal static class NaiveSearch
{
    public static bool IsKnown(short ratio) => Math.Abs(ratio) == short.MaxValue;

    /// <summary>The sizes of the overruled ratios, or null if one of them is known.</summary>
    public static int? Cost(BigInteger word, short[] ratios)
    {
        byte[] bits = Bits(word, ratios.Length);
        int cost = 0;
        for (int i = 0; i < ratios.Length; i++)
        {
            if (bits[i] != (ratios[i] < 0 ? 1 : 0))
            {
                if (IsKnown(ratios[i]))
                {
                    return null;
                }

                cost += Math.Abs(ratios[i]);
            }
        }

        return cost;
    }

    public static byte[] Bits(BigInteger word, int length)
    {
        byte[] bytes = (word | (BigInteger.One << length)).ToByteArray(), bits = new byte[length];
        for (int i = 0; i < length; i++)
        {
            bits[i] = (byte)((bytes[i / 8] >> (i % 8)) & 1);
        }

        return bits;
    }

    public static BigInteger Word(ReadOnlySpan<byte> bits)
    {
        BigInteger word = 0;
        for (int i = 0; i < bits.Length; i++)
        {
            word |= (BigInteger)bits[i] << i;
        }

        return word;
    }

    /// <summary>The least cost of any codeword.</summary>
    public static int? ExactCost(BigInteger[] generator, short[] ratios) =>
        generator.Aggregate(new[] { BigInteger.Zero }, (words, row) => [.. words, .. words.Select(word => word ^ row)])
            .Min(word => Cost(word, ratios));

    /// <summary>Ties go as in the library, so that every instruction set is held to the same bits.</summary>
    public static byte[] Decode(BigInteger[] generator, short[] ratios, short[] beliefs, int order)
    {
        List<(int Position, BigInteger Row)> basis = Reduce(generator, Enumerable.Range(0, ratios.Length)
            .OrderBy(i => IsKnown(ratios[i]) ? int.MaxValue : Math.Abs((int)beliefs[i])).Reverse());
        bool IsOne(int i) => (IsKnown(ratios[i]) ? ratios[i] : beliefs[i]) < 0;
        BigInteger start = basis.Where(bit => IsOne(bit.Position)).Aggregate(BigInteger.Zero, (word, bit) => word ^ bit.Row);
        BigInteger[] flips = [.. Enumerable.Reverse(basis)
            .OrderBy(bit => IsOne(bit.Position) ? -ratios[bit.Position] : ratios[bit.Position]).Select(bit => bit.Row)];

        IEnumerable<BigInteger> Sums(int weight, int end) =>
            weight == 0 ? [start] : Enumerable.Range(0, end).SelectMany(last => Sums(weight - 1, last).Select(word => word ^ flips[last]));

        (BigInteger word, int? cost) = Enumerable.Range(0, order + 1).SelectMany(weight => Sums(weight, flips.Length))
            .Select(word => (word, cost: Cost(word, ratios))).MinBy(candidate => candidate.cost ?? int.MaxValue);
        return cost is null ? null : Bits(word, ratios.Length);
    }

    /// <summary>Makes the rows systematic in the first independent ones of the positions.</summary>
    private static List<(int Position, BigInteger Row)> Reduce(BigInteger[] generator, IEnumerable<int> positions)
    {
        BigInteger[] rows = [.. generator];
        List<int> pivots = [];
        foreach (int position in positions)
        {
            BigInteger bit = BigInteger.One << position;
            int next = pivots.Count, found = Array.FindIndex(rows, next, row => !(row & bit).IsZero);
            if (found >= 0)
            {
                (rows[next], rows[found]) = (rows[found], rows[next]);
                rows = [.. rows.Select((row, i) => i == next || (row & bit).IsZero ? row : row ^ rows[next])];
                pivots.Add(position);
            }
        }

        return [.. pivots.Zip(rows)];
    }
}
