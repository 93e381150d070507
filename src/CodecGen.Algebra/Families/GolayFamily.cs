using CodecGen.Algebra.Polynomials;

namespace CodecGen.Algebra.Families;

/// <summary>The binary and ternary Golay codes, as polynomial codes, and their extensions.</summary>
internal sealed class GolayFamily : Family
{
    // From the constant up: 0xC75, and x^5 + x^4 + 2x^3 + x^2 + 2.
    private static readonly int[] BinaryPolynomial = [1, 0, 1, 0, 1, 1, 1, 0, 0, 0, 1, 1];
    private static readonly int[] TernaryPolynomial = [2, 0, 1, 2, 1, 1];

    public override IEnumerable<int> Dimensions(FiniteField field, int length) => (field.Order, length) switch
    {
        (2, 23 or 24) => [12],
        (3, 11 or 12) => [6],
        _ => [],
    };

    public override DesignedCode Create(FiniteField field, int length, int dimension, WorkBudget budget)
    {
        int[] polynomial = field.IsBinary ? BinaryPolynomial : TernaryPolynomial;
        var perfect = new PolynomialCode(Word.Of(field, polynomial.Length, i => polynomial[i]), 2 * dimension - 1);
        return new DesignedCode(length == perfect.Length ? perfect : perfect.Extend(keepSyndrome: true));
    }
}
