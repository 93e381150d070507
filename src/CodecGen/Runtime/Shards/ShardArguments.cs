namespace CodecGen.Runtime;

/// <summary>Checks and pins the shards, before anything is written.</summary>
internal static unsafe class ShardArguments
{
    public static void Check(ReadOnlySpan<Memory<byte>> shards, int count, ReadOnlySpan<int> missing, Span<int> changed)
    {
        Guard.Length(shards.Length, nameof(shards), count);
        for (int i = 1; i < count; i++)
        {
            if (shards[i].Length != shards[0].Length)
            {
                Guard.Throw(
                    nameof(shards),
                    $"All shards must have one length, missing ones too, but shards[0] has {shards[0].Length} and shards[{i}] has {shards[i].Length}.");
            }
        }

        Positions.Check(missing, nameof(missing), count, "the shards");
        Guard.Output(missing, nameof(missing), changed, nameof(changed), changed.IsEmpty ? 0 : count);
    }

    /// <summary>Pins the shards from one on, and runs the job. A pin on the stack is far cheaper than a handle, and needs no array.</summary>
    public static BlockResult Pin<TJob>(ReadOnlySpan<Memory<byte>> shards, int first, in ShardSet set, ref TJob job)
        where TJob : struct, IShardJob
    {
        if (first >= shards.Length)
        {
            CheckApart(in set);
            return job.Run(in set);
        }

        fixed (byte* a = &Start(shards, first), b = &Start(shards, first + 1), c = &Start(shards, first + 2), d = &Start(shards, first + 3))
        fixed (byte* e = &Start(shards, first + 4), f = &Start(shards, first + 5), g = &Start(shards, first + 6), h = &Start(shards, first + 7))
        {
            byte** pinned = stackalloc byte*[] { a, b, c, d, e, f, g, h };
            for (int i = first; i < Math.Min(first + 8, shards.Length); i++)
            {
                set.Starts[i] = pinned[i - first];
            }

            return Pin(shards, first + 8, in set, ref job);
        }
    }

    private static ref byte Start(ReadOnlySpan<Memory<byte>> shards, int index) =>
        ref MemoryMarshal.GetReference(index < shards.Length ? shards[index].Span : default);

    /// <summary>In order of their addresses, only neighbours can overlap.</summary>
    private static void CheckApart(in ShardSet set)
    {
        ushort* sorted = stackalloc ushort[set.Count];
        for (int i = 0; i < set.Count; i++)
        {
            var shard = new ReadOnlySpan<byte>(set.Starts[i], set.Size);
            Guard.Apart(shard, "shards", set.Missing, "missing");
            Guard.Apart<byte, int>(shard, "shards", set.Changed, "changed");
            int place = i;
            for (; place > 0 && set.Starts[sorted[place - 1]] > set.Starts[i]; place--)
            {
                sorted[place] = sorted[place - 1];
            }

            sorted[place] = (ushort)i;
        }

        for (int i = 1; i < set.Count; i++)
        {
            if (set.Starts[sorted[i]] < set.Starts[sorted[i - 1]] + set.Size)
            {
                Guard.Throw("shards", $"shards[{sorted[i]}] must not overlap shards[{sorted[i - 1]}].");
            }
        }
    }
}
