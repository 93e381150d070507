using System.Numerics;
using CodecGen;
using ScottPlot;
using Spectre.Console;

namespace NoisyChannel;

/// <summary>Hard against soft decoding of the same noisy words, sent as +1 and −1 through Gaussian noise.</summary>
internal static class SoftDecisionPlot
{
    private const int Words = 200_000;

    // The level of a clean bit. A log-likelihood ratio is proportional to the level, and the scale does not matter.
    private const double Amplitude = 32;

    private static readonly double[] Decibels = [0, 1, 2, 3, 4, 5, 6, 7];

    private delegate DecodeSummary SoftDecoder<TMessage>(ReadOnlySpan<sbyte> llrs, Span<TMessage> messages);

    public static void Save(string path, ProgressTask progress)
    {
        using var plot = new ErrorRatePlot("A Gaussian channel", "Eb/N0, dB");
        progress.MaxValue = 2 * Decibels.Length;
        Add<Hamming74, byte, byte>(plot, "Hamming (7,4)", 1, Hamming74.DecodeSoft, progress);
        Add<Golay23, ushort, uint>(plot, "Golay (23,12)", 2, Golay23.DecodeSoft, progress);
        plot.Save(path, Alignment.LowerLeft);
    }

    private static void Add<TCodec, TMessage, TWord>(
        ErrorRatePlot plot, string name, int color, SoftDecoder<TMessage> decodeSoft, ProgressTask progress)
        where TCodec : IBlockCodec<TMessage, TWord>
        where TMessage : IBinaryInteger<TMessage>
        where TWord : IBinaryInteger<TWord>
    {
        (int n, int k) = (TCodec.Info.Length, TCodec.Info.Dimension);
        var random = new Random(1);
        TMessage[] sent = [.. Enumerable.Range(0, Words).Select(_ => TMessage.CreateTruncating(random.Next(1 << k)))],
            decoded = new TMessage[Words];
        sbyte[] ratios = new sbyte[Words * n];
        List<(double, double)> hard = [], soft = [];
        foreach (double decibels in Decibels)
        {
            var channel = new GaussianChannel(decibels, TCodec.Info.Rate, random);
            for (int i = 0; i < Words; i++)
            {
                TWord codeword = TCodec.Encode(sent[i]), decisions = TWord.Zero;
                for (int position = 0; position < n; position++)
                {
                    double level = channel.Transmit(TWord.IsOddInteger(codeword >> (n - 1 - position)));
                    ratios[i * n + position] = sbyte.CreateSaturating(Math.Round(Amplitude * level));
                    decisions = (decisions << 1) | (level < 0 ? TWord.One : TWord.Zero);
                }

                decoded[i] = TCodec.Decode(decisions).Message;
            }

            hard.Add((decibels, ErrorRate()));
            decodeSoft(ratios, decoded);
            soft.Add((decibels, ErrorRate()));
            progress.Increment(1);
        }

        ScottPlot.Plottables.Scatter dashed = plot.AddCurve($"{name}, hard", color, hard);
        (dashed.LinePattern, dashed.MarkerShape) = (LinePattern.Dashed, MarkerShape.OpenSquare);
        plot.AddCurve($"{name}, soft", color, soft);

        // A handful of errors says too little to plot.
        double ErrorRate() => sent.Zip(decoded).Count(pair => pair.First != pair.Second) is >= 10 and var wrong ? (double)wrong / Words : 0;
    }
}
