using System.Numerics;

namespace CodecGen;

/// <summary>Probabilities by way of their logarithms, which neither overflow nor lose a rate of 1e-15 beside 1.</summary>
internal static class Probability
{
    public static void Check(double p, string name)
    {
        if (p is not (>= 0 and <= 1))
        {
            throw new ArgumentOutOfRangeException(name, p, "The error rate must be a probability, from 0 to 1.");
        }
    }

    /// <summary>The probability that the error is one of a set, given how many of each weight the set has.</summary>
    public static double OfErrors(IReadOnlyList<BigInteger> countsByWeight, double p, int q, int length)
    {
        double sum = 0;
        for (int weight = 0; weight < countsByWeight.Count; weight++)
        {
            sum += Math.Exp(BigInteger.Log(countsByWeight[weight]) + LogOfPattern(p, q, length, weight));
        }

        return Math.Min(sum, 1);
    }

    /// <summary>The logarithm of the probability of one particular error of this weight.</summary>
    public static double LogOfPattern(double p, int q, int length, int weight) =>
        (weight == 0 ? 0 : weight * Math.Log(p / (q - 1))) + (weight == length ? 0 : (length - weight) * LogOfComplement(p));

    /// <summary>log(1 − p). The quotient cancels the rounding of 1 − p.</summary>
    public static double LogOfComplement(double p)
    {
        double complement = 1 - p;
        return complement == 1 ? -p : Math.Log(complement) * (p / (1 - complement));
    }

    public static double LogBinomial(int n, int k)
    {
        k = Math.Min(k, n - k);
        if (k > 10_000)
        {
            return LogFactorial(n) - LogFactorial(k) - LogFactorial(n - k);
        }

        double sum = 0;
        for (int i = 1; i <= k; i++)
        {
            sum += Math.Log((double)(n - k + i) / i);
        }

        return sum;
    }

    // Stirling's series, which is exact to rounding for the large arguments that reach it.
    private static double LogFactorial(double n) => n * Math.Log(n) - n + Math.Log(2 * Math.PI * n) / 2 + 1 / (12 * n);
}
