namespace NoisyChannel;

/// <summary>Sends 0 as +1 and 1 as −1, through the noise that a code of this rate meets at this Eb/N0.</summary>
internal sealed class GaussianChannel(double decibels, double rate, Random random)
{
    private readonly double _deviation = Deviation(decibels, rate);

    /// <summary>The Eb/N0 in decibels at which the channel's capacity is this rate, found by bisection.</summary>
    public static double ShannonLimit(double rate)
    {
        (double low, double high) = (-2, 20);
        while (high - low > 1e-4)
        {
            double middle = (low + high) / 2;
            (low, high) = Capacity(Deviation(middle, rate)) < rate ? (middle, high) : (low, middle);
        }

        return high;
    }

    /// <summary>The level received, which is proportional to the bit's log-likelihood ratio.</summary>
    public double Transmit(bool bit) =>
        (bit ? -1 : 1) + _deviation * Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());

    private static double Deviation(double decibels, double rate) => Math.Sqrt(1 / (2 * rate * Math.Pow(10, decibels / 10)));

    /// <summary>1 − E[log2(1 + e^−L)] for the ratio L of a 0, integrated over eight deviations to either side.</summary>
    private static double Capacity(double deviation)
    {
        const double Step = 0.01;
        return 1 - Enumerable.Range(-800, 1601).Select(i => i * Step).Sum(z =>
            Step * Math.Exp(-z * z / 2) / Math.Sqrt(Math.Tau) * Math.Log2(1 + Math.Exp(-2 * (1 + deviation * z) / (deviation * deviation))));
    }
}
