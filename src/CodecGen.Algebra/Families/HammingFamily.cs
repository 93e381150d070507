namespace CodecGen.Algebra.Families;

/// <summary>
/// H = [B | I]. The columns of B start with a 1 and have weight 2 or more, ordered by weight, then by their non-zero rows,
/// then by their symbols. A shortened code takes the first k.
/// </summary>
internal sealed class HammingFamily : Family
{
    private const int MaxRedundancy = 16;

    public override IEnumerable<int> Dimensions(FiniteField field, int length)
    {
        double fullLength = 1;
        for (int r = 2; r <= MaxRedundancy && r < length; r++)
        {
            fullLength = fullLength * field.Order + 1;
            if (length <= fullLength)
            {
                yield return length - r;
            }
        }
    }

    public override DesignedCode Create(FiniteField field, int length, int dimension, WorkBudget budget)
    {
        int r = length - dimension;
        if (field.IsBinary && length == 1 << (r - 1))
        {
            return new DesignedCode(Create(field, length - 1, dimension, budget).Code.Extend(keepSyndrome: false), 4);
        }

        IEnumerable<Word> columns = Enumerable.Range(2, r - 1)
            .SelectMany(weight => Subsets(r, weight))
            .SelectMany(rows => ColumnsOn(rows, rows.Length, field, r));
        return new DesignedCode(
            LinearCode.FromCheckSymbols(new Matrix(field, r, columns.Take(dimension).Select(c => c.Scaled(field.Negate(1))))), 3);
    }

    /// <summary>The columns that start with a 1 and are non-zero on exactly the first <paramref name="count"/> of these rows.</summary>
    private static IEnumerable<Word> ColumnsOn(int[] rows, int count, FiniteField field, int r) => count == 1
        ? [Word.Unit(field, r, rows[0])]
        : ColumnsOn(rows, count - 1, field, r).SelectMany(head => Enumerable.Range(1, field.Order - 1).Select(value =>
        {
            Word column = head.Clone();
            column[rows[count - 1]] = value;
            return column;
        }));
}
