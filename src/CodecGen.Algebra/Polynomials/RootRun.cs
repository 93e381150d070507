namespace CodecGen.Algebra.Polynomials;

/// <summary>
/// The roots α^(First + i · Step) of a generator polynomial, for i below Count. Where the powers of α^Step tell all positions apart,
/// d exceeds Count: the BCH bound.
/// </summary>
/// <param name="Field">The field of the roots: the code's own, or for a binary code some GF(2^m).</param>
/// <param name="First">The first exponent.</param>
/// <param name="Step">From one exponent to the next.</param>
/// <param name="Count">The number of roots.</param>
internal sealed record RootRun(FiniteField Field, int First, int Step, int Count)
{
    public IEnumerable<int> Exponents => Enumerable.Range(0, Count).Select(i => Field.Exponent(First + (long)i * Step));

    /// <summary>The number of distinct powers of α^step.</summary>
    public static int OrderOf(FiniteField field, int step) => field.Period / (int)System.Numerics.BigInteger.GreatestCommonDivisor(field.Period, step);

    /// <summary>The longest run of a code's polynomial; null if it has no root that counts.</summary>
    public static RootRun? Find(Word polynomial, int length) => Find(polynomial, length, polynomial.Field);

    /// <summary>Another primitive element only changes the step, so one modulus serves for all.</summary>
    private static RootRun? Find(Word polynomial, int length, FiniteField field)
    {
        if (length > field.Period)
        {
            return null;
        }

        int[] exponents = [.. polynomial.Support()];
        bool[] isRoot = [.. Enumerable.Range(0, field.Period).Select(IsRoot)];
        int[] roots = [.. Enumerable.Range(0, field.Period).Where(exponent => isRoot[exponent])];
        RootRun? best = roots.Length == 0 ? null : new RootRun(field, roots[0], 1, 1);
        foreach (int first in roots)
        {
            foreach (int step in roots.Select(second => field.Exponent(second - first)))
            {
                int count = 1;
                while (count < roots.Length && isRoot[field.Exponent(first + (long)count * step)])
                {
                    count++;
                }

                if (step > 0 && (count > best!.Count || (count == best.Count && step < best.Step)) && OrderOf(field, step) >= length)
                {
                    best = new RootRun(field, first, step, count);
                }
            }
        }

        return best;

        bool IsRoot(int exponent) => exponents.Aggregate(0, (sum, i) => field.Add(sum, field.Multiply(polynomial[i], field.Power((long)exponent * i)))) == 0;
    }
}
