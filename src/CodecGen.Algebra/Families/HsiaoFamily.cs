namespace CodecGen.Algebra.Families;

/// <summary>Hsiao's SECDED codes: H = [B | I] with the lightest columns of odd weight, and rows that differ by at most one 1.</summary>
internal sealed class HsiaoFamily : Family
{
    private const int MaxRedundancy = 16;

    public override IEnumerable<int> Dimensions(FiniteField field, int length) => Enumerable.Range(3, MaxRedundancy - 2)
        .Where(r => field.IsBinary && r < length && length <= 1 << (r - 1))
        .Select(r => length - r);

    public override DesignedCode Create(FiniteField field, int length, int dimension, WorkBudget budget)
    {
        int r = length - dimension;
        List<int> columns = [];
        for (int weight = 3; columns.Count < dimension; weight += 2)
        {
            int[] candidates = [.. Subsets(r, weight).Select(rows => rows.Sum(row => 1 << row))];
            columns.AddRange(ChooseBalanced(candidates, dimension - columns.Count, r));
        }

        return new DesignedCode(
            LinearCode.FromCheckSymbols(new Matrix(field, r, columns.Select(c => Word.Of(field, r, i => (c >> i) & 1)))), 4);
    }

    /// <summary>
    /// Starts from the first columns, and moves a 1 from the heaviest row to the lightest until they are level. Some column
    /// always allows that move, since more of the chosen ones have the heavy row alone than the light row alone.
    /// </summary>
    private static IEnumerable<int> ChooseBalanced(int[] candidates, int count, int r)
    {
        var chosen = new HashSet<int>(candidates.Take(count));
        int[] rowWeights = [.. Enumerable.Range(0, r).Select(row => chosen.Count(column => ((column >> row) & 1) != 0))];
        while (rowWeights.Max() - rowWeights.Min() > 1)
        {
            int heavy = Array.IndexOf(rowWeights, rowWeights.Max()), light = Array.IndexOf(rowWeights, rowWeights.Min());
            int both = (1 << heavy) | (1 << light);
            int column = candidates.First(c => (c & both) == 1 << heavy && chosen.Contains(c) && !chosen.Contains(c ^ both));
            chosen.Remove(column);
            chosen.Add(column ^ both);
            rowWeights[heavy]--;
            rowWeights[light]++;
        }

        return candidates.Where(chosen.Contains);
    }
}
