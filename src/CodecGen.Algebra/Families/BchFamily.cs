using System.Collections.Concurrent;
using CodecGen.Algebra.Polynomials;

namespace CodecGen.Algebra.Families;

/// <summary>Narrow-sense binary BCH codes, shortened from the least primitive length 2^m − 1 that holds n.</summary>
internal sealed class BchFamily : Family
{
    // By m, from 2.
    private static readonly int[] PrimitivePolynomials =
    [
        0x7,
        0xB,
        0x13,
        0x25,
        0x43,
        0x89,
        0x11D,
        0x211,
        0x409,
        0x805,
        0x1053,
        0x201B,
        0x4443,
    ];

    private static readonly ConcurrentDictionary<int, List<int[]>> CosetsByDegree = new();

    public override IEnumerable<int> Dimensions(FiniteField field, int length)
    {
        int m = BitMath.BitLength((ulong)length);
        if (!field.IsBinary || m - 2 >= PrimitivePolynomials.Length)
        {
            yield break;
        }

        int dimension = length;
        foreach (int[] coset in CyclotomicCosets(m))
        {
            dimension -= coset.Length;
            if (dimension < 1)
            {
                yield break;
            }

            yield return dimension;
        }
    }

    public override DesignedCode Create(FiniteField field, int length, int dimension, WorkBudget budget)
    {
        int m = BitMath.BitLength((ulong)length);
        List<int[]> cosets = CyclotomicCosets(m);
        int[] powers = new int[(1 << m) - 1];
        powers[0] = 1;
        for (int i = 1; i < powers.Length; i++)
        {
            powers[i] = Multiply(powers[i - 1], 2, m);
        }

        int[] generator = [1];
        int used = 0;
        while (generator.Length <= length - dimension)
        {
            int[] minimal = cosets[used++].Aggregate((int[])[1], (product, root) => Multiply(product, [powers[root], 1], m));
            generator = Multiply(generator, minimal, m);
        }

        // The roots run unbroken from α up to the first exponent of the next coset.
        int designedDistance = used < cosets.Count ? cosets[used][0] : powers.Length;
        return new DesignedCode(new PolynomialCode(Word.Of(field, generator.Length, i => generator[i]), length), designedDistance);
    }

    /// <summary>The non-zero exponents of α, grouped by their minimal polynomial.</summary>
    private static List<int[]> CyclotomicCosets(int degree) => CosetsByDegree.GetOrAdd(degree, m =>
    {
        int order = (1 << m) - 1;
        return [.. Enumerable.Range(1, order - 1)
            .Select(first => Enumerable.Range(0, m).Select(i => (first << i) % order).Distinct().ToArray())
            .Where(coset => coset[0] == coset.Min())];
    });

    private static int[] Multiply(int[] a, int[] b, int m)
    {
        int[] product = new int[a.Length + b.Length - 1];
        for (int i = 0; i < a.Length; i++)
        {
            for (int j = 0; j < b.Length; j++)
            {
                product[i + j] ^= Multiply(a[i], b[j], m);
            }
        }

        return product;
    }

    private static int Multiply(int a, int b, int m)
    {
        int product = 0;
        for (; b != 0; b >>= 1, a = (a << 1) ^ ((a >> (m - 1)) * PrimitivePolynomials[m - 2]))
        {
            product ^= a * (b & 1);
        }

        return product;
    }
}
