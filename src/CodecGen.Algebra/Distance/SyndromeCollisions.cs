using System.Numerics;

namespace CodecGen.Algebra.Distance;

/// <summary>
/// Meets in the middle: a binary codeword of weight w is two errors, of weights ⌊w/2⌋ and ⌈w/2⌉, with one syndrome.
/// </summary>
internal static class SyndromeCollisions
{
    public const int MaxStored = 1 << 22;

    public static void Search(LinearCode code, DistanceBounds bounds, WorkBudget budget)
    {
        ulong[] keys = [.. code.Columns.Rows.Select(Fingerprint)];
        while (!bounds.IsWitnessed)
        {
            int weight = bounds.Lower;
            BigInteger halves = Counting.Binomial(code.Length, weight / 2);
            if (halves > 64L * MaxStored)
            {
                return;
            }

            // A table that is too small proves nothing, but can still turn up a witness.
            var table = new SubsetTable((int)BigInteger.Min(halves, MaxStored));
            bool found = Meet(weight / 2, probe: weight % 2 == 0, store: true)
                || (weight % 2 == 1 && Meet(weight / 2 + 1, probe: true, store: false));
            if (found || halves > MaxStored)
            {
                return;
            }

            bounds.Prove(weight + 1);

            bool Meet(int size, bool probe, bool store) => AnySubset(keys, size, CostOfProbe(halves), budget, (key, positions) =>
            {
                for (int slot = table.SlotOf(key); probe && table.Find(key, ref slot) is int rank and >= 0;)
                {
                    var word = new Word(code.Field, code.Length);
                    foreach (int position in positions.Concat(Unrank(rank, weight / 2)))
                    {
                        word[position] ^= 1;
                    }

                    if (code.Syndrome(word).IsZero)
                    {
                        bounds.Offer(word);
                        return true;
                    }
                }

                if (store)
                {
                    table.Add(key);
                }

                return false;
            });
        }
    }

    // The larger the table, the further out in the caches each probe goes.
    private static int CostOfProbe(BigInteger stored) => stored <= 1 << 16 ? 2 : stored <= 1 << 19 ? 6 : 20;

    /// <summary>A linear hash of a syndrome, so that sums of syndromes are sums of keys.</summary>
    private static ulong Fingerprint(Word syndrome) =>
        syndrome.Length <= 64 ? syndrome.Limb(0) : syndrome.Support().Aggregate(0UL, (key, i) => key ^ BitMath.Scramble((ulong)i));

    /// <summary>Tests the subsets of one size in colexicographic order, until one passes.</summary>
    private static bool AnySubset(ulong[] keys, int size, long costPerTest, WorkBudget budget, Func<ulong, int[], bool> test)
    {
        int[] positions = new int[size];
        return size == 0 ? test(0, positions) : Choose(size - 1, keys.Length, 0);

        bool Choose(int index, int end, ulong key)
        {
            budget.Spend(index == 0 ? costPerTest * end : end);
            for (int position = index; position < end; position++)
            {
                positions[index] = position;
                if (index == 0 ? test(key ^ keys[position], positions) : Choose(index - 1, position, key ^ keys[position]))
                {
                    return true;
                }
            }

            return false;
        }
    }

    private static IEnumerable<int> Unrank(BigInteger rank, int size)
    {
        for (; size > 0; size--)
        {
            int position = size - 1;
            while (Counting.Binomial(position + 1, size) <= rank)
            {
                position++;
            }

            rank -= Counting.Binomial(position, size);
            yield return position;
        }
    }

    /// <summary>Open addressing from a key to the ranks of the subsets that have it.</summary>
    private sealed class SubsetTable(int capacity)
    {
        private readonly ulong[] _keys = new ulong[capacity];
        private readonly int[] _ranksPlusOne = new int[4 << BitMath.BitLength((ulong)capacity - 1)];
        private int _count;

        private int Mask => _ranksPlusOne.Length - 1;

        public int SlotOf(ulong key) => (int)((key * 0x9E3779B97F4A7C15) >> 39) & Mask;

        public void Add(ulong key)
        {
            if (_count == capacity)
            {
                return;
            }

            int slot = SlotOf(key);
            while (_ranksPlusOne[slot] != 0)
            {
                slot = (slot + 1) & Mask;
            }

            _keys[_count] = key;
            _ranksPlusOne[slot] = ++_count;
        }

        /// <summary>The next rank with this key from <paramref name="slot"/> on, or −1.</summary>
        public int Find(ulong key, ref int slot)
        {
            while (true)
            {
                int rank = _ranksPlusOne[slot] - 1;
                slot = (slot + 1) & Mask;
                if (rank < 0 || _keys[rank] == key)
                {
                    return rank;
                }
            }
        }
    }
}
