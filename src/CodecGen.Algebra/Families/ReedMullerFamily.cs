namespace CodecGen.Algebra.Families;

/// <summary>
/// One row for each monomial in x1 to xm, by degree and then lexicographically, evaluated at each position's binary digits.
/// x1 is the top digit.
/// </summary>
internal sealed class ReedMullerFamily : Family
{
    public override IEnumerable<int> Dimensions(FiniteField field, int length)
    {
        int m = BitMath.BitLength((ulong)length) - 1;
        return field.IsBinary && length == 1 << m ? Enumerable.Range(0, m).Select(order => (int)Counting.SphereSize(m, 2, order)) : [];
    }

    public override DesignedCode Create(FiniteField field, int length, int dimension, WorkBudget budget)
    {
        int m = BitMath.BitLength((ulong)length) - 1;
        int[] monomials = [.. Enumerable.Range(0, m)
            .SelectMany(degree => Subsets(m, degree))
            .Select(variables => variables.Sum(variable => 1 << (m - 1 - variable)))
            .Take(dimension)];
        IEnumerable<Word> rows = monomials.Select(
            monomial => Word.Of(field, length, position => (position & monomial) == monomial ? 1 : 0));
        return new DesignedCode(
            LinearCode.FromGenerator(new Matrix(field, length, rows), budget), length >> BitMath.PopCount((ulong)monomials[^1]));
    }
}
