using CodecGen.Benchmarks.Contenders;
using static CodecGen.Benchmarks.Cell;

namespace CodecGen.Benchmarks.Suites;

/// <summary>Belief propagation and the ordered-statistics search, beside their peers on the same frames.</summary>
internal static class ChannelSuite
{
    private const double Microsecond = 1e3;
    private const int Iterations = 50, Ft8Iterations = 25;

    public static IEnumerable<Section> Sections()
    {
        const string Job = "DVB-S2 (64800,32400) at 1.5 dB";
        var frames = Frames.Gaussian(DvbS2Normal.Info, DvbS2Normal.EncodeBlock, 64, 1.5, scale: 2);
        var dvb = Receiver.Singly(Job, frames, DvbS2Normal.DecodeSoftBlock, 0, Iterations);
        Receiver peer = Aicodix.Checkout.Absence is null
            ? new($"{Job} aicodix", frames, Aicodix.DvbS2(frames.Ratios, Iterations), Aicodix.Signs) : null;
        yield return new(
            "Soft decisions on a block, in µs a block",
            ["Job and peer", "CodecGen", "Peer", "× peer", "Frames lost", "by the peer"],
            [Row($"{Job}, aicodix/code", dvb, peer), .. Ft8Rows(), .. BchRows()])
        {
            Notes = [.. new[] { Aicodix.Checkout.Absence, Ft8Lib.Checkout.Absence, Frames.RecordingsAbsence }.OfType<string>()],
        };

        yield return new("Belief propagation, in Mbit/s of message", ["Code", "A block to a call", "All in one call", "Frames lost"],
        [
            Rate("Wi-Fi (648,324)", 2.5, 1024, WiFi648.Info, WiFi648.EncodeBlock, WiFi648.DecodeSoftBlock, WiFi648.DecodeSoftBlocks),
            Rate("Wi-Fi (1944,1620)", 4, 512, WiFi1944.Info, WiFi1944.EncodeBlock, WiFi1944.DecodeSoftBlock, WiFi1944.DecodeSoftBlocks),
            Rate(
                "5G (26112,8448), 768 bits punctured,", 1.3, 64, NewRadio.Info, NewRadio.EncodeBlock, NewRadio.DecodeSoftBlock,
                NewRadio.DecodeSoftBlocks, punctured: 768),
        ]);

        yield return new("Encoding DVB-S2 (64800,32400)", ["Method", "µs a block", "Share of decoding's time"],
        [
            Share("EncodeBlock", PrepareEncodeBlock, dvb.Workload),
            Share("EncodeBytes", PrepareEncodeBytes, dvb.Workload),
        ]);
    }

    private static Cell[] Row(string name, Receiver ours, Receiver peer) =>
    [
        name, Time(ours.Workload, Microsecond), Time(peer?.Workload, Microsecond), Speedup(ours.Workload, peer?.Workload), ours.Lost,
        peer?.Lost ?? "",
    ];

    private static IEnumerable<Cell[]> Ft8Rows()
    {
        if (Frames.RecordingsAbsence is not null)
        {
            return [];
        }

        var frames = Frames.Recorded();
        Receiver peer = Ft8Lib.Checkout.Absence is null ? new("FT8 ft8_lib", frames, Ft8Lib.Decode(frames.Ratios, Ft8Iterations)) : null;
        return
        [
            Row(
                $"Recorded FT8 candidates, {Ft8Iterations} iterations, one to a call, ft8_lib",
                Receiver.Singly("FT8", frames, Ft8.DecodeSoftBlock, 0, Ft8Iterations), peer),
            Row("The same, 512 to a call", Receiver.InCalls("FT8", frames, 512, Ft8.DecodeSoftBlocks, 0, Ft8Iterations), peer),
            Row(
                "The same, and a search of order 2 that the peer lacks",
                Receiver.InCalls("FT8 order 2", frames, 512, Ft8.DecodeSoftBlocks, 2, Ft8Iterations), peer),
        ];
    }

    private static IEnumerable<Cell[]> BchRows()
    {
        const int N = SoftBch127.Length, K = SoftBch127.Dimension;
        var frames = Frames.Gaussian(SoftBch127.Info, SoftBch127.EncodeBlock, 2000, 2.1, scale: 8);
        byte[] generator = new byte[K * N];
        for (int row = 0; row < K; row++)
        {
            byte[] message = new byte[K];
            message[row] = 1;
            SoftBch127.EncodeBlock(message, generator.AsSpan(row * N, N));
        }

        foreach (int order in (int[])[2, 3])
        {
            string job = $"BCH (127,64) at 2.1 dB, order {order}";
            Receiver peer = Aicodix.Checkout.Absence is null
                ? new($"{job} aicodix", frames, Aicodix.SearchBch127(frames.Ratios, generator, order), Aicodix.Unpack) : null;
            yield return Row($"{job}, aicodix/code", Receiver.Singly(job, frames, SoftBch127.DecodeSoftBlock, order, Iterations), peer);
        }
    }

    private static Cell[] Rate(
        string name, double decibels, int count, CodeInfo code, BlockEncoder encode, Receiver.BlockDecoder one, Receiver.BlocksDecoder many,
        int punctured = 0)
    {
        var frames = Frames.Gaussian(code, encode, count, decibels, scale: 4, punctured);
        Receiver singly = Receiver.Singly(name, frames, one, 0, Iterations), together = Receiver.InCalls(name, frames, count, many, 0, Iterations);
        Cell Megabits(Receiver receiver) => new(times => Round(code.Dimension * Microsecond / times[0]), receiver.Workload);
        return [$"{name} at {decibels} dB", Megabits(singly), Megabits(together), singly.Lost];
    }

    private static Cell[] Share(string method, Func<Action> prepare, Workload decoding)
    {
        var encoding = new Workload($"DVB-S2 {method} CodecGen", prepare);
        return [$"`{method}`", Time(encoding, Microsecond), new(times => $"{Round(100 * times[0] / times[1])}%", encoding, decoding)];
    }

    private static Action PrepareEncodeBlock()
    {
        byte[] message = new Random(1).GetItems<byte>([0, 1], DvbS2Normal.Dimension), word = new byte[DvbS2Normal.Length];
        return Workload.Checked(
            () => DvbS2Normal.EncodeBlock(message, word),
            () => word.AsSpan().StartsWith(message) && DvbS2Normal.CorrectBlock(word).Status == DecodeStatus.Clean);
    }

    private static Action PrepareEncodeBytes()
    {
        byte[] data = new byte[DvbS2Normal.Dimension / 8], encoded = new byte[DvbS2Normal.Length / 8], decoded = new byte[data.Length];
        new Random(1).NextBytes(data);
        return Workload.Checked(
            () => DvbS2Normal.EncodeBytes(data, encoded),
            () => DvbS2Normal.DecodeBytes(encoded, decoded) is { CorrectedErrors: 0, UncorrectableBlocks: 0 } && decoded.SequenceEqual(data));
    }
}
