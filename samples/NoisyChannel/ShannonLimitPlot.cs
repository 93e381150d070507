using CodecGen;
using ScottPlot;
using Spectre.Console;

namespace NoisyChannel;

/// <summary>Soft decoding of ever longer codes of about rate 1/2, against the least signal that any code of their rate needs.</summary>
internal static class ShannonLimitPlot
{
    // A point ends at enough errors, once a tenth of its blocks are sent. A curve ends where its blocks give too few to plot.
    private const int EnoughErrors = 60;
    private const int FewestErrors = 5;

    private static readonly Curve[] Curves =
    [
        new("Hamming (7,4)", Hamming74.Info, Hamming74.EncodeBlock, (llrs, word) => Hamming74.DecodeSoftBlock(llrs, word), 1, 200_000),
        new("Golay (23,12)", Golay23.Info, Golay23.EncodeBlock, (llrs, word) => Golay23.DecodeSoftBlock(llrs, word), 1, 100_000),
        new("BCH (127,64), search of order 2", Bch127.Info, Bch127.EncodeBlock, (llrs, word) => Bch127.DecodeSoftBlock(llrs, word), 0.5, 20_000),
        new("Wi-Fi LDPC (648,324)", WiFi648.Info, WiFi648.EncodeBlock, (llrs, word) => WiFi648.DecodeSoftBlock(llrs, word), 0.25, 10_000),
        new("DVB-S2 LDPC (64800,32400)", DvbS2.Info, DvbS2.EncodeBlock, (llrs, word) => DvbS2.DecodeSoftBlock(llrs, word), 0.05, 100, 0.75),
    ];

    public static void Save(string path, ProgressTask progress)
    {
        using var plot = new ErrorRatePlot("Soft decoding and the Shannon limit", "Eb/N0, dB");
        progress.MaxValue = Curves.Length;
        var runs = Curves.Select(curve => Task.Run(() => Simulate(curve).ToArray())).ToArray();
        foreach ((int index, Curve curve) in Curves.Index())
        {
            double limit = GaussianChannel.ShannonLimit(curve.Code.Rate);
            ScottPlot.Color color = plot.AddCurve($"{curve.Name}: limit {limit:0.00} dB", index + 1, runs[index].Result).Color;
            plot.Add.VerticalLine(limit, 1, color, LinePattern.Dashed);
            progress.Increment(1);
        }

        plot.Save(path, Alignment.UpperRight);
    }

    private static IEnumerable<(double Decibels, double Rate)> Simulate(Curve curve)
    {
        var random = new Random(1);
        byte[] message = new byte[curve.Code.Dimension], sent = new byte[curve.Code.Length], decoded = new byte[sent.Length];
        float[] llrs = new float[sent.Length];
        for (double decibels = curve.Start; ; decibels += curve.Step)
        {
            var channel = new GaussianChannel(decibels, curve.Code.Rate, random);
            int blocks = 0, errors = 0;
            for (; blocks < curve.Blocks && (errors < EnoughErrors || blocks < curve.Blocks / 10); blocks++)
            {
                random.GetItems<byte>([0, 1], message);
                curve.Encode(message, sent);
                for (int i = 0; i < sent.Length; i++)
                {
                    llrs[i] = (float)channel.Transmit(sent[i] == 1);
                }

                curve.Decode(llrs, decoded);
                errors += decoded.SequenceEqual(sent) ? 0 : 1;
            }

            if (errors < FewestErrors)
            {
                yield break;
            }

            yield return (decibels, (double)errors / blocks);
        }
    }

    /// <summary>A code, to be tried every <c>Step</c> decibels from <c>Start</c> on at most this many blocks.</summary>
    private sealed record Curve(
        string Name,
        CodeInfo Code,
        Action<ReadOnlySpan<byte>, Span<byte>> Encode,
        Func<ReadOnlySpan<float>, Span<byte>, SoftResult> Decode,
        double Step,
        int Blocks,
        double Start = 1);
}
