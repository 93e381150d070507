using System.Numerics;

namespace CodecGen.Algebra;

internal static class Counting
{
    /// <summary>Yields the number of words of each weight from 0 to n: C(n, w)·(q − 1)^w.</summary>
    public static IEnumerable<BigInteger> WordsByWeight(int n, int q)
    {
        BigInteger count = BigInteger.One;
        for (int w = 0; w <= n; w++)
        {
            yield return count;
            count = count * (n - w) * (q - 1) / (w + 1);
        }
    }

    /// <summary>The number of words within a distance of a given one.</summary>
    public static BigInteger SphereSize(int n, int q, int radius) =>
        WordsByWeight(n, q).Take(radius + 1).Aggregate(BigInteger.Zero, BigInteger.Add);

    public static BigInteger Binomial(int n, int k) => WordsByWeight(n, 2).ElementAtOrDefault(k);
}
