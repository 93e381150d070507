using System.IO.Hashing;
using CodecGen.Benchmarks.Contenders;
using static CodecGen.Benchmarks.Cell;

namespace CodecGen.Benchmarks.Suites;

/// <summary>Flash sectors, one to a call. Each contender copies a damaged sector before it repairs it.</summary>
internal static class BchSuite
{
    private const int Sectors = 256;

    private static readonly Flash[] Codes =
    [
        new(512, 4, (data, checks) => Flash4.EncodeChecks(data, checks), (data, checks) => Flash4.Repair(data, checks)),
        new(512, 8, (data, checks) => Flash8.EncodeChecks(data, checks), (data, checks) => Flash8.Repair(data, checks)),
        new(1024, 24, (data, checks) => Flash24.EncodeChecks(data, checks), (data, checks) => Flash24.Repair(data, checks)),
        new(1024, 40, (data, checks) => Flash40.EncodeChecks(data, checks), (data, checks) => Flash40.Repair(data, checks)),
    ];

    public static IEnumerable<Section> Sections()
    {
        yield return new Section(
            "BCH, in ns a sector",
            ["Sector", "`Crc64`", "Encode", "Clean", "One error", "t errors", "× lib/bch.c: encode", "clean", "one error", "t errors"],
            [.. Codes.Select(code => (Cell[])
            [
                $"{code.Bytes} bytes, t = {code.Radius}",
                Time(Crc(code.Bytes)),
                .. code.Tasks.Select(errors => Time(code.Ours(errors))),
                .. code.Tasks.Select(errors => Speedup(code.Ours(errors), code.Linux(errors))),
            ])])
        {
            Notes = LinuxBch.Checkout.Absence is { } absence ? [absence] : [],
        };
    }

    private static byte[][] Data(int bytes) => [.. PackedCode.Data(Sectors * bytes).Chunk(bytes)];

    private static Workload Crc(int bytes) => new($"Crc64 {bytes}", () =>
    {
        (byte[][] sectors, ulong sum) = (Data(bytes), 0);
        return Workload.Checked(() => Array.ForEach(sectors, sector => sum += Crc64.HashToUInt64(sector)), () => sum != 0);
    }, Sectors);

    private sealed record Flash(int Bytes, int Radius, PackedCode.Coder Encode, PackedCode.Coder Repair)
    {
        /// <summary>The errors in each sector, or null to encode it.</summary>
        public int?[] Tasks => [null, 0, 1, Radius];

        private int Bits => int.Log2(8 * Bytes) + 1;

        public Workload Ours(int? errors) => Race("CodecGen", errors, Encode, Repair);

        /// <summary>It is given our fields, so it must compute our checks.</summary>
        public Workload Linux(int? errors) => LinuxBch.Checkout.Absence is null && new LinuxBch(Bits, Radius, Bits == 13 ? 0x201B : 0x4443) is var peer
            ? Race("lib/bch.c", errors, peer.Encode, peer.Repair)
            : null;

        private Workload Race(string contender, int? errors, PackedCode.Coder encode, PackedCode.Coder repair) =>
            new($"BCH {Radius} {(errors is null ? "encode" : $"{errors} errors")} {contender}", () =>
            {
                (byte[][] sent, byte[][] damaged, byte[][] data, var random) = (Data(Bytes), Data(Bytes), Data(Bytes), new Random(2));
                byte[][] right = [.. sent.Select(_ => new byte[(Bits * Radius + 7) / 8])];
                for (int i = 0; i < Sectors; i++)
                {
                    Encode(sent[i], right[i]);
                    foreach (int bit in Enumerable.Range(0, 8 * Bytes).Select(_ => random.Next(8 * Bytes)).Distinct().Take(errors ?? 0))
                    {
                        damaged[i][bit / 8] ^= (byte)(1 << (bit % 8));
                    }
                }

                byte[][] checks = [.. right.Select(stored => errors is null ? new byte[stored.Length] : [.. stored])];
                PackedCode.Coder run = errors is null ? encode : repair;
                return Workload.Checked(
                    () =>
                    {
                        for (int i = 0; i < Sectors; i++)
                        {
                            if (errors > 0)
                            {
                                damaged[i].AsSpan().CopyTo(data[i]);
                            }

                            run(data[i], checks[i]);
                        }
                    },
                    () => data.Concat(checks).Zip(sent.Concat(right)).All(pair => pair.First.SequenceEqual(pair.Second)));
            }, Sectors);
    }
}
