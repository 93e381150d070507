namespace CodecGen.Runtime;

/// <summary>Sorts positions by a key. An entry has the key in its high 16 bits and the position in its low 16.</summary>
internal static unsafe class Ranking
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsKnown(int ratio) => Size(ratio) >= short.MaxValue;

    /// <summary>The absolute value, without a branch on a sign that is random.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Size(int ratio) => (ratio ^ (ratio >> 31)) - (ratio >> 31);

    public static void ByReliability(in SearchSpace space, ReadOnlySpan<short> ratios, ReadOnlySpan<short> beliefs)
    {
        uint* entries = space.Ranked;
        for (int position = 0, length = space.Length; position < length; position++)
        {
            int key = IsKnown(ratios[position]) ? ushort.MaxValue : Size(beliefs[position]);
            entries[position] = (uint)((key << 16) | position);
        }

        Sort(entries, space.Spare, space.Length);
    }

    /// <summary>A radix sort, ascending and stable.</summary>
    public static void Sort(uint* entries, uint* spare, int count)
    {
        uint any = 0;
        for (int i = 0; i < count; i++)
        {
            any |= entries[i];
        }

        // Two digits that just cover the keys: for a short code, the buckets cost more than the entries.
        int digitBits = (Algebra.BitMath.BitLength(any >> 16) + 1) / 2;
        Distribute(entries, spare, count, 16, digitBits);
        Distribute(spare, entries, count, 16 + digitBits, digitBits);
    }

    private static void Distribute(uint* source, uint* destination, int count, int shift, int digitBits)
    {
        int* starts = stackalloc int[256];
        uint last = (1u << digitBits) - 1;
        new Span<int>(starts, 1 << digitBits).Clear();
        for (int i = 0; i < count; i++)
        {
            starts[(source[i] >> shift) & last]++;
        }

        for (int digit = 0, start = 0; digit <= last; digit++)
        {
            int size = starts[digit];
            starts[digit] = start;
            start += size;
        }

        for (int i = 0; i < count; i++)
        {
            uint entry = source[i];
            destination[starts[(entry >> shift) & last]++] = entry;
        }
    }
}
