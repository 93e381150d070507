using System.Numerics;

namespace CodecGen.Algebra.Distance;

/// <summary>The weight distribution of a code or of its dual, whichever has fewer words.</summary>
/// <param name="Counts">The number of words of each weight from 0 to n.</param>
/// <param name="IsOfDual">Whether the counts are the dual's.</param>
/// <param name="Lightest">A non-zero word of least weight on the side that was counted.</param>
internal sealed record WeightSpectrum(IReadOnlyList<long> Counts, bool IsOfDual, Word? Lightest)
{
    private const long Budget = 1L << 26;

    /// <summary>Null when both sides are too large to list.</summary>
    public static WeightSpectrum? Of(LinearCode code, CancellationToken cancellation)
    {
        bool dual = code.Redundancy < code.Dimension;
        if (!RowSpace.IsAffordable(code.Field, Math.Min(code.Redundancy, code.Dimension), code.Length, Budget))
        {
            return null;
        }

        Matrix rows = dual ? code.ParityCheck : code.Generator;

        long[] counts = new long[code.Length + 1];
        counts[0] = 1;
        (Word? lightest, int least) = (null, int.MaxValue);
        RowSpace.Walk(rows, new WorkBudget(Budget, cancellation), (word, _) =>
        {
            int weight = word.Weight;
            counts[weight]++;
            if (weight < least)
            {
                (lightest, least) = (word.Clone(), weight);
            }
        });
        return new WeightSpectrum(counts, dual, lightest);
    }

    /// <summary>The code's own counts, lazily.</summary>
    public IEnumerable<BigInteger> CodeWeights(LinearCode code) =>
        IsOfDual ? MacWilliams.Transform(Counts, code.Field.Order, code.Redundancy) : Counts.Select(count => (BigInteger)count);
}
