using System.Collections.Concurrent;
using CodecGen.Algebra.Polynomials;

namespace CodecGen.Algebra.Families;

/// <summary>Narrow-sense binary BCH codes, shortened from a primitive length 2^m − 1.</summary>
/// <param name="rootField">The field of the roots; by default the least that holds n, with its usual polynomial.</param>
internal sealed class BchFamily(FiniteField? rootField = null) : Family
{
    private static readonly ConcurrentDictionary<int, List<int[]>> CosetsByDegree = new();

    public override IEnumerable<int> Dimensions(FiniteField field, int length)
    {
        int m = DegreeFor(length), dimension = length;
        if (!field.IsBinary || m > PrimitivePolynomials.GreatestDegree || length >= 1 << m)
        {
            yield break;
        }

        foreach (int[] coset in CyclotomicCosets(m).TakeWhile(coset => coset.Length < dimension))
        {
            yield return dimension -= coset.Length;
        }
    }

    public override DesignedCode Create(FiniteField field, int length, int dimension, WorkBudget budget)
    {
        FiniteField roots = rootField ?? PrimitivePolynomials.UsualField(DegreeFor(length));
        List<int[]> cosets = CyclotomicCosets(roots.Degree);
        Word generator = Word.Unit(field, 1, 0);
        int used = 0;
        while (generator.Length <= length - dimension)
        {
            budget.Spend((long)generator.Cost * roots.Degree);
            Word minimal = Polynomial.FromRoots(roots, [.. cosets[used++].Select(exponent => roots.Power(exponent))]);
            generator = Polynomial.Multiply(generator, Word.Of(field, minimal.Length, i => minimal[i]));
        }

        // The roots run unbroken from α up to the first exponent of the next coset.
        int end = used < cosets.Count ? cosets[used][0] : roots.Period;
        return DesignedCode.Of(new PolynomialCode(generator, length), new RootRun(roots, 1, 1, end - 1));
    }

    /// <summary>The non-zero exponents of α, grouped by their minimal polynomial.</summary>
    private static List<int[]> CyclotomicCosets(int degree) => CosetsByDegree.GetOrAdd(degree, m =>
    {
        int period = (1 << m) - 1;
        return [.. RootRun.CosetLeaders(period).Select(first => RootRun.Conjugates(first, period).ToArray())];
    });

    private int DegreeFor(int length) => rootField?.Degree ?? BitMath.BitLength((ulong)length);
}
