using CodecGen;

namespace ProtectFile;

[ReedSolomon(255, 223, firstRoot: 0)]
internal static partial class Code;

/// <summary>
/// A piece of the file as shards of 512 bytes, with 32 shards of checks. A lost sector of 4 KiB takes eight shards, which leaves room
/// for eight more errors at each byte position.
/// </summary>
internal sealed class Stripe
{
    public const int ShardBytes = 512;
    public const int DataBytes = ShardBytes * Code.Dimension;
    public const int CheckBytes = ShardBytes * Code.Redundancy;

    private readonly byte[] _bytes = new byte[DataBytes + CheckBytes];
    private readonly Memory<byte>[] _shards;

    public Stripe() => _shards = [.. Enumerable.Range(0, Code.Length).Select(i => _bytes.AsMemory(i * ShardBytes, ShardBytes))];

    public Span<byte> Checks => _bytes.AsSpan(DataBytes);

    /// <summary>The buffer for a stripe of this length. The last stripe of a file is filled up with zeros.</summary>
    public Span<byte> Data(int length) => _bytes.AsSpan(0, length);

    public void Encode(int length)
    {
        Data(DataBytes)[length..].Clear();
        Code.EncodeShards(_shards);
    }

    public BlockResult Repair(int length)
    {
        Data(DataBytes)[length..].Clear();
        return Code.RepairShards(_shards);
    }
}
