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
        PackedCode.Of<Hamming74, byte, byte>("Hamming (7,4)", "h74", 7),
        PackedCode.Of<Hamming84, byte, byte>("Hamming (8,4)", "h84", 8),
        PackedCode.Of<Hamming128, byte, ushort>("Hamming (12,8)", "h128", 12),
        PackedCode.Of<Golay24, ushort, uint>("Golay (24,12)", "g2412", 24),
        PackedCode.Of<Secded22, ushort, uint>("SECDED (22,16)", "secded2216", 24),
        PackedCode.Of<Secded39, uint, ulong>("SECDED (39,32)", "secded3932", 40),
        PackedCode.Of<Secded72, ulong, UInt128>("SECDED (72,64)", "secded7264", 72),
    ];

    public static IEnumerable<Section> InCache()
    {
        yield return new Section(
            "Packed bytes, 48 KiB to a call, in GB/s of payload",
            ["Code", "Encode", "C# tables", "liquid-dsp", "× the faster", "Decode", "C# tables", "liquid-dsp", "× the faster", "16 bytes: encode",
                "decode"],
            [.. Codes.Select(code => (Cell[])
            [
                code.Name,
                .. Directions.SelectMany(decode => (Cell[])
                [
                    Throughput(code.Ours(decode, CacheSize)),
                    Throughput(code.Tables(decode, CacheSize)),
                    Throughput(code.Liquid(decode, CacheSize)),
                    Against(code, decode, CacheSize),
                ]),
                .. Directions.Select(decode => Against(code, decode, PacketSize)),
            ])]);
    }

    public static IEnumerable<Section> InMemory()
    {
        PackedCode[] codes = [Codes[0], Codes[3], Codes[6], PackedCode.Of<Dense61>("Random (61,53), not systematic"),
            PackedCode.Of<Secded4110>("SECDED (4110,4096)")];
        Workload copy = PackedCode.Copy(MemorySize);
        yield return new Section(
            "48 MiB, in GB/s of payload, and as a share of a copy's bytes read plus written",
            ["Code", "Encode", "of a copy", "× the faster rival", "Decode", "of a copy", "× the faster rival"],
            [.. codes.Select(code => (Cell[])[code.Name, .. Directions.SelectMany(decode => (Cell[])
            [
                Throughput(code.Ours(decode, MemorySize)),
                new(times => $"{50 * (1 + 1 / code.Info.Rate) * times[1] / times[0]:0}%", code.Ours(decode, MemorySize), copy),
                Codes.Contains(code) ? Against(code, decode, MemorySize) : "",
            ])])]);
    }

    private static Cell Against(PackedCode code, bool decode, int size) =>
        OverBest(code.Ours(decode, size), code.Tables(decode, size), code.Liquid(decode, size));
}
