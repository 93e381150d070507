namespace CodecGen.Algebra.Families;

/// <summary>The message, then the symbol that makes the sum zero.</summary>
internal sealed class ParityFamily : Family
{
    public override IEnumerable<int> Dimensions(FiniteField field, int length) => [length - 1];

    public override DesignedCode Create(FiniteField field, int length, int dimension, WorkBudget budget) =>
        new(LinearCode.FromParityCheck(new Matrix(field, length, [Word.Of(field, length, _ => 1)]), budget), 2);
}
