using CodecGen;
using ScottPlot;
using Spectre.Console;

namespace NoisyChannel;

/// <summary>The simulated block error rate against the one that CodeInfo predicts.</summary>
internal static class BlockErrorPlot
{
    private const int Blocks = 2_000_000;

    public static void Save(Scheme[] schemes, string path, ProgressTask progress)
    {
        double[] rates = [0.01, 0.02, 0.04, 0.06, 0.08, 0.10, 0.12];
        using var plot = new ErrorRatePlot("A binary symmetric channel", "Bit error rate of the channel");
        progress.MaxValue = schemes.Length * rates.Length;
        foreach ((int index, Scheme scheme) in schemes.Index())
        {
            var predicted = Enumerable.Range(8, 113).Select(i => i / 1000.0).Select(p => (p, 1 - scheme.Code?.SuccessProbability(p) ?? 0));
            plot.AddCurve($"{scheme.Name}, predicted", index, predicted).MarkerSize = 0;
            plot.AddCurve($"{scheme.Name}, simulated", index, rates.Select(p => (p, Simulate(scheme, p, progress)))).LineWidth = 0;
        }

        plot.Save(path, Alignment.LowerRight);
    }

    private static double Simulate(Scheme scheme, double errorRate, ProgressTask progress)
    {
        int k = scheme.Code?.Dimension ?? 1;
        var random = new Random(1);
        byte[] sent = new byte[Blocks * k / 8];
        random.NextBytes(sent);
        byte[] received = scheme.Send(sent, new SymmetricChannel(errorRate, random));

        int wrong = Enumerable.Range(0, sent.Length)
            .Where(i => sent[i] != received[i])
            .SelectMany(i => Enumerable.Range(0, 8).Where(bit => (((sent[i] ^ received[i]) << bit) & 0x80) != 0).Select(bit => (8 * i + bit) / k))
            .Distinct()
            .Count();
        progress.Increment(1);
        return (double)wrong / Blocks;
    }
}
