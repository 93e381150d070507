namespace CodecGen.Runtime;

/// <summary>What is done with the shards once they are pinned.</summary>
internal interface IShardJob
{
    BlockResult Run(in ShardSet set);
}

/// <summary>One call's shards, with their code. Nothing here is generic, so the kernels are compiled once for all codecs.</summary>
internal unsafe ref struct ShardSet
{
    /// <summary>More scratch than this comes from the <see cref="Workspace"/>. Only a code of more than 256 shards can need it.</summary>
    public const int MostOnStack = 136 << 10;

    public int Count, Redundancy;

    /// <summary>The bytes of each shard.</summary>
    public int Size;

    public byte** Starts;
    public ReadOnlySpan<int> Missing;
    public Span<int> Changed;
    public ReadOnlySpan<byte> CheckRuns, Rows, RowOrder;
    public ShardField Field;

    /// <summary>The bytes of a check: its factors and its constant.</summary>
    public readonly int RowBytes => Count + 1;

    /// <summary>The same, in whole vectors.</summary>
    public readonly int PaddedRowBytes => (RowBytes + 15) & ~15;
}
