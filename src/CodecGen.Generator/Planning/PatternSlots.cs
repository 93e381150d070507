using CodecGen.Algebra.Cosets;

namespace CodecGen.Generator.Planning;

/// <summary>The correctable errors, each in the slot that its syndrome leads to.</summary>
/// <param name="Slots">Null where no correctable error leads.</param>
/// <param name="Pilots">The table of the perfect hash; null if the syndrome is the slot.</param>
internal sealed record PatternSlots(IReadOnlyList<ErrorPattern?> Slots, Table? Pilots)
{
    private const int KeysPerBucket = 4;

    public int MaxWeight => Slots.Max(pattern => pattern?.Weight ?? 0);

    public static PatternSlots Direct(IEnumerable<ErrorPattern> patterns, Func<ErrorPattern, ulong> syndromeOf, int size)
    {
        var slots = new ErrorPattern?[size];
        foreach (ErrorPattern pattern in patterns)
        {
            slots[syndromeOf(pattern)] = pattern;
        }

        return new PatternSlots(slots, null);
    }

    /// <summary>
    /// Hash and displace: the fullest buckets go first, and each takes the first pilot that lands all of its keys in free slots.
    /// </summary>
    public static PatternSlots Hashed(
        IReadOnlyList<ErrorPattern> patterns, Func<ErrorPattern, ulong> keyOf, string name, TableSet tables, WorkBudget budget)
    {
        uint bucketCount = (uint)BitMath.DivideRoundingUp(patterns.Count, KeysPerBucket);
        (uint Index, Keyed[] Keys)[] buckets = [.. patterns
            .Select(pattern => new Keyed(HashSlots.Mix(keyOf(pattern)), pattern))
            .GroupBy(key => HashSlots.Bucket(key.Mixed, bucketCount), (index, keys) => (Index: index, Keys: keys.ToArray()))
            .OrderByDescending(bucket => bucket.Keys.Length)];

        for (int size = patterns.Count + patterns.Count / 16 + 1; ; size += size / 8 + 1)
        {
            var slots = new ErrorPattern?[size];
            int[] pilots = new int[bucketCount];
            if (buckets.All(bucket => (pilots[bucket.Index] = Place(bucket.Keys, slots, budget)) >= 0))
            {
                IEnumerable<byte> bytes = pilots.SelectMany(pilot => TableSet.LittleEndian((ulong)pilot, 2));
                return new PatternSlots(slots, tables.AddPackable(name,
                    "By bucket of the perfect hash: the pilot that sends its syndromes to their slots, in two bytes.", bytes, 2,
                    Meanings.Each(pilots.Length, i => $"bucket {i}")));
            }

            budget.Spend(16L * size);
        }
    }

    /// <returns>The pilot, or −1 if none works.</returns>
    private static int Place(Keyed[] keys, ErrorPattern?[] slots, WorkBudget budget)
    {
        for (int pilot = 0; pilot <= ushort.MaxValue; pilot++)
        {
            budget.Spend(keys.Length);
            int placed = 0;
            for (; placed < keys.Length && SlotOf(placed) is null; placed++)
            {
                SlotOf(placed) = keys[placed].Pattern;
            }

            if (placed == keys.Length)
            {
                return pilot;
            }

            while (placed > 0)
            {
                SlotOf(--placed) = null;
            }

            ref ErrorPattern? SlotOf(int key) => ref slots[HashSlots.Slot(keys[key].Mixed, (ulong)pilot, (uint)slots.Length)];
        }

        return -1;
    }

    private readonly record struct Keyed(ulong Mixed, ErrorPattern Pattern);
}
