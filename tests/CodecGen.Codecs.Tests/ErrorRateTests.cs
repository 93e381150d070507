namespace CodecGen.Tests;

/// <summary>Belief propagation against the sum-product algorithm as a textbook gives it.</summary>
public class ErrorRateTests
{
    [Theory]
    [InlineData("Ft8", 2.0, 0.15, 600)]
    [InlineData("Telecommand", 2.3, 0.15, 600)]
    [InlineData("WiFi648", 1.2, 0.15, 150)]
    [InlineData("WiFi1944", 3.0, 0.15, 60)]
    [InlineData("DvbShort", 0.65, 0.25, 10)]
    [InlineData("NewRadio", -0.1, 0.4, 4)]
    public void With_a_little_more_signal_it_loses_no_more_frames(string name, double decibels, double allowance, int frames)
    {
        var code = new SoftSubject(name);
        int[][] rows = [.. code.Info.ParityCheckMatrix.Select(row => row.ToArray()).Select(OnesOf)];
        int ours = 0, theirs = 0;
        for (int frame = 0; frame < frames; frame++)
        {
            (byte[] sent, double[] noise) = (code.RandomCodeword(), code.Noise());
            ours += code.Decode(code.Receive(sent, decibels + allowance, noise), order: 0).Word.SequenceEqual(sent) ? 0 : 1;
            theirs += SumProductFinds(sent, rows, code.Receive(sent, decibels, noise)) ? 0 : 1;
        }

        Assert.InRange(theirs, 2, frames);
        Assert.InRange(ours, 0, Math.Min(theirs, frames / 2));
    }

    // Saturating bytes carelessly loses most of these frames.
    [Theory]
    [InlineData("WiFi648", 3.5, 1000)]
    [InlineData("DvbShort", 1.6, 40)]
    [InlineData("NewRadio", 1.0, 30)]
    public void Past_the_waterfall_no_frame_is_lost(string name, double decibels, int frames)
    {
        var code = new SoftSubject(name);
        Assert.All(Enumerable.Range(0, frames).Select(_ => code.RandomCodeword()), sent =>
            Assert.True(code.Decode(code.Receive(sent, decibels), order: 0).Word.AsSpan().SequenceEqual(sent)));
    }

    private static int[] OnesOf(byte[] row)
    {
        List<int> ones = [];
        for (int start = 0; row.AsSpan(start).IndexOf((byte)1) is >= 0 and var gap; start += gap + 1)
        {
            ones.Add(start + gap);
        }

        return [.. ones];
    }

    /// <summary>Fifty iterations of flooding, in double precision, from the true ratios.</summary>
    private static bool SumProductFinds(byte[] sent, int[][] rows, float[] llrs)
    {
        double[][] messages = [.. rows.Select(row => new double[row.Length])];
        double[] beliefs = [.. llrs.Select(llr => (double)llr)], factors = new double[rows.Max(row => row.Length)];
        for (int iteration = 0; iteration < 50; iteration++)
        {
            double[] next = [.. llrs.Select(llr => (double)llr)];
            foreach ((int[] row, double[] sentBack) in rows.Zip(messages))
            {
                double product = 1;
                for (int i = 0; i < row.Length; i++)
                {
                    product *= factors[i] = Math.Tanh((beliefs[row[i]] - sentBack[i]) / 2) is not 0 and var factor ? factor : 1e-30;
                }

                for (int i = 0; i < row.Length; i++)
                {
                    next[row[i]] += sentBack[i] = 2 * Math.Atanh(Math.Clamp(product / factors[i], -1 + 1e-15, 1 - 1e-15));
                }
            }

            beliefs = next;
            if (beliefs.Select(belief => (byte)(belief < 0 ? 1 : 0)).SequenceEqual(sent))
            {
                return true;
            }
        }

        return false;
    }
}
