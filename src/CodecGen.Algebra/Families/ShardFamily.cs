namespace CodecGen.Algebra.Families;

/// <summary>
/// The generalised Reed-Solomon codes that stores of shards use. Position p has the locator p, so the two families differ only in
/// their multipliers, which are 1 / ∏ (p − l) over some of the other positions l.
/// </summary>
internal abstract class ShardFamily : Family
{
    public const int Order = 256, Modulus = 0x11D;

    public override IEnumerable<int> Dimensions(FiniteField field, int length) =>
        field is { Order: Order, Modulus: Modulus } && length is >= 2 and <= Order ? Enumerable.Range(1, length - 1) : [];

    public override DesignedCode Create(FiniteField field, int length, int dimension, WorkBudget budget)
    {
        int r = length - dimension;
        int[] multipliers = [.. Enumerable.Range(0, length).Select(p => field.Invert(Product(p, FirstFactor(dimension))))];

        // The check of position c is the polynomial that vanishes at the other checks' locators, scaled to be 1 there.
        int[] overChecks = [.. Enumerable.Range(0, length).Select(p => field.Multiply(multipliers[p], Product(p, dimension)))];
        var checks = new Matrix(field, r, Enumerable.Range(0, dimension).Select(p => Word.Of(
            field, r, i => field.Multiply(overChecks[p], field.Invert(field.Multiply(p ^ (dimension + i), overChecks[dimension + i]))))));
        return new DesignedCode(LinearCode.FromCheckSymbols(checks), r + 1)
        {
            Alternant = new AlternantForm(field, [.. Enumerable.Range(0, length)], multipliers, r),
        };

        int Product(int p, int first) =>
            Enumerable.Range(first, length - first).Where(l => l != p).Aggregate(1, (product, l) => field.Multiply(product, p ^ l));
    }

    /// <summary>The first of the positions l.</summary>
    protected abstract int FirstFactor(int dimension);
}

/// <summary>A codeword is the values at 0 to n − 1 of a polynomial of degree below k.</summary>
internal sealed class VandermondeFamily : ShardFamily
{
    protected override int FirstFactor(int dimension) => 0;
}

/// <summary>Check i is the sum of m_j / (i − j).</summary>
internal sealed class CauchyFamily : ShardFamily
{
    protected override int FirstFactor(int dimension) => dimension;
}
