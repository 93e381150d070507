using System.Numerics;

namespace CodecGen.Algebra;

/// <summary>The MacWilliams identity, which gives a code's weight distribution from its dual's.</summary>
internal static class MacWilliams
{
    /// <summary>Yields the counts for weights 0 to n, each only when it is asked for.</summary>
    /// <param name="dualWeights">The n + 1 counts of the dual.</param>
    /// <param name="q">The field size.</param>
    /// <param name="redundancy">The dimension of the dual.</param>
    public static IEnumerable<BigInteger> Transform(IReadOnlyList<long> dualWeights, int q, int redundancy)
    {
        int n = dualWeights.Count - 1;
        BigInteger dualSize = BigInteger.Pow(q, redundancy);
        int[] weights = [.. Enumerable.Range(0, n + 1).Where(x => dualWeights[x] != 0)];

        // Krawtchouk polynomials K_w(x) at each dual weight x, scaled by its count, by the three-term recurrence in w.
        var previous = new BigInteger[weights.Length];
        BigInteger[] current = [.. weights.Select(x => (BigInteger)dualWeights[x])];
        for (int w = 0; w <= n; w++)
        {
            yield return current.Aggregate(BigInteger.Zero, BigInteger.Add) / dualSize;
            for (int i = 0; i < weights.Length; i++)
            {
                BigInteger next = ((n - w) * (q - 1) + w - q * weights[i]) * current[i] - (q - 1) * (n - w + 1) * previous[i];
                (previous[i], current[i]) = (current[i], next / (w + 1));
            }
        }
    }
}
