namespace CodecGen.Algebra.Families;

/// <summary>Hamming's own layout (1950): counting from 1, column j of H is j in binary, so a syndrome names its error's column.</summary>
internal sealed class PositionalHammingFamily : Family
{
    // At a power of two, the last check would cover nothing but itself. Whoever asks for that size means the extended code.
    public override IEnumerable<int> Dimensions(FiniteField field, int length) =>
        field.IsBinary && BitMath.PopCount((ulong)length) > 1 ? [length - BitMath.BitLength((ulong)length)] : [];

    public override DesignedCode Create(FiniteField field, int length, int dimension, WorkBudget budget)
    {
        int r = length - dimension;
        IEnumerable<Word> rows = Enumerable.Range(1, r).Select(row => Word.Of(field, length, position => ((position + 1) >> (r - row)) & 1));
        return new DesignedCode(LinearCode.FromParityCheck(new Matrix(field, length, rows), budget), 3);
    }
}
