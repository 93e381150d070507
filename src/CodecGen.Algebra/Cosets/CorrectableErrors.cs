using System.Numerics;

namespace CodecGen.Algebra.Cosets;

/// <summary>The errors that a bounded decoder corrects: any up to a weight, and any within a burst of adjacent positions.</summary>
internal sealed record CorrectableErrors(int Length, int FieldOrder, int Radius, int Burst)
{
    public int MaxWeight => Math.Max(Radius, Burst);

    public BigInteger Count => CountsByWeight().Aggregate(BigInteger.Zero, BigInteger.Add);

    public IEnumerable<BigInteger> CountsByWeight() => Counting.WordsByWeight(Length, FieldOrder)
        .Take(MaxWeight + 1)
        .Select((count, weight) => weight <= Radius ? count : BurstsOfWeight(weight));

    /// <summary>Lists the patterns, lightest first.</summary>
    public List<ErrorPattern> ToList()
    {
        List<(ErrorPattern Pattern, int Last)> patterns = [(ErrorPattern.None, -1)];
        for (int i = 0; i < patterns.Count; i++)
        {
            (ErrorPattern rest, int last) = patterns[i];
            int first = rest.Weight < Radius || (rest.Weight == 0 && Burst > 0) ? 0
                : rest.Weight == 0 ? Length
                : Math.Max(0, last - Burst + 1);
            for (int position = first; position < Math.Min(rest.Position, Length); position++)
            {
                for (int value = 1; value < FieldOrder; value++)
                {
                    patterns.Add((rest.Prepend(position, value), Math.Max(last, position)));
                }
            }
        }

        return [.. patterns.Select(entry => entry.Pattern)];
    }

    /// <summary>Two patterns that the code cannot tell apart, if there are any.</summary>
    public (ErrorPattern First, ErrorPattern Second)? FindCollision(LinearCode code, WorkBudget budget)
    {
        var seen = new Dictionary<ulong, List<ErrorPattern>>();
        foreach (ErrorPattern pattern in ToList())
        {
            Word syndrome = pattern.Times(code.Columns);
            budget.Spend((long)(pattern.Weight + 1) * syndrome.Cost);
            ulong hash = 0;
            for (int i = 0; i < syndrome.Cost; i++)
            {
                hash = BitMath.Scramble(hash ^ (code.Field.IsBinary ? syndrome.Limb(i) : (ulong)syndrome[i]));
            }

            if (!seen.TryGetValue(hash, out List<ErrorPattern>? earlier))
            {
                seen.Add(hash, earlier = []);
            }

            if (earlier.Find(other => other.Times(code.Columns).Symbols().SequenceEqual(syndrome.Symbols())) is { } twin)
            {
                return (twin, pattern);
            }

            earlier.Add(pattern);
        }

        return null;
    }

    // The first error fixes a window, which the word's end cuts short for the last few positions.
    private BigInteger BurstsOfWeight(int weight) =>
        ((Length - Burst) * Counting.Binomial(Burst - 1, weight - 1) + Counting.Binomial(Burst, weight)) * BigInteger.Pow(FieldOrder - 1, weight);
}
