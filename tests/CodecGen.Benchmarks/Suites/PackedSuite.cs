using static CodecGen.Benchmarks.Cell;

namespace CodecGen.Benchmarks.Suites;

internal static class PackedSuite
{
    public const int CacheSize = 48 << 10;

    private const int MemorySize = 48 << 20;
    private const int PacketSize = 16;

    private static readonly bool[] Directions = [false, true];

    public static PackedCode[] Codes { get; } =
    [
        PackedCode.Of<Hamming74, byte, byte>("Hamming (7,4)", "h74", 7, 30, 25),
        PackedCode.Of<Hamming84, byte, byte>("Hamming (8,4)", "h84", 8, 25, 7),
        PackedCode.Of<Hamming128, byte, ushort>("Hamming (12,8)", "h128", 12, 5, 40),
        PackedCode.Of<Golay24, ushort, uint>("Golay (24,12)", "g2412", 24, 100, 30),
        PackedCode.Of<Secded22, ushort, uint>("SECDED (22,16)", "secded2216", 24, 20, 50),
        PackedCode.Of<Secded39, uint, ulong>("SECDED (39,32)", "secded3932", 40, 15, 35),
        PackedCode.Of<Secded72, ulong, UInt128>("SECDED (72,64)", "secded7264", 72, 60, 80),
    ];

    public static IEnumerable<Section> InCache()
    {
        double share = VectorPath.Name.StartsWith("AVX-512", StringComparison.Ordinal) ? 1 : 0.25;
        foreach (bool decode in Directions)
        {
            yield return new Section(
                $"{(decode ? "Decoding" : "Encoding")} 48 KiB, in GB/s of payload",
                ["Code", "CodecGen", "liquid-dsp", "C# tables", "× liquid-dsp"],
                [.. Codes.Select(code => (Cell[])
                [
                    code.Name,
                    Throughput(code.Ours(decode, CacheSize)),
                    Throughput(code.Liquid(decode, CacheSize)),
                    Throughput(code.Tables(decode, CacheSize)),
                    Speedup(
                        code.Ours(decode, CacheSize),
                        code.Liquid(decode, CacheSize),
                        share * (decode ? code.Target.Decode : code.Target.Encode)),
                ])]);
        }

        yield return new Section(
            "A packet of 16 bytes, in ns",
            ["Code", "Encode", "× liquid-dsp", "Decode", "× liquid-dsp"],
            [.. Codes.Select(code => (Cell[])[code.Name, .. Directions.SelectMany(decode => (Cell[])
                [Time(code.Ours(decode, PacketSize), 1.0 / PacketSize), Speedup(code.Ours(decode, PacketSize), code.Liquid(decode, PacketSize), 1)])])]);

        PackedCode[] decoders = [Codes[1], Codes[6], Codes[3], PackedCode.Of<Golay23>("Golay (23,12)")];
        yield return new Section(
            "Decoding 48 KiB with and without errors, in GB/s of payload",
            ["Code", "Damaged", "Clean"],
            [
                .. decoders.Select(
                    code => (Cell[])[code.Name, Throughput(code.Ours(true, CacheSize)), Throughput(code.Ours(true, CacheSize, isDamaged: false))]),
                ["Memory copy", "", Throughput(PackedCode.Copy(CacheSize))],
            ]);
    }

    public static IEnumerable<Section> InMemory()
    {
        (PackedCode Code, int? Target)[] codes =
        [
            .. Codes.Select(code => (code, code.Info.Length is 8 or 72 ? 65 : code.Info.Length == 24 ? (int?)null : 20)),
            (PackedCode.Of<Repetition3>("Repetition (3,1)"), 20),
            (PackedCode.Of<Scattered61>("Random (61,53), scattered checks"), 20),
            (PackedCode.Of<Dense61>("Random (61,53), not systematic"), 20),
            (PackedCode.Of<Secded4110>("SECDED (4110,4096)"), 30),
        ];
        Workload copy = PackedCode.Copy(MemorySize);
        yield return new Section(
            "48 MiB, in GB/s of payload, and as a share of a copy's bytes read plus written",
            ["Code", "Encode", "of a copy", "Decode", "of a copy"],
            [
                ["Memory copy", Throughput(copy), "", "", ""],
                .. codes.Select(row => (Cell[])[row.Code.Name, .. Directions.SelectMany(decode => (Cell[])
                [
                    Throughput(row.Code.Ours(decode, MemorySize)),
                    new(
                        t => $"{50 * (1 + 1 / row.Code.Info.Rate) * t[1] / t[0]:0}%{(row.Target is null ? "" : $" ({row.Target})")}",
                        row.Code.Ours(decode, MemorySize),
                        copy),
                ])]),
            ]);
        yield return new Section(
            "The others at 48 MiB, in GB/s of payload",
            ["Code", "liquid-dsp encode", "liquid-dsp decode", "C# tables encode", "C# tables decode"],
            [.. Codes.Select(code => (Cell[])
                [code.Name, .. Directions.Select(decode => Throughput(code.Liquid(decode, MemorySize))), .. Directions.Select(decode => Throughput(code.Tables(decode, MemorySize)))])]);
    }
}
