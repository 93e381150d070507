using System.IO.Hashing;
using static CodecGen.Benchmarks.Cell;

namespace CodecGen.Benchmarks.Suites;

/// <summary>Flash sectors, one to a call. Linux's lib/bch.c is not packaged, so its times are estimated from a recorded run.</summary>
internal static class BchSuite
{
    private const int Sectors = 256;

    // libfec on a clean (255,223) block, in ns, in the run that gave the times below (Zen 4, -O3).
    private const double RecordedYardstick = 13_100;

    private static readonly Flash[] Codes =
    [
        new(512, 4, 7, (data, checks) => Flash4.EncodeChecks(data, checks), (data, checks) => Flash4.Repair(data, checks), [890, 880, 1600]),
        new(512, 8, 13, (data, checks) => Flash8.EncodeChecks(data, checks), (data, checks) => Flash8.Repair(data, checks), [920, 910, 4200]),
        new(1024, 24, 42, (data, checks) => Flash24.EncodeChecks(data, checks), (data, checks) => Flash24.Repair(data, checks), [2900, 3000, 26_800]),
        new(1024, 40, 70, (data, checks) => Flash40.EncodeChecks(data, checks), (data, checks) => Flash40.Repair(data, checks), [3600, 3600, 61_100]),
    ];

    public static IEnumerable<Section> Sections()
    {
        yield return new Section(
            "BCH, in ns a sector",
            ["Sector", "`Crc64`", "Encode", "Clean", "t errors", "× lib/bch.c, estimated: encode", "clean", "t errors"],
            [.. Codes.Select(code => (Cell[])
            [
                $"{code.Bytes} bytes, t = {code.Radius}",
                Time(Crc(code.Bytes)),
                .. Enum.GetValues<BlockTask>().Select(task => Time(code.Ours(task))),
                .. Enum.GetValues<BlockTask>().Select(
                    task => Speedup(code.Ours(task), ReedSolomonSuite.Yardstick, code.Recorded[(int)task] / RecordedYardstick)),
            ])]);
    }

    private static byte[][] Data(int bytes) => [.. PackedCode.Data(Sectors * bytes).Chunk(bytes)];

    private static Workload Crc(int bytes) => new($"Crc64 {bytes}", () =>
    {
        (byte[][] sectors, ulong sum) = (Data(bytes), 0);
        return Workload.Checked(() => Array.ForEach(sectors, sector => sum += Crc64.HashToUInt64(sector)), () => sum != 0);
    }, Sectors);

    private sealed record Flash(int Bytes, int Radius, int CheckBytes, PackedCode.Coder Encode, PackedCode.Coder Repair, double[] Recorded)
    {
        public Workload Ours(BlockTask task) => new($"BCH {Radius} {task} CodecGen", () =>
        {
            byte[][] sent = Data(Bytes), damaged = Data(Bytes), data = Data(Bytes), checks = [.. sent.Select(_ => new byte[CheckBytes])];
            var random = new Random(2);
            for (int i = 0; i < Sectors; i++)
            {
                Encode(sent[i], checks[i]);
                foreach (int bit in Enumerable.Range(0, 8 * Bytes).Select(_ => random.Next(8 * Bytes)).Distinct().Take(Radius))
                {
                    damaged[i][bit / 8] ^= (byte)(1 << (bit % 8));
                }
            }

            PackedCode.Coder run = task == BlockTask.Encode ? Encode : Repair;
            return Workload.Checked(
                () =>
                {
                    for (int i = 0; i < Sectors; i++)
                    {
                        if (task == BlockTask.Errors)
                        {
                            damaged[i].AsSpan().CopyTo(data[i]);
                        }

                        run(data[i], checks[i]);
                    }
                },
                () => data.Zip(sent).All(pair => pair.First.SequenceEqual(pair.Second)));
        }, Sectors);
    }
}
