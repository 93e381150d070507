using System.Numerics;
using CodecGen.Algebra;
using CodecGen.Runtime;

namespace CodecGen;

/// <summary>
/// Counts, by weight, the errors that a decoder corrects, refuses and mistakes. The counts are exact integers, so that no
/// probability comes from subtracting two nearly equal ones.
/// </summary>
internal sealed class ErrorCensus
{
    private const double MaxSphereWork = 4e9;

    public ErrorCensus(CodeFacts facts, CodeInfo info)
    {
        // Of a long code, only the first few of these are affordable.
        IEnumerable<BigInteger> all = Counting.WordsByWeight(facts.Length, facts.Field);
        Corrected = facts.Radius is { } radius
            ? [.. all.Take(radius + 1)]
            : facts.CorrectedWeights?.Select(count => (BigInteger)count).ToArray();

        BigInteger[]? accepted =
            facts.AcceptsEveryWord ? [.. all] :
            facts.AcceptedDualSpectrum is { } spectrum ? [.. MacWilliams.Transform(spectrum, facts.Field, facts.Length - facts.Dimension)] :
            facts.Radius is { } t && IsAffordable(facts, t) && info.WeightDistribution is { } weights ? WordsInSpheres(weights, facts.Field, t) :
            null;

        Detected = accepted?.Zip(all, (count, words) => words - count).ToArray();
        Undetected = Corrected is null ? null : accepted?.Select((count, weight) => count - Corrected.ElementAtOrDefault(weight)).ToArray();
    }

    public BigInteger[]? Corrected { get; }

    public BigInteger[]? Detected { get; }

    public BigInteger[]? Undetected { get; }

    /// <summary>Such a code has words of nearly every weight, and each weight takes about t³ / 6 products of n symbols.</summary>
    private static bool IsAffordable(CodeFacts facts, int t) =>
        !facts.IsMaximumDistanceSeparable || (double)facts.Dimension * facts.Length * (t + 1) * (t + 2) * (t + 3) / 6 <= MaxSphereWork;

    /// <summary>An error clears some of a codeword's symbols, changes others, and sets some of its zeros.</summary>
    private static BigInteger[] WordsInSpheres(IReadOnlyList<BigInteger> weights, int q, int radius)
    {
        int n = weights.Count - 1;
        var words = new BigInteger[n + 1];
        for (int weight = 0; weight <= n; weight++)
        {
            BigInteger withCleared = weights[weight];
            for (int cleared = 0; cleared <= radius && !withCleared.IsZero; cleared++)
            {
                BigInteger withChanged = withCleared;
                for (int changed = 0; cleared + changed <= radius && !withChanged.IsZero; changed++)
                {
                    BigInteger withSet = withChanged;
                    for (int set = 0; cleared + changed + set <= radius && !withSet.IsZero; set++)
                    {
                        words[weight - cleared + set] += withSet;
                        withSet = withSet * ((n - weight - set) * (q - 1)) / (set + 1);
                    }

                    withChanged = withChanged * ((weight - cleared - changed) * (q - 2)) / (changed + 1);
                }

                withCleared = withCleared * (weight - cleared) / (cleared + 1);
            }
        }

        return words;
    }
}
