namespace CodecGen.Algebra.Polynomials;

/// <summary>
/// The roots α^(First + i · Step) of a generator polynomial, for i below Count. Where the powers of α^Step tell all positions apart,
/// d exceeds Count: the BCH bound.
/// </summary>
/// <param name="Field">The field of the roots: the code's own, or an extension of GF(2) or GF(2^m).</param>
/// <param name="First">The first exponent.</param>
/// <param name="Step">From one exponent to the next.</param>
/// <param name="Count">The number of roots.</param>
internal sealed record RootRun(FiniteField Field, int First, int Step, int Count)
{
    public IEnumerable<int> Exponents => Enumerable.Range(0, Count).Select(i => Field.Exponent(First + (long)i * Step));

    public int[] Elements => [.. Exponents.Select(exponent => Field.Power(exponent))];

    /// <summary>Among equal runs, one that starts at α^Step or at 1 halves a binary decoder's work, and a small step reads best.</summary>
    private int Cost => Step + (First == Step || First == 0 ? 0 : Field.Period);

    /// <summary>The least exponent of each cyclotomic coset of 2 but that of zero.</summary>
    public static IEnumerable<int> CosetLeaders(int period) =>
        Enumerable.Range(1, period - 1).Where(first => Conjugates(first, period).All(exponent => exponent >= first));

    /// <summary>The number of distinct powers of α^step.</summary>
    public static int OrderOf(FiniteField field, int step) =>
        field.Period / (int)System.Numerics.BigInteger.GreatestCommonDivisor(field.Period, step);

    /// <summary>The longest run of a code's polynomial; null if it has no root that counts.</summary>
    /// <param name="polynomial">g(x).</param>
    /// <param name="length">n.</param>
    /// <param name="field">The only field to look in, if one is named.</param>
    /// <param name="cancellation">Stops the search.</param>
    public static RootRun? Find(Word polynomial, int length, FiniteField? field, CancellationToken cancellation)
    {
        // Another primitive polynomial only changes the step, so one field of each size serves for all.
        IEnumerable<FiniteField> own = polynomial.Field.IsBinary ? [] : [polynomial.Field];
        IEnumerable<FiniteField> fields =
            field is not null ? [field] : own.Concat(Embedding.Extensions(polynomial.Field, polynomial.Length - 1, length));
        RootRun? best = null;
        foreach (FiniteField candidate in fields.Where(candidate => length <= candidate.Period))
        {
            int[] roots = RootsIn(candidate, polynomial, cancellation);
            best =
                LongestRun(candidate, roots, polynomial.Field.Order, length, cancellation) is { } run && run.Count > (best?.Count ?? 0) ? run : best;
            if (roots.Length == polynomial.Length - 1)
            {
                break;
            }
        }

        return best;
    }

    /// <summary>The exponents that share a minimal polynomial over GF(q) with this one, from it on.</summary>
    public static IEnumerable<int> Conjugates(int exponent, int period, int q = 2)
    {
        int next = exponent;
        do
        {
            yield return next;
        }
        while ((next = next * q % period) != exponent);
    }

    private static int[] RootsIn(FiniteField field, Word polynomial, CancellationToken cancellation)
    {
        int[] images = Embedding.Of(polynomial.Field, field), terms = [.. polynomial.Support()];
        bool[] isSeen = new bool[field.Period];
        List<int> roots = [];
        for (int exponent = 0; exponent < field.Period; exponent++)
        {
            if (isSeen[exponent])
            {
                continue;
            }

            cancellation.ThrowIfCancellationRequested();
            int value = 0;
            foreach (int i in terms)
            {
                value = field.Add(value, field.Multiply(images[polynomial[i]], field.Power((long)exponent * i)));
            }

            foreach (int conjugate in Conjugates(exponent, field.Period, polynomial.Field.Order))
            {
                isSeen[conjugate] = true;
                roots.AddRange(value == 0 ? [conjugate] : []);
            }
        }

        return [.. roots];
    }

    /// <summary>The conjugates of a run are runs too, so one start of each family is enough.</summary>
    private static RootRun? LongestRun(FiniteField field, int[] roots, int q, int length, CancellationToken cancellation)
    {
        var isRoot = new HashSet<int>(roots);
        RootRun? best = roots.Length == 0 ? null : new RootRun(field, roots[0], 1, 1);
        foreach (int first in roots.Where(root => root == Conjugates(root, field.Period, q).Min()))
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (int step in roots.Select(second => field.Exponent(second - first)).Where(step => step > 0))
            {
                int count = 1;
                while (count < roots.Length && isRoot.Contains(field.Exponent(first + (long)count * step)))
                {
                    count++;
                }

                if (count >= best!.Count && OrderOf(field, step) >= length && new RootRun(field, first, step, count) is var run
                    && (count > best.Count || run.Cost < best.Cost))
                {
                    best = run;
                }
            }
        }

        return best;
    }
}
