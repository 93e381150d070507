namespace CodecGen.Runtime;

/// <summary>A systematic code over GF(256), as the methods on shards need it. Factors are written as the code writes its symbols.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IShardCode : IFieldTables
{
    /// <summary>Every error up to this weight is corrected where nothing is erased.</summary>
    int ShardRadius { get; }

    /// <summary>
    /// Checks of n + 1 bytes: a factor for each shard, and a constant, all of which sum to zero. The first r are the identity on the
    /// check positions. Lighter ones may follow.
    /// </summary>
    ReadOnlySpan<byte> ShardRows { get; }

    /// <summary>The numbers of the rows, lightest first, in two bytes each. Empty if all weigh the same.</summary>
    ReadOnlySpan<byte> ShardRowOrder { get; }

    /// <summary>For vector code, the map that multiplies by each element.</summary>
    ReadOnlySpan<byte> ShardProducts { get; }
}

/// <summary>The methods on shards. A codec derives a class from this only to give it a short name.</summary>
/// <typeparam name="TLayout">The shape of a block.</typeparam>
/// <typeparam name="TTables">The constants.</typeparam>
/// <typeparam name="TCode">The decoder of one byte position.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract unsafe class Shards<TLayout, TTables, TCode>
    where TLayout : struct, IBlockLayout
    where TTables : struct, IShardCode
    where TCode : struct, IBlockCode<byte>
{
    /// <summary>Writes the check shards.</summary>
    public static void EncodeShards(ReadOnlySpan<Memory<byte>> shards) => Run(shards, default, default, default(ShardEncoding));

    /// <summary>Rebuilds the missing shards, if the others determine them.</summary>
    public static bool RebuildShards(ReadOnlySpan<Memory<byte>> shards, ReadOnlySpan<int> missing) =>
        Run(shards, missing, default, default(ShardRebuilding)).Success;

    /// <summary>Corrects every byte position, or none.</summary>
    public static BlockResult RepairShards(ReadOnlySpan<Memory<byte>> shards, ReadOnlySpan<int> missing, Span<int> changed) =>
        Run(shards, missing, changed, new ShardRepair<TCode>(default(TLayout).MinimumDistance, default(TTables).ShardRadius));

    private static BlockResult Run<TJob>(ReadOnlySpan<Memory<byte>> shards, ReadOnlySpan<int> missing, Span<int> changed, TJob job)
        where TJob : struct, IShardJob
    {
        (TLayout layout, TTables tables) = (default, default);
        ShardArguments.Check(shards, layout.Length, missing, changed);
        byte** starts = stackalloc byte*[layout.Length];
        var set = new ShardSet
        {
            Count = layout.Length,
            Redundancy = layout.Length - layout.Dimension,
            Size = shards[0].Length,
            Starts = starts,
            Missing = missing,
            Changed = changed,
            CheckRuns = layout.CheckRuns,
            Rows = tables.ShardRows,
            RowOrder = tables.ShardRowOrder,
            Field = new ShardField(tables.Logs, tables.Powers, tables.ShardProducts),
        };
        return ShardArguments.Pin(shards, 0, in set, ref job);
    }
}
