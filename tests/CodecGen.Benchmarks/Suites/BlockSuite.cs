using static CodecGen.Benchmarks.Cell;

namespace CodecGen.Benchmarks.Suites;

/// <summary>Checks stored apart against packed bytes, and frames against the loops that a user would write.</summary>
internal static class BlockSuite
{
    private const int Size = PackedSuite.CacheSize;

    // A CCSDS block, and an odd place in a radio frame.
    private const int BlockLength = 255, BitOffset = 13, BitCount = 4096;

    public static IEnumerable<Section> Sections() =>
    [
        new(
            "Checks stored apart, clean 48 KiB, in GB/s of payload",
            ["Code", "`EncodeChecks`", "× `EncodeBytes`", "`Repair`", "× `DecodeBytes`"],
            [
                Apart(PackedCode.Of<Secded72>("SECDED (72,64)"), Secded72.GetCheckLength, (d, c) => Secded72.EncodeChecks(d, c),
                    (d, c) => Secded72.Repair(d, c)),
                Apart(
                    PackedCode.Of<Secded4110>("SECDED (4110,4096)"),
                    Secded4110.GetCheckLength,
                    (data, checks) => Secded4110.EncodeChecks(data, checks),
                    (data, checks) => Secded4110.Repair(data, checks)),
            ]),
        new(
            "Frames, in GB/s of elements",
            ["Method", "CodecGen", "× a plain loop"],
            [.. Enumerable.Range(2, 15).Select(Interleaving), Packing(), Unpacking()]),
    ];

    private static Cell[] Apart(PackedCode code, Func<int, int> checkLength, PackedCode.Coder encode, Func<byte[], byte[], DecodeSummary> repair)
    {
        Workload encoding = Prepare("EncodeChecks", (data, checks) => encode(data, checks)),
            repairing = Prepare("Repair", (data, checks) => repair(data, checks));
        return
        [
            code.Name,
            Throughput(encoding),
            Speedup(encoding, code.Ours(false, Size, isDamaged: false)),
            Throughput(repairing),
            Speedup(repairing, code.Ours(true, Size, isDamaged: false)),
        ];

        Workload Prepare(string method, PackedCode.Coder run) => new($"{code.Name} {method} CodecGen", () =>
        {
            (byte[] Data, byte[] Checks)[] inputs =
                [.. PackedCode.Data(PackedCode.DistinctBytes).Chunk(Size).Select(data => (data, new byte[checkLength(Size)]))];
            Array.ForEach(inputs, input => encode(input.Data, input.Checks));
            return Workload.Checked(
                () =>
                {
                    foreach ((byte[] data, byte[] checks) in inputs)
                    {
                        run(data, checks);
                    }
                },
                () => inputs.All(input => repair(input.Data, input.Checks) is { Success: true, CorrectedBlocks: 0 }));
        }, PackedCode.DistinctBytes);
    }

    private static Cell[] Interleaving(int depth) => Race(
        $"`Interleave`, {depth} blocks of {BlockLength}",
        PackedCode.Data(depth * BlockLength),
        depth * BlockLength,
        (blocks, frame) => Interleaver.Interleave<byte>(blocks, frame, depth),
        (blocks, frame) =>
        {
            for (int b = 0, from = 0, step = depth; b < step; b++)
            {
                for (int to = b; to < frame.Length; to += step)
                {
                    frame[to] = blocks[from++];
                }
            }
        });

    private static Cell[] Packing() => Race(
        $"`Pack`, {BitCount} bits",
        [.. PackedCode.Data(BitCount).Select(value => (byte)(value & 1))],
        BitCount / 8 + 2,
        (bits, packed) => BitPacking.Pack(bits, packed, BitOffset),
        (bits, packed) =>
        {
            for (int i = 0; i < bits.Length; i++)
            {
                int position = BitOffset + i, shift = ~position & 7;
                packed[position >> 3] = (byte)((packed[position >> 3] & ~(1 << shift)) | (bits[i] << shift));
            }
        });

    private static Cell[] Unpacking() => Race(
        $"`Unpack`, {BitCount} bits",
        PackedCode.Data(BitCount / 8 + 2),
        BitCount,
        (packed, bits) => BitPacking.Unpack(packed, BitOffset, bits),
        (packed, bits) =>
        {
            for (int i = 0; i < bits.Length; i++)
            {
                bits[i] = (byte)((packed[(BitOffset + i) >> 3] >> (~(BitOffset + i) & 7)) & 1);
            }
        });

    private static Cell[] Race(string name, byte[] input, int outputLength, PackedCode.Coder library, PackedCode.Coder loop)
    {
        Workload ours = Prepare("CodecGen", library);
        return [name, Throughput(ours), Speedup(ours, Prepare("loop", loop))];

        Workload Prepare(string contender, PackedCode.Coder run) => new($"{name} {contender}", () =>
        {
            byte[] output = new byte[outputLength], expected = new byte[outputLength];
            loop(input, expected);
            return Workload.Checked(() => run(input, output), () => output.SequenceEqual(expected));
        }, Math.Max(input.Length, outputLength));
    }
}
