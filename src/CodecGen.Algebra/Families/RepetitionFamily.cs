namespace CodecGen.Algebra.Families;

/// <summary>One symbol, n times.</summary>
internal sealed class RepetitionFamily : Family
{
    public override IEnumerable<int> Dimensions(FiniteField field, int length) => [1];

    public override DesignedCode Create(FiniteField field, int length, int dimension, WorkBudget budget) =>
        new(LinearCode.FromCheckSymbols(new Matrix(field, length - 1, [Word.Of(field, length - 1, _ => 1)])), length);
}
