using System.Numerics;

namespace CodecGen;

/// <summary>The weight distribution that every code with d = n − k + 1 has (MacWilliams and Sloane, chapter 11, theorem 6).</summary>
internal static class MdsWeights
{
    /// <summary>The counts of a longer code would fill hundreds of megabytes.</summary>
    public const int MaxLength = 4096;

    /// <summary>A(w) = C(n, w) · (q − 1) · B(w), where B(d) = 1 and B(w + 1) = (q − 1) · B(w) ± C(w − 1, d − 2) in turns.</summary>
    public static IEnumerable<BigInteger> Of(int n, int d, int q)
    {
        BigInteger supports = 1, sum = 1, term = 1 - d;
        for (int w = 0; w <= n; supports = supports * (n - w) / (w + 1), w++)
        {
            yield return w == 0 ? 1 : w < d ? 0 : supports * (q - 1) * sum;
            if (w >= d)
            {
                (sum, term) = ((q - 1) * sum + term, -term * w / (w - d + 2));
            }
        }
    }
}
