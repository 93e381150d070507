using CodecGen.Algebra.Polynomials;

namespace CodecGen.Algebra;

/// <summary>A field as part of another.</summary>
internal static class Embedding
{
    /// <summary>The image of each element. Between two fields GF(2^m), x goes to the least root that the first's modulus has in the second.</summary>
    public static int[] Of(FiniteField part, FiniteField whole)
    {
        if (part == whole || part.IsBinary)
        {
            return [.. Enumerable.Range(0, part.Order)];
        }

        int root = Enumerable.Range(2, whole.Order - 2).First(candidate => Substitute(part.Modulus, candidate) == 0);
        return [.. Enumerable.Range(0, part.Order).Select(element => Substitute(element, root))];

        int Substitute(int bits, int x)
        {
            int value = 0;
            for (int i = part.Degree; i >= 0; i--)
            {
                value = whole.Multiply(value, x) ^ ((bits >> i) & 1);
            }

            return value;
        }
    }

    /// <summary>One field of each size that properly contains GF(2^m), the least first; none for an odd field.</summary>
    /// <param name="field">The field.</param>
    /// <param name="degree">The highest degree of the extension.</param>
    /// <param name="period">How many non-zero elements it must have.</param>
    public static IEnumerable<FiniteField> Extensions(FiniteField field, int degree, int period) => Enumerable
        .Range(2, field.Characteristic == 2 ? Math.Max(Math.Min(degree, PrimitivePolynomials.GreatestDegree / field.Degree) - 1, 0) : 0)
        .Where(times => period < 1 << (times * field.Degree))
        .Select(times => PrimitivePolynomials.UsualField(times * field.Degree));
}
